#include "search/refine.h"

#include <algorithm>
#include <utility>

#include "search/moves/merge.h"
#include "search/moves/neighbourhoods.h"
#include "search/moves/split.h"
#include "search/moves/sweep.h"
#include "search/starts/starts.h"
#include "search/tuning.h"

namespace igraphsbm {
namespace {

void improve_groups(PlainWorkspace& work, GroupRange groups, double heat) {
  using namespace tuning::round;
  const Partition& partition = work.partition;
  const bool is_bottom = partition.problem().is_bottom();
  const Group most = std::min(groups.max, partition.problem().node_count());
  const Group loose_max = most + 1 + most / kGroupsPerSpare;
  split_groups(work, {is_bottom ? kBottomCuts : 1, kHotProposals, heat * kSplitSlack, loose_max});
  const double temperature = heat * kFullTemperature;
  if (heat > 0)
    sweep(work, {kHotProposals, temperature, groups.min}, is_bottom ? kBottomHotPasses : 1);
  if (is_bottom) move_neighbourhoods(work, kHotProposals, temperature, loose_max);
  merge_groups(work, groups, kMergeProposals);
  sweep(work, {kColdProposals, 0, groups.min}, heat > 0 ? 1 : kColdPasses);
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
  Solution fresh = how == Rebuild::kOneMoreLevel
                       ? with_one_more_level(blocks, old, context)
                       : make_start(blocks, kind, upper_range(blocks), context);
  for (int round = 0; round < tuning::rebuild::kRounds; ++round) {
    keep_shorter(fresh, refine(blocks, fresh, upper_range(blocks), {}, context));
  }
  return fresh;
}

}  // namespace

Solution refine_upper(const PlainProblem& blocks, Solution start, Round round,
                      SearchContext& context) {
  if (!context.nested || blocks.node_count() < 3 || context.should_stop()) return start;
  Solution best = std::move(start);
  keep_shorter(best, refine(blocks, best, upper_range(blocks), round, context));
  const bool is_futile = round.rebuild == Rebuild::kByAgglomeration &&
                         blocks.node_count() > tuning::rebuild::kAgglomerateUpTo;
  if (round.rebuild != Rebuild::kNone && !is_futile) {
    keep_shorter(best, rebuilt(blocks, best, round.rebuild, context));
    keep_shorter(best, without_first_level(blocks, best, context));
  }
  return best;
}

Solution refine(const PlainProblem& problem, Solution start, GroupRange groups, Round round,
                SearchContext& context) {
  Solution result;
  double length_above = 0;
  {
    PlainWorkspace work(problem, std::move(start.labels), start.parents, context);
    split_up_to(work, groups.min);
    if (work.partition.group_count() > groups.max)
      merge_groups(work, groups, tuning::round::kMergeProposals);
    if (round.sweeps_first)
      sweep(work, {tuning::round::kColdProposals, 0, groups.min}, tuning::round::kColdPasses);
    if (!context.should_stop()) improve_groups(work, groups, round.heat);
    const Partition& partition = work.partition;
    length_above = partition.length_above();
    result = {partition.labels(), partition.hierarchy().parents(),
              partition.length() - length_above};
  }
  const std::size_t depth = result.parents.size();
  compact(result.labels, result.parents);
  const PhaseScope phase(context.timer, Phase::kLevelAbove);
  const PlainProblem blocks = problem.above(result.labels, context.team);
  // Unless a level was dropped, the length above is known, and costly to compute again.
  Solution above = depth > 0 && depth == result.parents.size()
                       ? as_solution(result.parents, length_above)
                       : first_level(blocks, result.parents, context);
  above = refine_upper(blocks, std::move(above), round, context);
  result.length += above.length;
  result.parents = as_parents(std::move(above));
  return result;
}

}  // namespace igraphsbm
