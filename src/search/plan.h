// How much work one restart of a search without overlap does.
#pragma once

#include "search/search.h"
#include "search/tuning.h"

namespace igraphsbm {

using tuning::communities::CommunityPlan;
using tuning::effort::Plan;

Plan plan_for(const Graph& graph, Effort effort);
CommunityPlan community_plan_for(const Graph& graph, Effort effort);

}  // namespace igraphsbm
