// Merges of whole groups.
#pragma once

#include "search/moves/workspace.h"

namespace igraphsbm {

// Merges groups, the cheapest first: whatever it costs while there are more than `groups.max`, and
// then as long as it pays and there are more than `groups.min`. The types must
// allow `groups.max`.
void merge_groups(PlainWorkspace& work, GroupRange groups, Proposals proposals);

// The labels after the cheapest merges towards `groups` groups, all priced as if each were the only
// one. It makes one merge at least, and leaves the partition alone.
Labels merged_at_once(PlainWorkspace& work, Group groups, Proposals proposals);

}  // namespace igraphsbm
