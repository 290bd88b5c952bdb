// Rounds of splits, moves and merges, at a level and at all the levels above it.
#pragma once

#include "search/context.h"
#include "search/solution.h"

namespace igraphsbm {

// A change to the levels above that their own splits and merges would hardly reach.
enum class Rebuild {
  kNone,
  kFromClusters,
  kByAgglomeration,
  kOneMoreLevel,
  // The same, but only above a level whose groups have many siblings.
  kWhereWide,
};

// What moves at the first level of a round.
enum class Moves {
  kAll,
  // Greedy sweeps come before all else.
  kSweepsFirst,
  // And the levels above stay as they are.
  kSweepsOnly,
};

struct Round {
  // 0 is greedy. At 1 nodes move about as they do in the posterior, and new groups may cost.
  double heat = 0;
  Rebuild rebuild = Rebuild::kNone;
  Moves moves = Moves::kAll;
  // A share of what new groups may cost at that heat.
  double slack = 1;
};

// A level of singletons only costs, so it is never a candidate.
inline GroupRange upper_range(const PlainProblem& blocks) { return {1, blocks.node_count() - 1}; }

// The result lies within `groups`, but need not be shorter than `start`.
Solution refine(const PlainProblem& problem, Solution start, GroupRange groups, Round round,
                SearchContext& context);

// The same for a level above the bottom, but never longer than `start`.
Solution refine_upper(const PlainProblem& blocks, Solution start, Round round,
                      SearchContext& context);

}  // namespace igraphsbm
