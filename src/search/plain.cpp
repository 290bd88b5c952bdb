#include "search/plain.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <map>
#include <utility>

#include "search/annealer.h"
#include "search/deepen.h"
#include "search/local_order.h"
#include "search/moves/degree_cuts.h"
#include "search/overlap/tuning.h"
#include "search/plan.h"
#include "search/refine.h"
#include "search/starts/clusters.h"
#include "search/starts/starts.h"
#include "search/tuning.h"
#include "util/buffer.h"

namespace igraphsbm {
namespace {

// Most of what lies inside clear groups is found by their splits, so the dearer methods come last.
Solution finish_clear(Champion champion, const PlainAnnealer& annealer, int rounds) {
  const GroupRange groups = champion.context().groups;
  champion.adopt_if_shorter(annealer.anneal(champion.best(), groups, rounds));
  const double annealed = champion.best().length;
  look_inside(champion);
  const double gain = annealed - champion.best().length;
  if (gain == 0) return std::move(champion).take();
  const bool is_new = gain > tuning::deepening::kGainWorthAnAnneal * annealed;
  return annealer.unreported().anneal(std::move(champion).take(), groups,
                                      is_new ? std::max(2, rounds / 2) : 1);
}

// The rounds cut by degree only by chance. Where they have missed much, the cuts are annealed.
Solution with_degree_cuts(const PlainProblem& problem, Solution best, const PlainAnnealer& annealer,
                          int rounds, SearchContext& context) {
  using namespace tuning::deepening;
  if (context.should_stop()) return best;
  Solution cut;
  {
    PlainWorkspace work(problem, best.labels, best.parents, context);
    cut_by_degrees(work);
    const Partition& partition = work.partition;
    cut = {partition.labels(), partition.hierarchy().parents(), partition.length()};
  }
  if (best.length - cut.length < std::max(kRealGain, kGainWorthAnAnneal * best.length)) return best;
  compact(cut.labels, cut.parents);
  keep_shorter(best, annealer.unreported().anneal(std::move(cut), context.groups, rounds));
  return best;
}

Solution finish_faint(Champion champion, const PlainAnnealer& annealer, const Plan& plan) {
  const SearchContext& context = champion.context();
  look_everywhere(champion);
  look_inside(champion);
  const bool is_short = plan.starts == 1 && context.effort == Effort::kDefault;
  const double factor = is_short ? tuning::effort::kFaintRoundsFactor : 1;
  return annealer.stretched(factor).anneal(
      std::move(champion).take(), context.groups,
      static_cast<int>(std::lround(factor * plan.final_rounds)));
}

// `clusters` are the stages of the first start.
Solution from_scratch(const PlainProblem& problem, std::vector<Labels> clusters,
                      SearchContext& context) {
  const Plan plan = plan_for(problem.graph(), context.effort);
  const PlainAnnealer annealer(problem, plan.total_rounds(), context);
  const auto tried = [&](Solution rough) {
    return annealer.try_out(std::move(rough), context.groups, plan.trial_rounds);
  };
  Champion champion(
      problem, tried(start_from_clusters(problem, std::move(clusters), context.groups, context)),
      {}, context);
  for (int turn = 1; turn < plan.starts && !context.should_stop(); ++turn) {
    const StartKind kind = turn % 2 == 0 ? StartKind::kClusters : StartKind::kAgglomeration;
    champion.adopt_if_shorter(tried(make_start(problem, kind, context.groups, context)));
  }
  if (context.should_stop()) return std::move(champion).take();
  const bool is_faint = champion.is_faint();
  Solution best = is_faint ? finish_faint(std::move(champion), annealer, plan)
                           : finish_clear(std::move(champion), annealer, plan.final_rounds);
  if (!is_faint && !has_uneven_degrees(problem.graph())) return best;
  return with_degree_cuts(problem, std::move(best), annealer, plan.final_rounds, context);
}

Solution solution_of(const PlainProblem& problem, const Labelling& labelling,
                     const SearchContext& context) {
  return scored(problem, labelling.membership, context.nested ? labelling.parents : Parents(),
                context);
}

template <class Rounds>
Parents improve_hierarchy(const PlainProblem& blocks, const Parents& start, const Rounds& rounds,
                          SearchContext& context) {
  if (!context.nested || blocks.node_count() == 0) return {};
  const PhaseScope phase(context.timer, Phase::kLevelAbove);
  Solution best = first_level(blocks, start, context);
  for (const Round round : rounds) best = refine_upper(blocks, std::move(best), round, context);
  return as_parents(std::move(best));
}

}  // namespace

Labelling search_plain(const PlainProblem& problem, SearchContext& context) {
  if (problem.node_count() == 0) return {};
  const BufferRecycling recycling;
  std::vector<Labels> clusters = cluster_stages(problem.graph(), problem.coarsest(), context);
  // There is no time to see whether any stage is shorter than no groups at all.
  if (context.should_stop() && context.groups.contains(problem.type_count()))
    return {problem.coarsest(), {}, {}};
  const LocalOrder order = [&] {
    const PhaseScope phase(context.timer, Phase::kBuild);
    return LocalOrder(problem, clusters, context.team);
  }();
  context.team.for_each(clusters.size(), [&](std::size_t stage, int /*member*/) {
    clusters[stage] = compacted(order.inward(clusters[stage]));
  });
  Solution best = from_scratch(order.problem(), std::move(clusters), context);
  best.labels = order.outward(best.labels);
  compact(best.labels, best.parents);
  return as_labelling(std::move(best));
}

Labelling quick_plain(const Network& network, Objective objective, const Labels& types,
                      SearchContext& context) {
  SearchContext quick = context;
  quick.random = Random(context.random.next());
  quick.effort = Effort::kFast;
  quick.progress_share = 0;
  return search_plain({network, objective, types}, quick);
}

Labelling refine_plain(const PlainProblem& problem, const Labelling& start,
                       SearchContext& context) {
  if (problem.node_count() == 0) return {};
  const BufferRecycling recycling;
  const int rounds = plan_for(problem.graph(), context.effort).final_rounds;
  return as_labelling(PlainAnnealer(problem, rounds, context)
                          .anneal(solution_of(problem, start, context), context.groups, rounds));
}

Labelling resume_plain(const PlainProblem& problem, const Labelling& start, Annealing annealing,
                       SearchContext& context) {
  using tuning::round::kLaterTempers;
  using tuning::round::kLongTemper;
  if (problem.node_count() == 0) return {};
  const BufferRecycling recycling;
  const PlainAnnealer annealer(problem, annealing.anneals * annealing.rounds, context);
  Solution best = start.parents.empty() ? start_at(problem, start.membership, {}, context)
                                        : solution_of(problem, start, context);
  if (!context.groups.contains(best.group_count()))
    best = refine(problem, std::move(best), context.groups, {}, context);
  for (int i = 0; i < annealing.anneals && !context.should_stop(); ++i) {
    const int number = annealing.first + i;
    Cooling cooling{annealing.rounds, kLaterTempers[number % kLaterTempers.size()],
                    number * annealing.rounds};
    if (annealing.origin == Origin::kForeign && i == 0) cooling = {annealing.rounds, {}};
    if (annealing.origin == Origin::kToMelt) cooling = {annealing.rounds, kLongTemper};
    keep_shorter(best, annealer.reheat(best, context.groups, cooling));
    best.is_frozen = false;
  }
  return as_labelling(std::move(best));
}

std::vector<Labelling> scan_plain(const PlainProblem& problem, const Labelling& best,
                                  const std::vector<Group>& group_counts, SearchContext& context) {
  if (problem.node_count() == 0) return std::vector<Labelling>(group_counts.size());
  std::map<Group, Solution> fits;
  for (const Group count : group_counts) fits[count] = {};
  const int rounds = std::max(
      tuning::effort::kFewestScanRounds,
      plan_for(problem.graph(), context.effort).final_rounds / tuning::effort::kScanRoundsDivisor);
  const PlainAnnealer annealer(problem, 2 * rounds * static_cast<int>(fits.size()), context);

  const Solution anchor = solution_of(problem, best, context);
  const auto walk = [&](Solution current, auto first, auto last) {
    for (; first != last; ++first) {
      auto& [count, fit] = *first;
      if (fit.labels.empty() || !context.should_stop())
        keep_shorter(fit, annealer.anneal(std::move(current), {count, count}, rounds));
      current = fit;
    }
    return current;
  };
  // Out from the best fit to each end, and back, so that each count is reached from both sides.
  const auto above = fits.upper_bound(anchor.group_count());
  const auto below = std::make_reverse_iterator(above);
  walk(walk(anchor, below, fits.rend()), fits.begin(), above);
  walk(walk(anchor, above, fits.end()), fits.rbegin(), below);

  std::vector<Labelling> labellings;
  labellings.reserve(group_counts.size());
  for (const Group count : group_counts) labellings.push_back(as_labelling(fits[count]));
  return labellings;
}

Parents refine_hierarchy(const PlainProblem& blocks, const Parents& start, SearchContext& context) {
  return improve_hierarchy(blocks, start, std::array{Round{}}, context);
}

Parents stir_hierarchy(const PlainProblem& blocks, const Parents& start, double heat, int stage,
                       SearchContext& context) {
  if (!context.nested || blocks.node_count() < 3) return {};
  const PhaseScope phase(context.timer, Phase::kLevelAbove);
  using tuning::race::kHierarchyRounds;
  Solution current = first_level(blocks, start, context);
  for (int round = stage * kHierarchyRounds; round < (stage + 1) * kHierarchyRounds; ++round) {
    current =
        refine(blocks, std::move(current), upper_range(blocks), {heat, rebuild_in(round)}, context);
  }
  return as_parents(std::move(current));
}

Parents search_hierarchy(const PlainProblem& blocks, const Parents& start, SearchContext& context) {
  constexpr std::array kRounds{Round{0, Rebuild::kFromClusters},
                               Round{1, Rebuild::kByAgglomeration},
                               Round{0.5, Rebuild::kOneMoreLevel}, Round{}};
  return improve_hierarchy(blocks, start, kRounds, context);
}

}  // namespace igraphsbm
