// The search for PP with its values coded by community.
#pragma once

#include "search/assortative/annealer.h"
#include "search/plan.h"

namespace igraphsbm::assortative {

// Anneals `blind`, which ignored the values, or the best of the starts that they suggest.
void search_from_values(CommunityAnnealer& annealer, const Labels& blind, CommunityPlan plan);

}  // namespace igraphsbm::assortative
