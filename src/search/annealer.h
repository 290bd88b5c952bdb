// Rounds of refinement that cool from full heat to none.
#pragma once

#include "search/context.h"
#include "search/refine.h"
#include "search/solution.h"

namespace igraphsbm {

// The kinds take turns, from the second round.
Rebuild rebuild_in(int round);

class PlainAnnealer {
 public:
  // The search's share of the progress is spread over `total_rounds`.
  PlainAnnealer(const PlainProblem& problem, int total_rounds, SearchContext& context)
      : problem_(problem), context_(context), round_share_(context.progress_share / total_rounds) {}

  // Returns the shortest state within `groups`, `start` included.
  Solution anneal(Solution start, GroupRange groups, int rounds) const;
  // Counts rounds that will not be made as progress.
  void skip(int rounds) const { context_.control.advance(round_share_ * rounds); }

 private:
  const PlainProblem& problem_;
  SearchContext& context_;
  double round_share_;
};

}  // namespace igraphsbm
