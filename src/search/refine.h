// Rounds of splits, sweeps and merges, at a level and at all the levels above it.
#pragma once

#include "search/context.h"
#include "search/solution.h"

namespace igraphsbm {

struct Round {
  // 0 is greedy. Above it, nodes move as they would at this temperature, and splits may cost.
  double heat = 0;
  // Whether to search for the levels above from scratch too.
  bool rebuilds = false;
};

// The result lies within `groups`, but need not be shorter than `start`.
Solution refine(const Layer& layer, Solution start, GroupRange groups, Round round,
                SearchContext& context);

// The layer that the first level of `parents` partitions, with that partition.
Solution first_level(const Layer& blocks, const Parents& parents);
// The reverse: the parents of the layer's nodes.
Parents as_parents(Solution solution);

// No longer than `start`.
Solution refine_upper(const Layer& blocks, Solution start, Round round, SearchContext& context);

}  // namespace igraphsbm
