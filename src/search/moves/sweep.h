// Moves of single nodes.
#pragma once

#include "search/moves/workspace.h"

namespace igraphsbm {

struct SweepRule {
  Proposals proposals;
  double temperature = 0;
  // A group's last node stays unless there are more groups than this.
  Group min_groups = 1;
};

// Offers each node a move. Up to `passes` - 1 more passes visit those that may still move: the
// neighbours of those that did and, with heat, those that came close.
void sweep(PlainWorkspace& work, const SweepRule& rule, int passes = 1);

}  // namespace igraphsbm
