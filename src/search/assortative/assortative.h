// The search for fits of the planted partition model. docs/search.md describes it.
#pragma once

#include <vector>

#include "graph/graph.h"
#include "search/context.h"
#include "search/starts/spectrum.h"
#include "state/assortative/communities.h"

namespace igraphsbm {

// Compact labels whose number lies within context.groups, by refining `starts` or from scratch or
// both. `types` is empty, or numbered with no gaps. If the problem has a limit, every community
// keeps to it, unless the types and the bounds leave no such partition to be found. A search of
// values from scratch needs a fit that ignored them as its start.
Labels search_assortative(const CommunityProblem& problem, const Labels& types,
                          const std::vector<Labels>& starts, bool from_scratch,
                          SearchContext& context);

// A short search of the same kind, as a start for the other models. `spectrum` is the graph's
// undirected one, or null if that is not known.
Labels quick_communities(const Graph& graph, const Spectrum* spectrum, SearchContext& context);

}  // namespace igraphsbm
