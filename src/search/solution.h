// A partition as plain data, with its length.
#pragma once

#include <limits>
#include <utility>

#include "model/labelling.h"
#include "search/comparing.h"
#include "search/context.h"
#include "state/plain/problem.h"

namespace igraphsbm {

struct Solution {
  Labels labels;
  Parents parents;
  // Of this level and all above it.
  double length = std::numeric_limits<double>::infinity();
  // Whether the hot round that it came from hardly changed its groups.
  bool is_frozen = false;

  Group group_count() const { return label_count(labels); }
};

inline Labelling as_labelling(Solution solution) {
  return {std::move(solution.labels), {}, std::move(solution.parents)};
}

// Compacts the labels, and computes their length.
Solution scored(const PlainProblem& problem, Labels labels, Parents parents,
                const SearchContext& context);

// Level 0 of `parents`, which may not be empty, as labels below the others.
Solution as_solution(const Parents& parents, double length);

// The hierarchy above the nodes of `blocks` as a partition of them, and the reverse.
Solution first_level(const PlainProblem& blocks, const Parents& parents,
                     const SearchContext& context);
Parents as_parents(Solution solution);

}  // namespace igraphsbm
