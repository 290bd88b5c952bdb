#include "search/values/by_pair.h"

#include <cmath>
#include <utility>

#include "search/annealer.h"
#include "search/assortative/assortative.h"
#include "search/champion.h"
#include "search/plan.h"
#include "search/starts/clusters.h"
#include "search/starts/stages.h"
#include "search/starts/starts.h"
#include "search/starts/tuning.h"
#include "search/values/tuning.h"
#include "search/values/value_starts.h"
#include "state/values/pair_values.h"

namespace igraphsbm {
namespace {

using namespace tuning::by_pair;

bool has_many_groups(const Champion& champion) {
  return champion.best().group_count() > tuning::beliefs::kMostGroups;
}

// A few faint groups are no match for many that the edges show.
bool has_room_for_faint(const Champion& champion) {
  return champion.is_faint() && !has_many_groups(champion);
}

// Whether the values are shorter by pair at some level of the solution.
bool follows_groups(const PlainProblem& problem, const Solution& solution) {
  const ValueProblem* const values = problem.values();
  if (values == nullptr) return true;
  Labels labels = solution.labels;
  const auto label_of = [&](std::size_t h) { return labels[values->network().vertex_of(h)]; };
  for (std::size_t level = 0;; labels = compose(std::move(labels), solution.parents[level++])) {
    if (PairValues::length_of(*values, label_count(labels), label_of) < -kSameLength) return true;
    if (level == solution.parents.size()) return false;
  }
}

void look_afresh(ValueStarts& starts, Champion& champion) {
  const PlainProblem& problem = champion.problem();
  SearchContext& context = champion.context();
  const Labels roles =
      starts.roles({}, has_many_groups(champion) ? Strength::kClear : Strength::kFaint).alone;
  if (!roles.empty()) {
    Solution rough = start_at(problem, roles, champion.best(), context);
    if (!has_many_groups(champion) && champion.is_faint(rough)) {
      champion.challenge_with_fewer(roles);
    } else {
      champion.challenge(std::move(rough));
    }
  }
  starts.for_each_highlight(has_room_for_faint(champion), [&](const Graph& edges) {
    champion.challenge(Stages(problem, cluster_stages(edges, problem.coarsest(), context),
                              Stages::Nesting::kStrict, context.groups, context)
                           .best());
    if (has_room_for_faint(champion))
      champion.challenge(quick_communities(edges, nullptr, context));
  });
}

// For a structure that crosses the groups so far, or lies inside them. Among many groups, that is
// left to their splits.
void look_within(ValueStarts& starts, Champion& champion) {
  for (int turn = 0; turn < tuning::deepening::kMostTurns; ++turn) {
    if (champion.best().group_count() == 1 || has_many_groups(champion)) return;
    const double before = champion.best().length;
    // Values that say nothing of the groups so far cannot mend them.
    const bool is_idle = can_trust_starts(champion.problem().graph(), champion.context()) &&
                         !follows_groups(champion.problem(), champion.best());
    if (has_room_for_faint(champion) && !is_idle) champion.mend();
    const Labels roles = starts.roles(champion.best().labels, Strength::kRising).within;
    champion.challenge(has_room_for_faint(champion) ? champion.propagated(roles) : roles);
    if (champion.best().length > before - kGainWorthATurn * champion.problem().node_count()) return;
  }
}

// The earlier groups, or the best rival that the values suggest.
Solution best_start(const Network& network, const PlainProblem& problem, const Labelling& earlier,
                    SearchContext& context) {
  const ValueProblem* values = problem.values();
  ValueStarts starts(network, problem.graph(),
                     values != nullptr ? values->columns() : std::vector{&network.layers()},
                     context);
  Champion champion(problem, scored(problem, earlier.membership, earlier.parents, context),
                    starts.arc_kinds(), context);
  if (has_many_groups(champion)) {
    const Labels finer = starts.roles(earlier.membership, Strength::kClear).within;
    // Those groups explain all that the values show.
    if (finer.empty()) return std::move(champion).take();
    champion.adopt_if_shorter(finer);
  }
  look_afresh(starts, champion);
  if (context.effort != Effort::kFast) look_within(starts, champion);
  return std::move(champion).take();
}

}  // namespace

Labelling search_by_pair(const Network& network, const PlainProblem& problem,
                         const Labelling& earlier, double to_beat, SearchContext& context) {
  const int rounds = (plan_for(problem.graph(), context.effort).final_rounds + kRoundsDivisor - 1) /
                     kRoundsDivisor;
  const PlainAnnealer annealer(problem, rounds, context);
  Solution best = best_start(network, problem, earlier, context);
  if (can_trust_starts(problem.graph(), context) && !follows_groups(problem, best)) {
    context.control.advance(context.progress_share);
    return as_labelling(std::move(best));
  }
  const double started = best.length;
  best = annealer.anneal(std::move(best), context.groups, rounds);
  if (std::abs(best.length - to_beat) < kLevelWithin * (started - best.length))
    best = annealer.unreported().anneal(std::move(best), context.groups, rounds);
  return as_labelling(std::move(best));
}

}  // namespace igraphsbm
