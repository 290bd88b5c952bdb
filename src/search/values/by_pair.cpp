#include "search/values/by_pair.h"

#include <utility>

#include "search/annealer.h"
#include "search/assortative/assortative.h"
#include "search/champion.h"
#include "search/plan.h"
#include "search/starts/clusters.h"
#include "search/starts/starts.h"
#include "search/values/value_starts.h"

namespace igraphsbm {
namespace {

using namespace tuning::by_pair;

void look_afresh(const PlainProblem& problem, ValueStarts& starts, Champion& champion,
                 SearchContext& context) {
  const Labels roles = starts.roles({}, champion.is_faint());
  if (!roles.empty()) {
    Solution rough = start_at(problem, roles, champion.best(), context);
    if (champion.is_faint(rough)) {
      champion.challenge_with_fewer(roles);
    } else {
      champion.challenge(std::move(rough));
    }
  }
  starts.for_each_highlight(champion.is_faint(), [&](const Graph& edges) {
    std::vector<Labels> stages = cluster_stages(edges, problem.coarsest(), context);
    stages.push_back(problem.coarsest());
    champion.challenge(best_stage(problem, stages, context.groups, context));
    if (champion.is_faint()) champion.challenge(quick_communities(edges, nullptr, context));
  });
}

// For a structure that crosses the groups so far, or lies inside them.
void look_within(ValueStarts& starts, Champion& champion) {
  for (int turn = 0; turn < tuning::deepening::kMostTurns; ++turn) {
    if (champion.best().group_count() == 1) return;
    const double before = champion.best().length;
    if (champion.is_faint()) champion.mend();
    const Labels roles = starts.roles(champion.best().labels, false);
    champion.challenge(champion.is_faint() ? champion.propagated(roles) : roles);
    if (champion.best().length > before - kGainWorthATurn * champion.problem().node_count()) return;
  }
}

}  // namespace

Labelling search_by_pair(const Network& network, const PlainProblem& problem,
                         const Labelling& blind, SearchContext& context) {
  const ValueProblem* values = problem.values();
  ValueStarts starts(network, problem.graph(),
                     values != nullptr ? values->columns() : std::vector{&network.layers()},
                     context);
  Champion champion(problem, scored(problem, blind.membership, blind.parents, context),
                    starts.arc_kinds(), context);
  look_afresh(problem, starts, champion, context);
  if (context.effort != Effort::kFast) look_within(starts, champion);
  const int rounds = by_pair_rounds(plan_for(problem.graph(), context.effort).final_rounds);
  return as_labelling(PlainAnnealer(problem, rounds, context)
                          .anneal(std::move(champion).take(), context.groups, rounds));
}

}  // namespace igraphsbm
