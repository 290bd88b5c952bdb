// How much work a restart without overlap does, and how much a race.
#pragma once

#include <cstdint>

#include "search/assortative/tuning.h"
#include "search/search.h"
#include "search/tuning.h"

namespace igraphsbm {

using tuning::communities::CommunityPlan;
using tuning::effort::Plan;

Plan plan_for(const Graph& graph, Effort effort);
CommunityPlan community_plan_for(const Graph& graph, Effort effort);

// What a turn knows of the state that it starts from.
enum class Origin : std::uint8_t {
  // It is worth keeping. Short anneals follow, each from the best state so far.
  kOwn,
  // It was found for another model, and so first needs full heat once.
  kForeign,
  // Short anneals would not leave its basin. One long anneal melts it.
  kToMelt,
};

struct Annealing {
  int anneals;
  int rounds;
  // Their tempers take turns, and this many have gone before.
  int first;
  Origin origin;
};

// The turns of a race, and what one of them does after `earlier` searches.
int turns_for(const Network& network, Effort effort);
Annealing annealing_for(const Network& network, Model model, Effort effort, int earlier,
                        bool is_foreign);
// The least that lets a plain model mend the groups that `annealing` found with overlap.
Annealing mending(Annealing annealing);

}  // namespace igraphsbm
