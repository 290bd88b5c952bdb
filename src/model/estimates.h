// Quick guesses at parts of the likelihood, by which the overlapping search picks the moves that
// are worth an exact price. A bad guess can waste or miss a move, but never misprice one.
#pragma once

#include <algorithm>
#include <array>

#include "model/edges/factorial.h"
#include "model/terms.h"

namespace igraphsbm {

// What `more` edges add to a block pair that has `edges`. The codes of the bottom level are close
// enough for one to stand for all.
inline double estimate_pair_rise(Count edges, Count more, bool is_symmetric) {
  return FactorialCode::rise(0, edges, more) - (is_symmetric ? FactorialCode::symmetry(more) : 0);
}

// A group as one of its block pairs sees it, without the half-edges that are about to move.
struct PairOutlook {
  Count size;
  // On the side of the half-edges: all that the group has, and those in the pair.
  Count ends;
  Count pair_ends;
  // What one more half-edge adds to `pair_ends`: 2 inside a group of an undirected graph.
  Count ends_per_edge;
};

// The logarithm of the rate at which the group expects such half-edges, halfway through the arrival
// of `arriving` of them.
inline double estimate_log_rate(const PairOutlook& group, Count arriving, Model model) {
  return log_count(2 * group.pair_ends + group.ends_per_edge * (arriving + 1)) -
         log_count(is_degree_corrected(model) ? 2 * group.ends + arriving + 1 : 2 * group.size);
}

// Without degree correction, what a group's half-edges pay for its having one more member.
inline double estimate_dilution(Count size, const Ends& ends) {
  return static_cast<double>(ends.total()) / (static_cast<double>(size) + 0.5);
}

// With degree correction, what one side of a vertex pays when `moved` half-edges leave a group in
// which it keeps `kept`, for one in which it has `there`.
inline double estimate_degree_transfer(Count kept, Count moved, Count there) {
  return log_rising(kept + 1, moved) - log_rising(there + 1, moved);
}

// With degree correction, what one side of a vertex saves when two of its groups become one.
inline double estimate_degree_union(Count a, Count b) { return log_binomial(a + b, a); }

// What the first vertex to overlap pays for all that follow: the longer partition code that allows
// for mixtures of two.
inline double fixed_cost_of_overlap(Count vertices, Count groups, Encoding encoding) {
  return mixture_size_prior(vertices, 2, encoding) + mixture_choice(groups, 1, vertices) -
         partition_prior(vertices, std::min(groups, vertices), encoding);
}

// Two groups that have `shared` members in common.
struct GroupPair {
  std::array<Count, 2> sizes;
  std::array<Ends, 2> ends;
  Count shared;
  // The sum of estimate_degree_union() over the shared members.
  double degree_saving;
};

// The price of their merge, given that of its edge counts. Exact in the likelihood, and rough in
// the partition and the degrees.
inline double estimate_merge(double edge_price, const GroupPair& pair, Objective objective) {
  const auto [a, b] = pair.sizes;
  const Count merged = a + b - pair.shared;
  double price = edge_price + group_likelihood(merged, pair.ends[0] + pair.ends[1], objective) -
                 group_likelihood(a, pair.ends[0], objective) -
                 group_likelihood(b, pair.ends[1], objective);
  // The members of the merged group need no longer be told apart.
  price -= log_binomial(merged, pair.shared) + log_binomial(merged - pair.shared, a - pair.shared);
  if (!is_degree_corrected(objective.model)) return price;
  // A shared member is left with one degree to describe in place of two, which saves about a nat.
  return price - pair.degree_saving - static_cast<double>(pair.shared);
}

}  // namespace igraphsbm
