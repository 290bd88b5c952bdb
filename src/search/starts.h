// First partitions, each with a first hierarchy.
#pragma once

#include "search/context.h"
#include "search/solution.h"

namespace igraphsbm {

// Dense clusters are found many times faster, and where the structure is assortative they lead to
// shorter descriptions. Agglomeration finds any other structure.
enum class StartKind { kClusters, kAgglomeration };

// The best stage of one pass, with later stages as its hierarchy. If no stage lies within `groups`
// it is one nearby, which refine() will bring within them.
Solution make_start(const Layer& layer, StartKind kind, GroupRange groups, SearchContext& context);

}  // namespace igraphsbm
