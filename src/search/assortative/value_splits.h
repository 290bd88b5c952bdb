// Splits of communities by their values, which connected parts know nothing of.
#pragma once

#include "search/context.h"
#include "state/assortative/communities.h"

namespace igraphsbm::assortative {

// Halves each community at random, lets its members change sides, and keeps the cut if it pays.
// Returns whether any did. The nodes must be the vertices.
bool split_by_values(Communities& state, SearchContext& context);

}  // namespace igraphsbm::assortative
