// A shuffle joins the ends, and swaps then mend the edges that fell within a group. Mending favours
// some outcomes a little, so sweeps of swaps follow, under which all are equally likely.
#include "generate/scatter.h"

#include <cstddef>
#include <map>
#include <utility>

namespace igraphsbm {
namespace {

constexpr int kMixingSweeps = 10;
constexpr std::size_t kDrawsPerCheckpoint = std::size_t{1} << 16U;

// The groups at the ends of the edges between groups. End 2e starts edge e, and end 2e + 1 ends it.
class Pairing {
 public:
  Pairing(Labels ends, bool directed, Random& random, Control& control)
      : ends_(std::move(ends)), directed_(directed), random_(random), control_(control) {}

  Labels scatter() && {
    for (std::size_t end = 1; end < ends_.size(); end += directed_ ? 2 : 1) {
      std::swap(ends_[end], ends_[draw_end(end + 1)]);
    }
    // The ends were once joined across groups. So no group has more than half of them, and each
    // edge within a group leaves another edge that does not touch that group.
    for (std::size_t end = 1; end < ends_.size(); end += 2) {
      while (ends_[end] == ends_[end - 1]) try_swap(end);
    }
    for (int sweep = 0; sweep < kMixingSweeps; ++sweep) {
      for (std::size_t end = 1; end < ends_.size(); end += 2) try_swap(end);
    }
    return std::move(ends_);
  }

 private:
  // One that can change places with the far end of an edge.
  std::size_t draw_end(std::size_t bound) {
    if (draws_++ % kDrawsPerCheckpoint == 0) control_.checkpoint();
    return random_.below(bound) | (directed_ ? 1U : 0U);
  }

  void try_swap(std::size_t end) {
    const std::size_t other = draw_end(ends_.size());
    if (ends_[other] != ends_[end ^ 1U] && ends_[end] != ends_[other ^ 1U]) {
      std::swap(ends_[end], ends_[other]);
    }
  }

  Labels ends_;
  bool directed_;
  Random& random_;
  Control& control_;
  std::size_t draws_ = 0;
};

}  // namespace

std::vector<BlockCount> scatter_crossings(const std::vector<BlockCount>& blocks, bool directed,
                                          Random& random, Control& control, const Labels& types) {
  std::vector<BlockCount> scattered;
  const auto type_of = [&](Group r) { return types.empty() ? 0 : types[r]; };
  std::map<std::pair<Group, Group>, Labels> ends_by_types;
  for (auto [r, s, edges] : blocks) {
    if (r == s) {
      scattered.push_back({r, s, edges});
      continue;
    }
    if (!directed && type_of(r) > type_of(s)) std::swap(r, s);
    Labels& ends = ends_by_types[{type_of(r), type_of(s)}];
    for (Count i = 0; i < edges; ++i) ends.insert(ends.end(), {r, s});
  }
  for (auto& [pair, given] : ends_by_types) {
    // An edge from one type to another has a direction.
    const bool has_direction = directed || pair.first != pair.second;
    const Labels ends = Pairing(std::move(given), has_direction, random, control).scatter();
    for (std::size_t end = 0; end < ends.size(); end += 2)
      scattered.push_back({ends[end], ends[end + 1], 1});
  }
  return scattered;
}

}  // namespace igraphsbm
