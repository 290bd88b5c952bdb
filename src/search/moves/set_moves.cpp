#include "search/moves/set_moves.h"

#include <algorithm>
#include <vector>

#include "search/tuning.h"

namespace igraphsbm {

double move_sets(PlainWorkspace& work, SetKind kind, Proposals proposals, double temperature,
                 Group max_groups) {
  const PhaseScope phase(work.context.timer, Phase::kSets);
  Partition& partition = work.partition;
  work.survey(proposals);
  const NodeSets sets(partition, work.groups_in_order(), kind, work.context.random.next(),
                      work.team());
  const ChoiceRule rule{proposals, -tolerance(partition.length()), temperature};
  std::vector<Choice> choices(sets.size());
  double moved = 0;
  NodeMove& move = work.finder().move();
  for (std::size_t first = 0; first < sets.size() && !work.context.should_stop();
       first += tuning::batches::kSets) {
    const std::size_t last = std::min(sets.size(), first + tuning::batches::kSets);
    const Group new_group = partition.groups().vacant();
    work.evaluate(first, last, [&](std::size_t i, int member, Random& random) {
      sets.prefetch_after(i, partition.problem().graph());
      TargetFinder& finder = work.finder(member);
      partition.gather_nodes(finder.move(), sets[i]);
      // Whole groups are left to the merges, which keep to the bounds.
      if (partition.is_whole_group(finder.move())) return;
      choices[i] = finder.choose(sets[i], rule, random, new_group);
    });
    for (std::size_t i = first; i < last; ++i) {
      if (choices[i].target == kNoGroup) continue;
      const bool opens = choices[i].target == new_group;
      if (opens && partition.group_count() >= max_groups) continue;
      const Group target = opens ? partition.groups().vacant() : choices[i].target;
      partition.gather_nodes(move, sets[i]);
      if (partition.is_whole_group(move) || partition.price(move, target) >= choices[i].ceiling)
        continue;
      partition.move(move, target);
      ++moved;
    }
  }
  return moved / static_cast<double>(sets.size() + 1);
}

}  // namespace igraphsbm
