// A group whose members act as members of two others would, given up for that mixture. No vertex
// gains by leaving alone, as only the last to go saves the group and only many share a mixture's
// cost.
#pragma once

#include "search/overlap/sweeper.h"

namespace igraphsbm::overlap {

// Tries that once for each group, and keeps it where it pays once the vertices around have
// adjusted.
void blend_groups(OverlapWorkspace& work, HalfEdgeSweeper& sweeper);

}  // namespace igraphsbm::overlap
