// Nucleation, and rounds of moves that cool, for PP.
#pragma once

#include <utility>

#include "search/assortative/sweep.h"
#include "search/solution.h"
#include "search/starts/spectrum.h"
#include "search/tuning.h"

namespace igraphsbm::assortative {

// It keeps the shortest state that it has seen.
class CommunityAnnealer {
 public:
  // With `wants_dense`, every community must have the inner edges that chance gives it.
  CommunityAnnealer(const CommunityProblem& problem, const Labels& types, bool wants_dense,
                    SearchContext& context);

  const CommunityProblem& problem() const { return problem_; }
  SearchContext& context() const { return context_; }
  // Its length is infinite if no state within the limits has been seen.
  const Solution& best() const { return best_; }

  void offer(Labels labels) { offer(Communities(problem_, compacted(std::move(labels)))); }
  // Whether the labels, after a round, gave a real gain. They may be empty. They get no round if
  // they are behind by more than `lag` for each node.
  bool try_out(const Labels& labels, double lag = tuning::deepening::kHopelessLag);
  void anneal(Labels labels, int rounds);
  // From single vertices and, if no order appears among those, from the graph's spectrum.
  void from_scratch(int rounds, const Spectrum* spectrum);

  // Greedy moves would freeze weak structure into noise. At the posterior's temperature small
  // communities keep forming and melting, until the true ones grow at the cost of the rest.
  Solution nucleate(Labels labels) const;

 private:
  Labels quenched(Labels labels) const;
  Labels spectral_clusters(const Spectrum& spectrum) const;
  double barrier() const;
  Labels refine(const Labels& start, double temperature);
  void offer(const Communities& state);

  const CommunityProblem& problem_;
  const Labels& types_;
  SearchContext& context_;
  Limits limits_;
  Solution best_;
  double last_length_ = 0;
};

}  // namespace igraphsbm::assortative
