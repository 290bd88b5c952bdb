// Faint structure inside the groups of a fit.
#pragma once

#include <vector>

#include "search/context.h"
#include "state/plain/problem.h"

namespace igraphsbm {

// Partitions that differ from the compact `labels` wherever a large group, or a few groups that
// keep their edges among themselves, seem to hold more. There are none if nothing does. Unless
// the groups are `in_doubt`, it takes more to be looked into.
std::vector<Labels> subdivisions(const PlainProblem& problem, const Labels& labels, bool in_doubt,
                                 SearchContext& context);

}  // namespace igraphsbm
