#include "state/graph.h"

#include <algorithm>
#include <limits>
#include <numeric>

#include "state/buckets.h"
#include "state/tally.h"

namespace igraphsbm {
namespace {

template <class Visit>
void for_each_piece(Count weight, const Visit& visit) {
  constexpr Count kLargest = std::numeric_limits<std::uint32_t>::max();
  for (; weight > 0; weight -= kLargest) {
    visit(static_cast<std::uint32_t>(std::min(weight, kLargest)));
  }
}

}  // namespace

Graph::Graph(Vertex node_count, bool directed, Span<Edge> edges)
    : directed_(directed), starts_(first_list(node_count) + 1), loops_(node_count) {
  const auto for_each_arc = [&](const auto& visit) {
    for (const Edge& edge : edges) {
      if (edge.from == edge.to) continue;
      for_each_piece(edge.weight, [&](std::uint32_t weight) {
        visit(first_list(edge.from), Arc{edge.to, weight});
        visit(first_list(edge.to) + opposite_side(kOut, directed), Arc{edge.from, weight});
      });
    }
  };
  for_each_arc([&](std::size_t list, Arc) { ++starts_[list]; });
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  arcs_.resize(starts_.back());
  for_each_arc([&](std::size_t list, Arc arc) { arcs_[--starts_[list]] = arc; });
  for (const Edge& edge : edges) {
    if (edge.from == edge.to) loops_[edge.from] += edge.weight;
  }
}

Graph Graph::quotient(const Labels& labels, Group groups) const {
  Graph result(directed_);
  result.loops_.resize(groups);
  result.starts_.reserve(first_list(groups) + 1);
  result.starts_.push_back(0);
  result.arcs_.reserve(std::min(arc_count(), first_list(groups) * groups));
  const Buckets members(labels, groups);
  Tally neighbours;
  for (Group r = 0; r < groups; ++r) {
    Count inner_arcs = 0;
    for (int side = 0; side < sides(); ++side) {
      neighbours.reset(groups);
      for (const Vertex v : members[r]) {
        for (const Arc& arc : arcs(v, side)) neighbours.add(labels[arc.to], arc.weight);
      }
      inner_arcs += neighbours[r];
      for (const Group s : neighbours.labels()) {
        if (s == r) continue;
        for_each_piece(neighbours[s], [&](std::uint32_t w) { result.arcs_.push_back({s, w}); });
      }
      result.starts_.push_back(static_cast<std::uint32_t>(result.arcs_.size()));
    }
    result.loops_[r] = inner_arcs / 2;
    for (const Vertex v : members[r]) result.loops_[r] += loops_[v];
  }
  return result;
}

Ends Graph::ends(Vertex v) const {
  Ends total = inner_ends(loops_[v], directed_);
  for (int side = 0; side < sides(); ++side) {
    for (const Arc& arc : arcs(v, side)) total[side] += arc.weight;
  }
  return total;
}

Graph block_graph(const Network& network, const Labelling& labelling) {
  std::vector<Edge> edges = network.edges();
  for (std::size_t e = 0; e < edges.size(); ++e) {
    edges[e].from = labelling.label_of(network, 2 * e);
    edges[e].to = labelling.label_of(network, 2 * e + 1);
  }
  const Group groups = group_count(network, labelling);
  return Graph(groups, network.directed(), edges).quotient(identity_labels(groups), groups);
}

}  // namespace igraphsbm
