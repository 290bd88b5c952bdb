// What the ordinary starts miss: faint structure, in the whole graph or inside the groups they
// found.
#pragma once

#include "search/champion.h"

namespace igraphsbm {

// For a champion that is itself faint.
void look_everywhere(Champion& champion);

// In its large groups, and in sets of a few groups that keep their edges among themselves.
void look_inside(Champion& champion);

}  // namespace igraphsbm
