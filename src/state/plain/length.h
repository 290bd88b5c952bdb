// The length of a partition that will not be changed.
#pragma once

#include <vector>

#include "state/plain/problem.h"

namespace igraphsbm {

// What Partition::length() would give for compact labels, and without thin layers at a part of the
// cost of building one.
double partition_length(const PlainProblem& problem, const Labels& labels, const Parents& parents,
                        Team& team);

// The same for several partitions at once, each nested in the next, of a problem that has only
// edges. The level above partition i is partition uppers[i], or the root if that is their number.
// The graph is read once, and each block graph comes from the one before.
std::vector<double> nested_lengths(const PlainProblem& problem, Span<Labels> partitions,
                                   const std::vector<std::size_t>& uppers, Team& team);

}  // namespace igraphsbm
