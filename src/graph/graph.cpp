#include "graph/graph.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

namespace igraphsbm {
namespace {

template <class Visit>
void for_each_arc_weight(Count weight, const Visit& visit) {
  constexpr Count kLargest = std::numeric_limits<std::uint32_t>::max();
  for (; weight > 0; weight -= kLargest) {
    visit(static_cast<std::uint32_t>(std::min(weight, kLargest)));
  }
}

}  // namespace

template <class Visit>
void Graph::for_each_arc(Span<Edge> edges, const Visit& visit) const {
  for (std::size_t e = 0; e < edges.size(); ++e) {
    const Edge& edge = edges[e];
    if (edge.from == edge.to) continue;
    for_each_arc_weight(edge.weight, [&](std::uint32_t weight) {
      visit(e, first_list(edge.from), Arc{edge.to, weight});
      visit(e, first_list(edge.to) + opposite_side(kOut, directed_), Arc{edge.from, weight});
    });
  }
}

Graph::Graph(Vertex node_count, bool directed, Span<Edge> edges)
    : directed_(directed), starts_(first_list(node_count) + 1), loops_(node_count) {
  for_each_arc(edges, [&](std::size_t, std::size_t list, Arc) { ++starts_[list]; });
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  arcs_.resize(starts_.back());
  for_each_arc(edges,
               [&](std::size_t, std::size_t list, Arc arc) { arcs_[--starts_[list]] = arc; });
  for (const Edge& edge : edges) {
    if (edge.from == edge.to) loops_[edge.from] += edge.weight;
  }
}

Graph Graph::quotient(const Labels& labels, Group groups, Team& team) const {
  const Buckets members(labels, groups);
  std::vector<Graph> parts(team.parts_for(arc_count()), Graph(directed_));
  team.for_each(parts.size(), [&](std::size_t index, int /*member*/) {
    Graph part(directed_);
    Tally neighbours;
    const std::size_t last = groups * (index + 1) / parts.size();
    for (std::size_t r = groups * index / parts.size(); r < last; ++r) {
      part.add_group(*this, labels, members, static_cast<Group>(r), neighbours, groups);
    }
    parts[index] = std::move(part);
  });
  if (parts.size() == 1) return std::move(parts[0]);

  Graph whole(directed_);
  whole.arcs_.reserve(
      std::accumulate(parts.begin(), parts.end(), std::size_t{0},
                      [](std::size_t sum, const Graph& part) { return sum + part.arc_count(); }));
  for (const Graph& part : parts) {
    const std::uint32_t offset = whole.starts_.back();
    for (std::size_t list = 1; list < part.starts_.size(); ++list) {
      whole.starts_.push_back(offset + part.starts_[list]);
    }
    whole.arcs_.insert(whole.arcs_.end(), part.arcs_.begin(), part.arcs_.end());
    whole.loops_.insert(whole.loops_.end(), part.loops_.begin(), part.loops_.end());
  }
  return whole;
}

void Graph::add_group(const Graph& fine, const Labels& labels, const Buckets& members, Group r,
                      Tally& neighbours, Group groups) {
  Count inner_arcs = 0;
  for (int side = 0; side < sides(); ++side) {
    neighbours.reset(groups);
    for (std::size_t i = 0; i < members[r].size(); ++i) {
      if (side == kOut) fine.prefetch_after(members.from(r), i);
      for (const Arc& arc : fine.arcs(members[r][i], side))
        neighbours.add(labels[arc.to], arc.weight);
    }
    inner_arcs += neighbours[r];
    for (const Group s : neighbours.labels()) {
      if (s == r) continue;
      for_each_arc_weight(neighbours[s], [&](std::uint32_t weight) {
        arcs_.push_back({s, weight});
      });
    }
    starts_.push_back(static_cast<std::uint32_t>(arcs_.size()));
  }
  Count loops = inner_arcs / 2;
  for (const Vertex v : members[r]) loops += fine.loops_[v];
  loops_.push_back(loops);
}

// Sorted by their far nodes, a list's arcs come in the order in which the nodes point back at it.
std::vector<std::uint32_t> Graph::reverse_arcs() const {
  std::vector<std::uint32_t> sorted(arcs_.size());
  std::iota(sorted.begin(), sorted.end(), 0);
  for (std::size_t list = 0; list + 1 < starts_.size(); ++list) {
    std::sort(sorted.begin() + starts_[list], sorted.begin() + starts_[list + 1],
              [&](std::uint32_t a, std::uint32_t b) {
                return std::pair(arcs_[a].to, a) < std::pair(arcs_[b].to, b);
              });
  }
  std::vector<std::uint32_t> next = starts_;
  std::vector<std::uint32_t> reverse(arcs_.size());
  for (Vertex v = 0; v < node_count(); ++v) {
    for (int side = 0; side < sides(); ++side) {
      for (const Arc& arc : arcs(v, side)) {
        reverse[index_of(arc)] =
            sorted[next[first_list(arc.to) + opposite_side(side, directed_)]++];
      }
    }
  }
  return reverse;
}

std::vector<std::int32_t> Graph::edges_of_arcs(Span<Edge> edges) const {
  std::vector<std::int32_t> numbers(arcs_.size());
  std::vector<std::uint32_t> ends(starts_.begin() + 1, starts_.end());
  for_each_arc(edges, [&](std::size_t edge, std::size_t list, Arc) {
    numbers[--ends[list]] = static_cast<std::int32_t>(edge);
  });
  return numbers;
}

double Graph::neighbour_degree() const {
  double squares = 0;
  for (Vertex v = 0; v < node_count(); ++v) {
    const auto degree = static_cast<double>(arcs(v).size());
    squares += degree * degree;
  }
  return squares / static_cast<double>(arc_count() + 1);
}

Ends Graph::ends(Vertex v) const {
  Ends total = inner_ends(loops_[v], directed_);
  for (int side = 0; side < sides(); ++side) {
    for (const Arc& arc : arcs(v, side)) total[side] += arc.weight;
  }
  return total;
}

}  // namespace igraphsbm
