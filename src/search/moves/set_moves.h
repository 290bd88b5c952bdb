// Moves of a few nodes at once.
#pragma once

#include "search/moves/node_sets.h"
#include "search/moves/workspace.h"

namespace igraphsbm {

// Offers a move to each of a new draw of sets: to an old group or, while there are fewer than
// `max_groups`, to a new one. Returns the share of the sets that moved.
double move_sets(PlainWorkspace& work, SetKind kind, Proposals proposals, double temperature,
                 Group max_groups);

}  // namespace igraphsbm
