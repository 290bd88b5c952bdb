// Steps along the edges that the values guide, to vertices that may share a group with the first.
#pragma once

#include <cstdlib>

#include "runtime/random.h"
#include "search/proposals.h"
#include "search/values/tuning.h"
#include "state/values/problem.h"

namespace igraphsbm {

// Of a few random edges of `v`, the one whose value is at the least distance(id).
template <class Distance>
EdgeEnd nearest_edge(const ValueProblem& values, Vertex v, const Labels& ids,
                     const Distance& distance, Random& random) {
  EdgeEnd best = random.pick(values.ends(v));
  for (int turn = 1; turn < tuning::by_pair::kRivalEdges; ++turn) {
    const EdgeEnd rival = random.pick(values.ends(v));
    if (distance(ids[rival.half_edge / 2]) < distance(ids[best.half_edge / 2])) best = rival;
  }
  return best;
}

// In a dense graph every vertex is a neighbour, and only the values say which are alike. The walk
// to a neighbour takes one edge of a high value, which suits communities. The other takes two edges
// with like values, which suits any pattern. `v` must have an edge.
inline Vertex walk_by_values(const ValueProblem& values, Vertex v, ProposalKind kind,
                             Random& random) {
  const Column& column = values.column(random.below(values.column_count()));
  const Labels& ids = column.ids();
  const bool has_order = column.kernel() != Kernel::kCategorical;
  const EdgeEnd first = has_order ? nearest_edge(
                                        values, v, ids, [](Group id) { return -id; }, random)
                                  : random.pick(values.ends(v));
  if (kind == ProposalKind::kNeighbour) return first.to;
  const EdgeEnd there = random.chance(0.5) ? first : random.pick(values.ends(v));
  const Group wanted = ids[there.half_edge / 2];
  const auto distance = [&](Group id) {
    return has_order ? std::abs(id - wanted) : id == wanted ? 0 : 1;
  };
  return nearest_edge(values, there.to, ids, distance, random).to;
}

}  // namespace igraphsbm
