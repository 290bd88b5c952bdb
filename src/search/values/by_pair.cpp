#include "search/values/by_pair.h"

#include <utility>

#include "search/annealer.h"
#include "search/assortative/assortative.h"
#include "search/plan.h"
#include "search/starts/clusters.h"
#include "search/starts/starts.h"
#include "search/values/value_starts.h"

namespace igraphsbm {
namespace {

using namespace tuning::by_pair;

class PairSearch {
 public:
  PairSearch(const Network& network, const PlainProblem& problem, SearchContext& context)
      : problem_(problem),
        context_(context),
        starts_(network, problem.graph(),
                problem.values() != nullptr ? problem.values()->columns()
                                            : std::vector{&network.layers()},
                context) {}

  Solution run(const Labelling& blind) && {
    const Plan plan = plan_for(problem_.graph(), context_.effort);
    const int rounds = std::max(2, static_cast<int>(plan.final_rounds * kRoundShare));
    best_ = scored(problem_, blind.membership, blind.parents, context_);
    challenge(best_);
    look();
    return PlainAnnealer(problem_, rounds, context_)
        .anneal(std::move(best_), context_.groups, rounds);
  }

 private:
  void look() {
    for (const Labels& roles : starts_.roles({})) challenge(roles);
    for (const Graph& side : starts_.take_crowded_sides()) {
      challenge(best_stage(problem_, cluster_stages(side, problem_.coarsest(), context_),
                           context_.groups, context_));
      if (kNucleate) challenge(quick_communities(side, nullptr, context_));
    }
    if (kAgglomerate)
      challenge(make_start(problem_, StartKind::kAgglomeration, context_.groups, context_));
    for (int turn = 0; turn < kMostTurns && best_.group_count() > 1; ++turn) {
      const Labels known = best_.labels;
      const double before = best_.length;
      for (const Labels& roles : starts_.roles(known)) challenge(intersection(roles, known));
      if (best_.length > before - tuning::deepening::kRealGain) break;
    }
  }

  void challenge(const Labels& labels) {
    if (!labels.empty()) challenge(start_at(problem_, labels, best_, context_));
  }

  void challenge(Solution rival) {
    if (context_.should_stop()) return;
    if (rival.length > best_.length + kHopelessLag * problem_.node_count()) return;
    keep_shorter(best_,
                 refine(problem_, std::move(rival), context_.groups, {kTrialHeat}, context_));
  }

  const PlainProblem& problem_;
  SearchContext& context_;
  ValueStarts starts_;
  Solution best_;
};

}  // namespace

Labelling search_by_pair(const Network& network, const PlainProblem& problem,
                         const Labelling& blind, SearchContext& context) {
  return as_labelling(PairSearch(network, problem, context).run(blind));
}

}  // namespace igraphsbm
