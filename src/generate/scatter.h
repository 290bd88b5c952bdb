// PP's edges between groups, which have no pattern.
#pragma once

#include <vector>

#include "model/summary.h"
#include "runtime/control.h"
#include "runtime/random.h"

namespace igraphsbm {

// Keeps the edges inside each group, and joins the ends of the others anew at random, never within
// a group. If the groups have `types`, the edges of each pair of types are joined among
// themselves. Takes O(E log E) time at worst, on average over the random numbers.
std::vector<BlockCount> scatter_crossings(const std::vector<BlockCount>& blocks, bool directed,
                                          Random& random, Control& control,
                                          const Labels& types = {});

}  // namespace igraphsbm
