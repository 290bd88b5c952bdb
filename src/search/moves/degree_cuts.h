// Cuts of groups by degree, which a sweep cannot reach: under degree correction such a cut costs
// next to nothing, while a single stray on either side costs much.
#pragma once

#include "search/moves/workspace.h"

namespace igraphsbm {

// Tries every threshold in each group, on each side, and cuts at the best where that pays. It draws
// no random numbers, and ignores the bounds on the number of groups.
void cut_by_degrees(PlainWorkspace& work);

}  // namespace igraphsbm
