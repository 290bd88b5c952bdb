#include "search/refine.h"

#include <algorithm>
#include <utility>

#include "search/agglomerate.h"
#include "search/merge.h"
#include "search/split.h"
#include "search/sweep.h"

namespace igraphsbm {
namespace {

void refine_groups(Workspace& work, GroupRange groups, Round round) {
  const Partition& partition = work.partition;
  split_up_to(work, groups.min);
  // At the upper bound a few more groups are let in, so that a split can trade with a merge.
  const Group most = std::min(groups.max, partition.layer().node_count());
  split_groups(work, {1, 6, round.heat * 10.0, most + 1 + most / 8});
  for (int i = 0; round.heat > 0 && i < 2; ++i) {
    sweep(work, {4, round.heat * 1.0, groups.min});
  }
  settle(work, {6, 0, groups.min}, round.heat > 0 ? 1 : 3);
  merge_groups(work, groups, 12);
}

// The same hierarchy with its first level left out.
Solution without_first_level(const Layer& blocks, const Solution& solution) {
  if (solution.parents.empty()) return first_level(blocks, {});
  return scored(blocks, compose(solution.labels, solution.parents[0]),
                Parents(solution.parents.begin() + 1, solution.parents.end()));
}

}  // namespace

Solution first_level(const Layer& blocks, const Parents& parents) {
  if (parents.empty()) return scored(blocks, Labels(blocks.node_count(), 0), {});
  return scored(blocks, parents[0], Parents(parents.begin() + 1, parents.end()));
}

Parents as_parents(Solution solution) {
  const Group groups = solution.group_count();
  if (groups > 1 && static_cast<std::size_t>(groups) < solution.labels.size()) {
    solution.parents.insert(solution.parents.begin(), std::move(solution.labels));
  }
  return std::move(solution.parents);
}

Solution refine_upper(const Layer& blocks, Solution start, Round round, SearchContext& context) {
  if (!context.nested || blocks.node_count() < 3 || context.should_stop()) return start;
  // A level of singletons only costs, so it is never a candidate.
  const GroupRange groups{1, blocks.node_count() - 1};
  Solution best = std::move(start);
  keep_shorter(best, refine(blocks, best, groups, {round.heat * 1.0, false}, context));
  if (round.rebuilds) {
    Solution rebuilt = agglomerate(blocks, groups, context);
    for (int i = 0; i < 2; ++i) {
      keep_shorter(rebuilt, refine(blocks, rebuilt, groups, {}, context));
    }
    keep_shorter(best, std::move(rebuilt));
  }
  keep_shorter(best, without_first_level(blocks, best));
  return best;
}

Solution refine(const Layer& layer, Solution start, GroupRange groups, Round round,
                SearchContext& context) {
  Solution result;
  {
    Workspace work(layer, std::move(start.labels), start.parents, context);
    refine_groups(work, groups, round);
    const Hierarchy& hierarchy = work.partition.hierarchy();
    result = {work.partition.labels(), hierarchy.parents(),
              work.partition.length() - hierarchy.length_above()};
  }
  compact(result.labels, result.parents);
  const Layer blocks(layer.graph().quotient(result.labels, result.group_count()), layer.encoding());
  Solution above = refine_upper(blocks, first_level(blocks, result.parents), round, context);
  result.length += above.length;
  result.parents = as_parents(std::move(above));
  return result;
}

}  // namespace igraphsbm
