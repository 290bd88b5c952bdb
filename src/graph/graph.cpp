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

// A counting sort, in which each part of the edges fills its own stretch of every list.
Graph::Graph(Vertex node_count, bool directed, Span<Edge> edges, Team& team)
    : directed_(directed), starts_(first_list(node_count) + 1), loops_(node_count) {
  const std::size_t lists = first_list(node_count);
  // More parts would have more places to keep than arcs to put in them.
  const std::size_t parts =
      std::min({team.parts_for(edges.size()), static_cast<std::size_t>(team.members()),
                1 + 2 * edges.size() / (1 + lists)});
  const auto edges_of = [&](std::size_t part) {
    const std::size_t first = edges.size() * part / parts;
    return Span<Edge>(edges.begin() + first, edges.size() * (part + 1) / parts - first);
  };
  std::vector<std::vector<std::uint32_t>> places(parts);
  team.for_each(parts, [&](std::size_t part, int /*member*/) {
    std::vector<std::uint32_t>& counts = places[part];
    counts.resize(lists);
    for_each_arc(edges_of(part), [&](std::size_t, std::size_t list, Arc) { ++counts[list]; });
  });
  std::uint32_t end = 0;
  for (std::size_t list = 0; list < lists; ++list) {
    for (std::size_t part = parts; part-- > 0;) places[part][list] = end += places[part][list];
    starts_[list + 1] = end;
  }
  arcs_.resize(end);
  team.for_each(parts, [&](std::size_t part, int /*member*/) {
    std::vector<std::uint32_t>& ends = places[part];
    for_each_arc(edges_of(part),
                 [&](std::size_t, std::size_t list, Arc arc) { arcs_[--ends[list]] = arc; });
  });
  for (const Edge& edge : edges) {
    if (edge.from == edge.to) loops_[edge.from] += edge.weight;
  }
}

Graph Graph::quotient(const Labels& labels, const Buckets& members, Team& team) const {
  std::vector<Graph> parts(team.parts_for(arc_count()), Graph(directed_));
  const auto first_of = [&](std::size_t part) {
    return static_cast<Group>(members.size() * part / parts.size());
  };
  team.for_each(parts.size(), [&](std::size_t part, int /*member*/) {
    parts[part] = part_of_quotient(labels, members, first_of(part), first_of(part + 1), team);
  });
  return parts.size() == 1 ? std::move(parts[0]) : joined(parts, team);
}

Graph Graph::part_of_quotient(const Labels& labels, const Buckets& members, Group first, Group last,
                              const Team& team) const {
  constexpr std::size_t kNodesPerPoll = 8192;
  std::size_t visits = 0;
  Graph part(directed_);
  // Growing by doubling would copy, and touch twice the memory.
  const auto count = static_cast<std::size_t>(last - first);
  const std::size_t nodes = members.from(first).size() - members.from(last).size();
  part.arcs_.reserve(
      std::min(count * members.size() * sides(), nodes * (1 + arc_count() / (1 + labels.size()))));
  Tally neighbours;
  const auto expect = [&, is_large = members.size() > kCachedItems](Group s) {
    if (is_large) neighbours.prefetch(s);
  };
  for (Group r = first; r < last; ++r) {
    Count inner_arcs = 0;
    for (int side = 0; side < sides(); ++side) {
      neighbours.reset(members.size());
      for (std::size_t i = 0; i < members[r].size(); ++i) {
        if (++visits % kNodesPerPoll == 0) team.poll();
        if (side == kOut) prefetch_after(members.from(r), i, labels, expect);
        add_by_label(neighbours, arcs(members[r][i], side), labels);
      }
      inner_arcs += neighbours[r];
      for (const Group s : neighbours.labels()) {
        if (s == r) continue;
        for_each_arc_weight(neighbours[s], [&](std::uint32_t weight) {
          part.arcs_.push_back({s, weight});
        });
      }
      part.starts_.push_back(static_cast<std::uint32_t>(part.arcs_.size()));
    }
    Count loops = inner_arcs / 2;
    for (const Vertex v : members[r]) loops += loops_[v];
    part.loops_.push_back(loops);
  }
  return part;
}

Graph Graph::joined(const std::vector<Graph>& parts, Team& team) {
  Graph whole(parts[0].directed_);
  std::vector<std::uint32_t> offsets;
  for (const Graph& part : parts) {
    offsets.push_back(whole.starts_.back());
    for (std::size_t list = 1; list < part.starts_.size(); ++list)
      whole.starts_.push_back(offsets.back() + part.starts_[list]);
    whole.loops_.insert(whole.loops_.end(), part.loops_.begin(), part.loops_.end());
  }
  whole.arcs_.resize(whole.starts_.back());
  team.for_each(parts.size(), [&](std::size_t i, int /*member*/) {
    std::copy(parts[i].arcs_.begin(), parts[i].arcs_.end(), whole.arcs_.begin() + offsets[i]);
  });
  return whole;
}

Graph Graph::in_order(const Labels& old_numbers, Team& team) const {
  const Labels numbers = inverse(old_numbers);
  Graph moved(directed_);
  moved.starts_.resize(starts_.size());
  moved.loops_.resize(loops_.size());
  moved.arcs_.resize(arcs_.size());
  for (Vertex v = 0; v < node_count(); ++v) {
    moved.loops_[numbers[v]] = loops_[v];
    for (int side = 0; side < sides(); ++side)
      moved.starts_[first_list(numbers[v]) + side + 1] =
          static_cast<std::uint32_t>(arcs(v, side).size());
  }
  std::partial_sum(moved.starts_.begin(), moved.starts_.end(), moved.starts_.begin());
  team.for_ranges(numbers.size(), arc_count(), [&](std::size_t first, std::size_t last) {
    for (std::size_t v = first; v < last; ++v) {
      std::uint32_t place = moved.starts_[first_list(numbers[v])];
      for (const Arc& arc : arcs(static_cast<Vertex>(v)))
        moved.arcs_[place++] = {numbers[arc.to], arc.weight};
    }
  });
  return moved;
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

std::vector<Ends> Graph::all_ends(Team& team) const {
  return team.map(loops_.size(), arc_count(),
                  [&](std::size_t v) { return ends(static_cast<Vertex>(v)); });
}

}  // namespace igraphsbm
