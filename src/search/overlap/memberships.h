// The plain search's moves, for a state in which few vertices overlap.
#pragma once

#include "search/overlap/job.h"

namespace igraphsbm::overlap {

// Rounds that cool from `first_heat`, where 1 is full, to none. Each is a round of the plain search
// on the graph that has a node for each membership, and then sweeps of the half-edges. That graph's
// length is nearly the labelling's, and its splits and merges cost a small part of a trial's. The
// result is never longer than `start`. The network may have no values.
Candidate anneal_memberships(Job& job, Candidate start, int rounds, double first_heat);

}  // namespace igraphsbm::overlap
