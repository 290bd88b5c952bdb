// Moves of a few nodes at once.
#pragma once

#include "search/moves/workspace.h"

namespace igraphsbm {

// Members of a clique, or the leaves of one hub, hold each other in place against single moves.
// This offers a move to each set of nodes that share a group and a neighbour, to an old group or,
// while there are fewer than `max_groups`, to a new one. Returns the share of the sets that moved.
double move_neighbourhoods(PlainWorkspace& work, Proposals proposals, double temperature,
                           Group max_groups);

}  // namespace igraphsbm
