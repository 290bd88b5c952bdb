#include "search/agglomerate.h"

#include <algorithm>
#include <vector>

#include "search/merge.h"
#include "search/sweep.h"
#include "state/buckets.h"

namespace igraphsbm {
namespace {

// The number of groups after one more stage. The pass stops at both bounds on its way.
Group next_count(Group count, GroupRange groups, double shrink) {
  const auto next = std::min(count - 1, static_cast<Group>(count / shrink + 0.5));
  if (count > groups.max) return std::max(next, groups.max);
  return count > groups.min ? std::max(next, groups.min) : next;
}

// When time has run out: merges groups of one type blindly, in linear time.
Labels pooled(const Layer& layer, Labels labels, Group count) {
  Group groups = label_count(labels);
  Labels pool_of_type(layer.type_count(), kNoGroup);
  Labels merged(groups, kNoGroup);
  for (Vertex v = 0; v < layer.node_count(); ++v) {
    Group& pool = pool_of_type[layer.type(v)];
    Group& target = merged[labels[v]];
    if (pool == kNoGroup) pool = target = labels[v];
    if (target == kNoGroup) target = groups-- > count ? pool : labels[v];
    labels[v] = target;
  }
  return labels;
}

std::vector<Labels> run_stages(const Layer& layer, GroupRange groups, SearchContext& context) {
  std::vector<Labels> stages{identity_labels(layer.node_count())};
  for (Group count = layer.node_count(); count > layer.type_count();) {
    Labels labels;
    if (context.should_stop()) {
      count = count > groups.min ? groups.min : layer.type_count();
      labels = pooled(layer, stages.back(), count);
    } else {
      count = std::max(next_count(count, groups, 2.0), layer.type_count());
      Workspace work(layer, stages.back(), {}, context);
      merge_groups(work, {count, count}, 10);
      settle(work, {4, 0.0, count}, 2);
      labels = work.partition.labels();
    }
    Parents none;
    compact(labels, none);
    stages.push_back(std::move(labels));
  }
  return stages;
}

// Sweeps let a stage cut across the one before, so a group's parent is where most of it went.
Labels majority_parents(const Labels& fine, const Labels& coarse) {
  Labels parents(label_count(fine));
  const Buckets members(fine, static_cast<Group>(parents.size()));
  const Group bound = label_count(coarse);
  Tally votes;
  for (std::size_t r = 0; r < parents.size(); ++r) {
    votes.reset(bound);
    for (const Vertex v : members[r]) votes.add(coarse[v], 1);
    parents[r] = votes.commonest();
  }
  return parents;
}

Parents hierarchy_above(const std::vector<Labels>& stages, std::size_t bottom) {
  const double kChildren = 3.5;
  Parents parents;
  for (std::size_t stage = bottom + 1; stage < stages.size(); ++stage) {
    if (label_count(stages[stage]) * kChildren > label_count(stages[bottom])) continue;
    parents.push_back(majority_parents(stages[bottom], stages[stage]));
    bottom = stage;
  }
  return parents;
}

}  // namespace

Solution agglomerate(const Layer& layer, GroupRange groups, SearchContext& context) {
  const std::vector<Labels> stages = run_stages(layer, groups, context);
  Solution best;
  int setbacks = 0;
  // A flat prior hides small groups, so each stage is judged with a hierarchy in place.
  for (std::size_t stage = stages.size(); stage-- > 0 && setbacks < 3;) {
    if (!groups.contains(label_count(stages[stage]))) continue;
    Solution candidate =
        scored(layer, stages[stage], context.nested ? hierarchy_above(stages, stage) : Parents());
    const bool is_rising = candidate.length > best.length * 1.01;
    setbacks = is_rising ? setbacks + 1 : 0;
    candidate.length -= 0.0 * candidate.group_count();
    keep_shorter(best, std::move(candidate));
    if (context.should_stop()) break;
  }
  best.length += 0.0 * best.group_count();
  return best;
}

}  // namespace igraphsbm
