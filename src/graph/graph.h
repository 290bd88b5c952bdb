// Adjacency lists: of the network, or of the groups of one level.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "graph/network.h"
#include "runtime/team.h"
#include "util/buckets.h"
#include "util/buffer.h"
#include "util/labels.h"
#include "util/prefetch.h"
#include "util/tally.h"
#include "util/types.h"

namespace igraphsbm {

// Eight bytes keep sweeps in cache. A weight that does not fit is spread over several arcs.
struct Arc {
  Vertex to;
  std::uint32_t weight;
};

// Adds the weight of each arc that it `takes` to the label of its far node, and returns their sum.
// The labels are loaded first, since loads that are mixed with the tally's stores wait for each
// other.
template <class Takes>
Count add_by_label(Tally& tally, Span<Arc> arcs, const Labels& labels, const Takes& takes) {
  constexpr std::size_t kChunk = 32;
  std::array<Arc, kChunk> lifted;  // NOLINT(*-member-init): filled before it is read
  Count sum = 0;
  for (std::size_t first = 0; first < arcs.size(); first += kChunk) {
    std::size_t count = 0;
    for (const Arc arc : Span<Arc>(&arcs[first], std::min(kChunk, arcs.size() - first))) {
      const auto taken = static_cast<std::uint32_t>(takes(arc));
      lifted[count] = {labels[arc.to], arc.weight};
      count += taken;
      sum += Count{taken} * arc.weight;
    }
    tally.add_all(Span<Arc>(lifted.data(), count), [](Arc arc) { return arc; });
  }
  return sum;
}

inline Count add_by_label(Tally& tally, Span<Arc> arcs, const Labels& labels) {
  return add_by_label(tally, arcs, labels, [](Arc /*arc*/) { return true; });
}

class Graph {
 public:
  Graph(Vertex node_count, bool directed, Span<Edge> edges, Team& team = Team::solo());
  explicit Graph(const Network& network, Team& team = Team::solo())
      : Graph(network.vertex_count(), network.directed(), network.edges(), team) {}

  // The graph of the groups, with the parallel arcs between them added up.
  Graph quotient(const Labels& labels, Group groups, Team& team = Team::solo()) const {
    return quotient(labels, Buckets(labels, groups), team);
  }
  Graph quotient(const Labels& labels, const Buckets& members, Team& team) const;
  // The same graph, whose node i is node old_numbers[i] of this one.
  Graph in_order(const Labels& old_numbers, Team& team) const;

  Vertex node_count() const { return static_cast<Vertex>(loops_.size()); }
  std::size_t arc_count() const { return arcs_.size(); }
  bool directed() const { return directed_; }
  int sides() const { return side_count(directed_); }

  // Each edge is an arc at both its ends. Loops are kept apart.
  Span<Arc> arcs(Vertex v, int side) const { return range(first_list(v) + side, 1); }
  Span<Arc> arcs(Vertex v) const { return range(first_list(v), sides()); }
  // Arcs are numbered node by node.
  std::uint32_t index_of(const Arc& arc) const {
    return static_cast<std::uint32_t>(&arc - arcs_.data());
  }
  // For each arc, the number of the one that leads back.
  std::vector<std::uint32_t> reverse_arcs() const;
  // For each arc, the number of its edge. `edges` must be those that the graph was made from.
  std::vector<std::int32_t> edges_of_arcs(Span<Edge> edges) const;
  Count loops(Vertex v) const { return loops_[v]; }
  Ends ends(Vertex v) const;
  std::vector<Ends> all_ends(Team& team) const;
  // The mean number of arcs of the node at the end of an arc.
  double neighbour_degree() const;

  // For a loop over scattered nodes: starts to load what some later turns will read. A node's arcs
  // are found by a load of their own, which is begun sooner still.
  void prefetch_after(Span<Vertex> nodes, std::size_t turn) const {
    constexpr std::size_t kLead = 4;
    if (turn + 2 * kLead < nodes.size()) {
      prefetch_line(&starts_[first_list(nodes[turn + 2 * kLead])]);
      prefetch_line(&loops_[nodes[turn + 2 * kLead]]);
    }
    if (turn + kLead >= nodes.size()) return;
    const Span<Arc> coming = arcs(nodes[turn + kLead]);
    prefetch_line(coming.begin());
    prefetch_line(coming.begin() + coming.size() / 2);
    prefetch_line(coming.end());
  }
  // The same for a loop that reads the labels of each node's neighbours. In a graph too large for
  // the cache it loads those too, and calls expect(label) for each that the next turn will read.
  template <class Expect>
  void prefetch_after(Span<Vertex> nodes, std::size_t turn, const Labels& labels,
                      const Expect& expect) const {
    prefetch_after(nodes, turn);
    if (labels.size() <= kCachedItems || turn + 2 >= nodes.size()) return;
    for (const Arc& arc : arcs(nodes[turn + 2])) prefetch_line(&labels[arc.to]);
    for (const Arc& arc : arcs(nodes[turn + 1])) expect(labels[arc.to]);
  }

 private:
  explicit Graph(bool directed) : directed_(directed), starts_{0} {}

  // Calls visit(edge, list, arc) for each arc, the last of each list first.
  template <class Visit>
  void for_each_arc(Span<Edge> edges, const Visit& visit) const;

  // The nodes of the quotient from `first` up to `last`.
  Graph part_of_quotient(const Labels& labels, const Buckets& members, Group first, Group last,
                         const Team& team) const;
  static Graph joined(const std::vector<Graph>& parts, Team& team);

  std::size_t first_list(Vertex v) const { return static_cast<std::size_t>(v) * sides(); }
  Span<Arc> range(std::size_t list, int lists) const {
    return {arcs_.data() + starts_[list], starts_[list + lists] - starts_[list]};
  }

  bool directed_;
  std::vector<std::uint32_t> starts_;
  Buffer<Arc> arcs_;
  std::vector<Count> loops_;
};

}  // namespace igraphsbm
