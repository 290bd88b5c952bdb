// Rounds of refinement that cool from full heat to none.
#pragma once

#include <utility>

#include "search/context.h"
#include "search/refine.h"
#include "search/solution.h"
#include "search/tuning.h"

namespace igraphsbm {

// The first rounds deepen the hierarchy, and then the other kinds take turns.
Rebuild rebuild_in(int round);

struct Cooling {
  int rounds;
  tuning::round::Temper temper;
  // The rebuilds go on from where these left off.
  int rounds_before = 0;
};

class PlainAnnealer {
 public:
  // The search's share of the progress is spread over `total_rounds`.
  PlainAnnealer(const PlainProblem& problem, int total_rounds, SearchContext& context)
      : problem_(problem), context_(context), round_share_(context.progress_share / total_rounds) {}

  // Each returns the shortest state within `groups`, `start` included. A single round is cold in
  // the first, and hot in the second.
  Solution anneal(Solution start, GroupRange groups, int rounds) const;
  Solution try_out(Solution start, GroupRange groups, int rounds) const {
    return cool_with(std::move(start), groups, {rounds, {}});
  }
  // Its result may be longer than `start`, which no hot round of a good state would beat.
  Solution reheat(Solution start, GroupRange groups, Cooling cooling) const {
    return cool({}, std::move(start), groups, cooling);
  }

  // For `factor` times the rounds that were planned, and for rounds beyond the plan.
  PlainAnnealer stretched(double factor) const { return with_share(round_share_ / factor); }
  PlainAnnealer unreported() const { return with_share(0); }

 private:
  PlainAnnealer with_share(double round_share) const {
    PlainAnnealer other = *this;
    other.round_share_ = round_share;
    return other;
  }
  Solution cool_with(Solution start, GroupRange groups, Cooling cooling) const;
  Solution cool(Solution best, Solution current, GroupRange groups, Cooling cooling) const;

  const PlainProblem& problem_;
  SearchContext& context_;
  double round_share_;
};

}  // namespace igraphsbm
