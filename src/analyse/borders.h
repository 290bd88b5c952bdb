// The borders of merged groups follow the tiles that they were made of, and a tile can straddle
// one.
#pragma once

#include "analyse/outline.h"

namespace igraphsbm {

// Moves each vertex to the group with which it has the most edges beyond chance. That only suits
// plain communities, so it is undone unless the groups become both sharper and more useful. Groups
// that overlap or have types stay as they are.
Labelling with_settled_borders(const Outline& outline, Labelling groups);

}  // namespace igraphsbm
