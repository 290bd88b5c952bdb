#include "search/moves/split.h"

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

#include "search/moves/bisector.h"
#include "search/tuning.h"

namespace igraphsbm {
namespace {

struct Split {
  std::vector<Vertex> nodes;
  // kNoGroup stands for a new group.
  Group target = kNoGroup;
  double delta = std::numeric_limits<double>::infinity();
};

Split best_split(const Partition& partition, Bisector::Halves halves, const SplitRule& rule,
                 TargetFinder& finder, Random& random) {
  if (halves[0].size() < halves[1].size()) std::swap(halves[0], halves[1]);
  Split best;
  for (const std::vector<Vertex>& half : halves) {
    partition.gather_nodes(finder.move(), half);
    const Choice choice = finder.choose(half, {rule.proposals, 0, 0}, random);
    if (choice.delta < best.delta) best = {half, choice.target, choice.delta};
  }
  const double alone = partition.price(finder.move(), partition.groups().vacant());
  if (best.target == kNoGroup || alone < best.delta) best = {std::move(halves[1]), kNoGroup, alone};
  return best;
}

// The cheapest first.
std::vector<Split> find_splits(PlainWorkspace& work, const SplitRule& rule) {
  const Partition& partition = work.partition;
  work.survey(rule.proposals);
  const Labels& live = work.groups_in_order();
  std::vector<Split> splits(live.size());
  std::vector<Bisector> bisectors(work.members());
  const auto evaluate = [&](std::size_t i, int member, Random& random) {
    if (partition.groups().size(live[i]) < 2) return;
    if (work.context.should_stop()) return;
    splits[i] =
        best_split(partition, bisectors[member].bisect(partition, live[i], rule.tries, random),
                   rule, work.finder(member), random);
  };
  work.expect_resizes(0);
  work.evaluate(0, live.size(), evaluate);
  std::stable_sort(splits.begin(), splits.end(),
                   [](const Split& a, const Split& b) { return a.delta < b.delta; });
  return splits;
}

}  // namespace

void split_groups(PlainWorkspace& work, const SplitRule& rule) {
  const PhaseScope phase(work.context.timer, Phase::kSplit);
  Partition& partition = work.partition;
  NodeMove& move = work.finder().move();
  for (const Split& split : find_splits(work, rule)) {
    if (split.nodes.empty() || split.delta >= rule.slack) break;
    if (work.context.should_stop()) break;
    const bool opens = split.target == kNoGroup;
    if (opens && partition.group_count() >= rule.max_groups) continue;
    const Group target = opens ? partition.groups().vacant() : split.target;
    partition.gather_nodes(move, split.nodes);
    if (partition.price(move, target) < (opens ? rule.slack : 0) - tolerance(partition.length())) {
      partition.move(move, target);
    }
  }
}

void split_up_to(PlainWorkspace& work, Group groups) {
  const SplitRule rule{
      tuning::round::kBottom.cuts, {}, std::numeric_limits<double>::infinity(), groups};
  Partition& partition = work.partition;
  while (partition.group_count() < groups && !work.context.should_stop()) split_groups(work, rule);
  NodeMove& move = work.finder().move();
  for (Vertex v = 0; partition.group_count() < groups; ++v) {
    partition.gather_node(move, v);
    if (!partition.is_whole_group(move)) partition.move(move, partition.groups().vacant());
  }
}

}  // namespace igraphsbm
