#include "search/refine.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "search/moves/merge.h"
#include "search/moves/set_moves.h"
#include "search/moves/split.h"
#include "search/moves/sweep.h"
#include "search/starts/starts.h"
#include "search/tuning.h"

namespace igraphsbm {
namespace {

using namespace tuning::round;

const Steps& steps_for(const PlainProblem& problem, Effort effort) {
  const bool is_fast = effort == Effort::kFast;
  if (!problem.is_bottom()) return is_fast ? kFastUpper : kUpper;
  if (!problem.has_only_edges()) return kWithValues;
  return is_fast ? kFastBottom : kBottom;
}

// A small graph has so few chances of a gain that a round often takes none.
bool can_freeze(const PlainProblem& problem, const SearchContext& context) {
  return problem.is_bottom() && context.effort != Effort::kThorough &&
         problem.graph().arc_count() >= kFreezesFromArcs;
}

void split_while_many_do(PlainWorkspace& work, SplitRule rule, int passes) {
  for (int pass = 0; pass < passes; ++pass, rule.slack = 0) {
    const Group before = work.partition.group_count();
    split_groups(work, rule);
    if (work.partition.group_count() < kGrowthWorthAPass * before) return;
  }
}

void improve_groups(PlainWorkspace& work, GroupRange groups, Round round) {
  const PlainProblem& problem = work.partition.problem();
  const Steps& steps = steps_for(problem, work.context.effort);
  const Group most = std::min(groups.max, problem.node_count());
  const Group loose_max = most + 1 + most / kGroupsPerSpare;
  const double temperature = round.heat * kFullTemperature;
  const double slack =
      round.slack * (problem.is_bottom() && work.is_large() ? kLargeSplitSlack : kSplitSlack);
  const SweepRule greedy{steps.for_nodes, 0, groups.min};
  if (round.moves != Moves::kAll) sweep(work, greedy, kColdPasses);
  if (round.moves == Moves::kSweepsOnly) return;
  split_while_many_do(work, {steps.cuts, steps.for_sets, round.heat * slack, loose_max},
                      steps.split_passes);
  if (round.heat > 0) sweep(work, {steps.for_nodes, temperature, groups.min}, steps.hot_passes);
  for (int pass = 0; pass < steps.set_passes && !work.context.should_stop(); ++pass) {
    const SetKind kind = pass % 2 == 0 ? SetKind::kPatch : SetKind::kNeighbourhood;
    const double moved = move_sets(work, kind, steps.for_sets, kSetHeat * temperature, loose_max);
    if (pass > 0 && moved < kShareWorthAPass) break;
  }
  if (work.context.should_stop() && work.partition.group_count() <= groups.max) return;
  merge_groups(work, groups, kMergeProposals);
  sweep(work, greedy, round.heat > 0 ? 1 : steps.cold_passes);
}

// Splits most groups of the first level, and makes the groups as they were a level above them.
Solution with_one_more_level(const PlainProblem& blocks, Solution solution,
                             SearchContext& context) {
  const Group count = solution.group_count();
  GroupRange groups = upper_range(blocks);
  groups.min = std::min(groups.max, 2 * count - count / tuning::rebuild::kGroupsPerUnsplit);
  solution.parents.insert(solution.parents.begin(), identity_labels(count));
  return refine(blocks, std::move(solution), groups, {}, context);
}

Solution without_first_level(const PlainProblem& blocks, const Solution& solution,
                             const SearchContext& context) {
  if (solution.parents.empty()) return first_level(blocks, {}, context);
  return scored(blocks, compose(solution.labels, solution.parents[0]),
                Parents(solution.parents.begin() + 1, solution.parents.end()), context);
}

Solution rebuilt(const PlainProblem& blocks, const Solution& old, Rebuild how,
                 SearchContext& context) {
  const StartKind kind =
      how == Rebuild::kFromClusters ? StartKind::kClusters : StartKind::kAgglomeration;
  Solution fresh = how == Rebuild::kOneMoreLevel || how == Rebuild::kWhereWide
                       ? with_one_more_level(blocks, old, context)
                       : make_start(blocks, kind, upper_range(blocks), context);
  for (int round = 0; round < tuning::rebuild::kRounds; ++round) {
    keep_shorter(fresh, refine(blocks, fresh, upper_range(blocks), {}, context));
  }
  return fresh;
}

bool is_worthwhile(Rebuild how, const PlainProblem& blocks, const Solution& level) {
  using namespace tuning::rebuild;
  if (how == Rebuild::kByAgglomeration) return blocks.node_count() <= kAgglomerateUpTo;
  if (how == Rebuild::kWhereWide) return blocks.node_count() >= kWideFrom * level.group_count();
  return how != Rebuild::kNone;
}

}  // namespace

Solution refine_upper(const PlainProblem& blocks, Solution start, Round round,
                      SearchContext& context) {
  if (!context.nested || blocks.node_count() < 3 || context.should_stop()) return start;
  Solution best = std::move(start);
  keep_shorter(best, refine(blocks, best, upper_range(blocks), round, context));
  if (is_worthwhile(round.rebuild, blocks, best)) {
    keep_shorter(best, rebuilt(blocks, best, round.rebuild, context));
  }
  if (round.rebuild != Rebuild::kNone)
    keep_shorter(best, without_first_level(blocks, best, context));
  return best;
}

Solution refine(const PlainProblem& problem, Solution start, GroupRange groups, Round round,
                SearchContext& context) {
  Solution result;
  double length_above = 0;
  {
    PlainWorkspace work(problem, std::move(start.labels), start.parents, context);
    const double before = work.partition.length();
    split_up_to(work, groups.min);
    if (work.partition.group_count() > groups.max) merge_groups(work, groups, kMergeProposals);
    if (!context.should_stop()) improve_groups(work, groups, round);
    const Partition& partition = work.partition;
    length_above = partition.length_above();
    result = {partition.labels(), partition.hierarchy().parents(),
              partition.length() - length_above,
              round.heat > 0 && can_freeze(problem, context) &&
                  std::abs(partition.length() - before) < kFrozenBelow * std::abs(before)};
  }
  const std::size_t depth = result.parents.size();
  compact(result.labels, result.parents);
  const bool leaves_above = round.moves == Moves::kSweepsOnly || context.should_stop();
  if (leaves_above && depth == result.parents.size()) {
    result.length += length_above;
    return result;
  }
  const PhaseScope phase(context.timer, Phase::kLevelAbove);
  const PlainProblem blocks = problem.above(result.labels, context.team);
  // Unless a level was dropped, the length above is known, and costly to compute again.
  Solution above = depth > 0 && depth == result.parents.size()
                       ? as_solution(result.parents, length_above)
                       : first_level(blocks, result.parents, context);
  // No later round will come to rebuild the hierarchy.
  if (result.is_frozen && context.nested && blocks.node_count() > 2) {
    keep_shorter(above, make_start(blocks, StartKind::kClusters, upper_range(blocks), context));
    round = {0, Rebuild::kByAgglomeration};
  }
  above = refine_upper(blocks, std::move(above), {round.heat, round.rebuild}, context);
  result.length += above.length;
  result.parents = as_parents(std::move(above));
  return result;
}

}  // namespace igraphsbm
