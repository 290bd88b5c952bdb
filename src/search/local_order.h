// A problem with its vertices renumbered, so that those of one group lie together in memory.
#pragma once

#include <vector>

#include "state/plain/problem.h"

namespace igraphsbm {

// The search works group by group. On a large graph each scattered vertex costs it several misses
// of the cache and of the page table, which take longer than all the rest.
class LocalOrder {
 public:
  // `stages` are ever coarser compact partitions of the vertices. The problem may follow no values.
  LocalOrder(const PlainProblem& problem, const std::vector<Labels>& stages, Team& team);

  const PlainProblem& problem() const { return problem_; }
  // Labels of the original vertices as labels of the renumbered ones, and back.
  Labels inward(const Labels& labels) const { return compose(old_numbers_, labels); }
  Labels outward(const Labels& labels) const { return compose(inverse(old_numbers_), labels); }

 private:
  Labels old_numbers_;
  PlainProblem problem_;
};

}  // namespace igraphsbm
