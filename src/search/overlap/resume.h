// More search from an overlapping fit, or from a plain one that might gain by overlap.
#pragma once

#include <optional>

#include "graph/network.h"
#include "model/labelling.h"
#include "search/context.h"
#include "search/plan.h"

namespace igraphsbm {

// Both lie within context.groups.
struct ResumedOverlap {
  // No longer than a start within those bounds. None if the time ran out before there was one.
  std::optional<Labelling> best;
  // If that has no overlap: the shortest state that kept some while its fixed cost was waived.
  std::optional<Labelling> runner_up;
};

ResumedOverlap resume_overlap(const Network& network, Objective objective, const Labels& types,
                              const Labelling& start, Annealing annealing, SearchContext& context);

}  // namespace igraphsbm
