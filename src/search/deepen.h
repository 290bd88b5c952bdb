// What the ordinary starts miss: faint structure, in the whole graph or inside the groups they
// found.
#pragma once

#include "search/context.h"
#include "search/solution.h"

namespace igraphsbm {

// Never longer than `best`, and within context.groups. `ungrouped` is the length of
// problem.coarsest().
Solution deepen(const PlainProblem& problem, Solution best, double ungrouped,
                SearchContext& context);

}  // namespace igraphsbm
