// The plain search's moves, for a state in which few vertices overlap.
#pragma once

#include "search/overlap/job.h"
#include "search/overlap/tuning.h"

namespace igraphsbm::overlap {

// Rounds that cool from the heat of `temper` to none. Each is a round of the plain search on the
// graph that has a node for each membership, and then sweeps of the half-edges. That graph's length
// is nearly the labelling's, and its splits and merges cost a small part of a trial's. The rebuilds
// of the hierarchy go on from `rounds_before`. The network may have no values.
//
// The fixed cost of overlap is waived to the end, and the result may be longer than `start`.
Candidate anneal_memberships(Job& job, Candidate start, int rounds,
                             tuning::memberships::Temper temper, int rounds_before);

}  // namespace igraphsbm::overlap
