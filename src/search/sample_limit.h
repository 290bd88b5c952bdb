// The entries of a correlation matrix share their samples, so they are not independent, and Sigma
// prefers too many groups. The eigenvalues that stand above the noise bound their number.
#pragma once

#include "runtime/control.h"
#include "search/search.h"

namespace igraphsbm {

// The first column of `network` holds the correlations. It takes time in the cube of the vertices.
SampleLimit sample_limit(const Network& network, Control& control);

// Whether weights of both signs on all the pairs of `graph` are a correlation matrix that has lost
// its diagonal. Independent numbers would give it negative eigenvalues, unless they were tiny.
bool are_correlations(const Network& graph, const std::vector<double>& weights, Control& control);

// One signal can stand for two groups, such as opposed camps, or a module among loose variables.
GroupRange groups_within(SampleLimit limit, const Labels& types);

// While there are more groups than signals, joins the two of one type that are most correlated, if
// that is more than noise. A state with overlap stays as it is.
Labelling join_correlated(const Network& network, Labelling labelling, const Labels& types,
                          SampleLimit limit);

}  // namespace igraphsbm
