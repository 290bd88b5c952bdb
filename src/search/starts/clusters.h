// A quick sequence of ever coarser dense clusters, as a start for the search.
#pragma once

#include <vector>

#include "graph/graph.h"
#include "search/context.h"

namespace igraphsbm {

// Compact partitions, each nested in the next, found by raising modularity at a resolution that
// halves from one to the next. Nodes of different `types` stay apart.
std::vector<Labels> cluster_stages(const Graph& fine, Labels types, SearchContext& context);

}  // namespace igraphsbm
