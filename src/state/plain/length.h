// The length of a partition that will not be changed.
#pragma once

#include "state/plain/problem.h"

namespace igraphsbm {

// What Partition::length() would give for compact labels, at a part of the cost of building one.
double partition_length(const PlainProblem& problem, const Labels& labels, const Parents& parents,
                        Team& team);

}  // namespace igraphsbm
