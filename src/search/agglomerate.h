// The paper's multilevel heuristic: from one group for each node down to one group in all.
#pragma once

#include "search/context.h"
#include "search/solution.h"

namespace igraphsbm {

// The best stage of one pass that lies within `groups`, with later stages as its hierarchy.
Solution agglomerate(const Layer& layer, GroupRange groups, SearchContext& context);

}  // namespace igraphsbm
