// How much work one restart of a plain search does.
#pragma once

#include <cstddef>

#include "search/search.h"

namespace igraphsbm {

// Each start has a short trial, and the best one a long anneal, which gains more than further
// starts would in the same time.
struct Plan {
  int starts;
  // After this many starts the rest are skipped, if the best so far has found clear structure.
  int sure_starts;
  int trial_rounds;
  int final_rounds;

  int total_rounds() const { return starts * trial_rounds + final_rounds; }
};

// `size` counts edges and vertices. A round costs about that, so a small graph can afford many.
Plan plan_for(std::size_t size, Effort effort);

}  // namespace igraphsbm
