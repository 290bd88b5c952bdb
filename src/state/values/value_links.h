// The values on the edges of something that moves, by the group at their other end.
#pragma once

#include <cstdint>
#include <vector>

#include "state/values/problem.h"

namespace igraphsbm {

class ValueLinks {
 public:
  // Stands for the far group of an edge with both ends in what moves. Its side is kOut.
  static constexpr Group kInner = kNoGroup;

  struct Link {
    Group far;
    int side;
    Bin bin;
    std::uint32_t slot;
    ValueSums sums;
  };

  void clear() {
    for (const Link& link : links_) slots_[link.slot] = kFree;
    links_.clear();
  }

  void add(Group far, int side, Bin bin, const ValueSums& sums) {
    const std::uint32_t slot = find(far, side, bin);
    if (slots_[slot] == kFree) return append({far, side, bin, slot, sums});
    links_[slots_[slot]].sums += sums;
  }
  // `half_edge` is the near end. Of an edge to kInner it is the first.
  void add_edge(const ValueProblem& problem, std::size_t half_edge, Group far) {
    problem.for_each_bin(half_edge / 2, [&](Bin bin, const ValueSums& sums) {
      add(far, half_edge % 2 == 1 && problem.is_directed(bin) ? kIn : kOut, bin, sums);
    });
  }
  // Adds the edges of `v`. far_group(u) is the group of u, or kInner if u moves too.
  template <class FarGroup>
  void add_vertex(const ValueProblem& problem, Vertex v, const FarGroup& far_group) {
    for (const auto& [u, half_edge] : problem.ends(v)) {
      const Group far = far_group(u);
      if (far == kInner && half_edge % 2 == 1) continue;
      add_edge(problem, half_edge, far);
    }
  }

  // In order of first appearance.
  const std::vector<Link>& all() const { return links_; }
  ValueSums operator()(Group far, int side, Bin bin) const {
    const std::uint32_t index = slots_[find(far, side, bin)];
    return index == kFree ? ValueSums() : links_[index].sums;
  }

  // Calls visit(far, side, bin, sums) once for each bin of a block pair that would hold some of the
  // edges, if what moves were in `group`.
  template <class Visit>
  void for_each_from(Group group, const Visit& visit) const {
    for (const Link& link : links_) {
      if (link.far != group && link.far != kInner) {
        visit(link.far, link.side, link.bin, link.sums);
        continue;
      }
      // Up to three links lie inside the group, and the first of them speaks for all.
      const ValueSums inner = (*this)(kInner, kOut, link.bin);
      const ValueSums out = (*this)(group, kOut, link.bin);
      if (link.far == kInner || (inner.edges == 0 && (link.side == kOut || out.edges == 0))) {
        visit(group, kOut, link.bin, inner + out + (*this)(group, kIn, link.bin));
      }
    }
  }

 private:
  static constexpr std::uint32_t kFree = ~std::uint32_t{0};
  static constexpr std::uint32_t kFirstBits = 8;

  // The slot that holds the link, or the free one that would.
  std::uint32_t find(Group far, int side, Bin bin) const {
    const std::uint32_t hash = static_cast<std::uint32_t>(2 * far + side) * 0x9e3779b1U +
                               static_cast<std::uint32_t>(bin) * 0x85ebca6bU;
    std::uint32_t slot = hash >> (32 - bits_);
    for (; slots_[slot] != kFree; slot = (slot + 1) & ((1U << bits_) - 1)) {
      const Link& link = links_[slots_[slot]];
      if (link.far == far && link.side == side && link.bin == bin) break;
    }
    return slot;
  }

  void append(const Link& link) {
    constexpr std::size_t kSlotsPerLink = 4;
    slots_[link.slot] = static_cast<std::uint32_t>(links_.size());
    links_.push_back(link);
    if (kSlotsPerLink * links_.size() > slots_.size()) grow();
  }

  void grow() {
    slots_.assign(std::size_t{1} << ++bits_, kFree);
    for (std::uint32_t i = 0; i < links_.size(); ++i) {
      Link& link = links_[i];
      link.slot = find(link.far, link.side, link.bin);
      slots_[link.slot] = i;
    }
  }

  std::vector<Link> links_;
  // Places in links_. The table stays small unless the links are many, whatever their labels.
  std::vector<std::uint32_t> slots_ = std::vector<std::uint32_t>(1U << kFirstBits, kFree);
  std::uint32_t bits_ = kFirstBits;
};

}  // namespace igraphsbm
