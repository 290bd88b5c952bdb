// The starts that do not lie near the plain fit.
#pragma once

#include <vector>

#include "search/overlap/job.h"

namespace igraphsbm::overlap {

// Starts of several kinds, each after a greedy descent: as many as about `steps` allow, and at
// least the first.
std::vector<Candidate> deep_starts(Job& job, const Candidate& plain_fit, Count steps);

}  // namespace igraphsbm::overlap
