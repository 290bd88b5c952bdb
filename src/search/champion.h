// The best solution so far, and the rivals that other methods send against it.
#pragma once

#include <utility>

#include "search/context.h"
#include "search/solution.h"
#include "search/values/kinds.h"

namespace igraphsbm {

// It never gets longer, and stays within context.groups.
class Champion {
 public:
  // Belief propagation tells `kinds` of arcs apart.
  Champion(const PlainProblem& problem, Solution best, EdgeKinds kinds, SearchContext& context);

  const PlainProblem& problem() const { return problem_; }
  SearchContext& context() const { return context_; }
  const Solution& best() const { return best_; }
  Solution take() && { return std::move(best_); }

  // Whether its groups leave a typical vertex in doubt, so that the methods for faint structure may
  // find quite other ones. The vertex's degree is no evidence of them.
  bool is_faint() const { return is_faint(best_); }
  bool is_faint(const Solution& solution) const;

  // Whether the rival, after a round, gave a real gain. Labels may be empty.
  bool challenge(const Labels& labels);
  bool challenge(Solution rival);
  // With no round.
  void adopt_if_shorter(const Labels& labels);
  void adopt_if_shorter(Solution rival);

  // What belief propagation makes of compact labels, or the same if they are too many for it.
  Labels propagated(const Labels& labels) const;
  // For compact labels with too many groups: merges them one by one, with belief propagation
  // between, and makes the shortest stage a rival. A round's greedy merges would leave nothing.
  void challenge_with_fewer(const Labels& labels);
  // With the same number of groups, and then with fewer or more for as long as that pays. Belief
  // propagation shifts every boundary to suit, which no single merge or split can.
  void mend();

 private:
  // Empty if that number of groups is out of reach.
  Labels mended(const Solution& start, Group count);

  const PlainProblem& problem_;
  SearchContext& context_;
  EdgeKinds kinds_;
  Solution best_;
  double length_of_noise_;
  // An isolated vertex is neither evidence nor in doubt.
  Vertex linked_nodes_;
  bool is_cool_ = false;
};

}  // namespace igraphsbm
