// Merges of whole groups.
#pragma once

#include "search/workspace.h"

namespace igraphsbm {

// Merges groups, the cheapest first: whatever it costs while there are more than `groups.max`, and
// then as long as it costs less than `slack` and there are more than `groups.min`. The types must
// allow `groups.max`.
void merge_groups(Workspace& work, GroupRange groups, int proposals, double slack = 0);

}  // namespace igraphsbm
