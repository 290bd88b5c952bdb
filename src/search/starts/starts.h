// First partitions, each with a first hierarchy.
#pragma once

#include <vector>

#include "search/context.h"
#include "search/solution.h"

namespace igraphsbm {

// Dense clusters are the quickest, and where the structure is assortative they lead to the shortest
// descriptions. Agglomeration assumes no pattern.
enum class StartKind { kClusters, kAgglomeration };

// The best stage of one pass, with later stages as its hierarchy. If no stage lies within `groups`
// it is one nearby, which refine() will bring within them.
Solution make_start(const PlainProblem& problem, StartKind kind, GroupRange groups,
                    SearchContext& context);

// The same for the stages that cluster_stages() has given. Of the vertices it also tries the best
// with its strays put in place, and each cut into classes of like degree.
Solution start_from_clusters(const PlainProblem& problem, std::vector<Labels> clusters,
                             GroupRange groups, SearchContext& context);

// Given labels, cut by the types, with a first hierarchy: one of dense clusters, or that of the
// `earlier` solution if that is shorter.
Solution start_at(const PlainProblem& problem, const Labels& labels, const Solution& earlier,
                  SearchContext& context);

// Whether the degrees vary much more than chance would make them.
bool has_uneven_degrees(const Graph& graph);

}  // namespace igraphsbm
