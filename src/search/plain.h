// The search for non-overlapping fits, and for the hierarchy above any groups.
#pragma once

#include <vector>

#include "model/labelling.h"
#include "search/context.h"
#include "search/plan.h"
#include "state/plain/problem.h"

namespace igraphsbm {

// From scratch. The result is compact, and its number of groups lies within context.groups.
Labelling search_plain(const PlainProblem& problem, SearchContext& context);

// The same at the least effort, with any values ignored. It counts for no progress.
Labelling quick_plain(const Network& network, Objective objective, const Labels& types,
                      SearchContext& context);

// From the membership and parents of `start`. No longer than those, if they lie within the bounds.
Labelling refine_plain(const PlainProblem& problem, const Labelling& start, SearchContext& context);

// The same, for a start that has been annealed before.
Labelling resume_plain(const PlainProblem& problem, const Labelling& start, Annealing annealing,
                       SearchContext& context);

// The best fit for each of `group_counts`, found by walking down and up from `best`.
std::vector<Labelling> scan_plain(const PlainProblem& problem, const Labelling& best,
                                  const std::vector<Group>& group_counts, SearchContext& context);

// A hierarchy above the nodes of `blocks`, no longer than `start`, which may be empty. It is empty
// unless context.nested. The first searches from scratch too; the second is one quick round.
Parents search_hierarchy(const PlainProblem& blocks, const Parents& start, SearchContext& context);
Parents refine_hierarchy(const PlainProblem& blocks, const Parents& start, SearchContext& context);

// One of the stages of an anneal, whose result may be longer.
Parents stir_hierarchy(const PlainProblem& blocks, const Parents& start, double heat, int stage,
                       SearchContext& context);

}  // namespace igraphsbm
