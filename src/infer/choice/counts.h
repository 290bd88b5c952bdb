// Whether counts behave as independent events. Lengths alone cannot say: with a group for each
// vertex, the multigraph's hierarchy absorbs any spread, and wins.
#pragma once

#include "infer/choice/pilot.h"

namespace igraphsbm {

// Of the pilot's summed data, which must have counts. `pairs` is the number of pairs of a dense
// graph, and 0 for a sparse one.
bool are_poisson(Pilot& pilot, Count pairs);

}  // namespace igraphsbm
