// Splits of groups.
#pragma once

#include "search/moves/workspace.h"

namespace igraphsbm {

struct SplitRule {
  // Cuts to try for each group, and other groups to propose for each half.
  int tries = 1;
  Proposals proposals;
  // A new group may cost this much, in the hope that later moves more than repay it.
  double slack = 0;
  Group max_groups = 0;
};

// Cuts each group in two, and moves a half where that pays: to a new group, or to an old one.
void split_groups(PlainWorkspace& work, const SplitRule& rule);

// Makes the cheapest splits, whatever they cost, until there are `groups` groups. When time is up,
// single nodes make the rest.
void split_up_to(PlainWorkspace& work, Group groups);

}  // namespace igraphsbm
