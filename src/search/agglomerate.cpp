#include "search/agglomerate.h"

#include <algorithm>
#include <utility>

#include "search/merge.h"
#include "search/sweep.h"

namespace igraphsbm {
namespace {

constexpr int kMergeProposals = 10;
constexpr int kSweepProposals = 4;
constexpr int kPasses = 2;

Group next_count(Group count, GroupRange groups) {
  const Group half = (count + 1) / 2;
  if (count > groups.max) return std::max(half, groups.max);
  return count > groups.min ? std::max(half, groups.min) : half;
}

}  // namespace

std::vector<Labels> agglomeration_stages(const Layer& layer, GroupRange groups,
                                         SearchContext& context) {
  std::vector<Labels> stages{identity_labels(layer.node_count())};
  for (Group count = layer.node_count(); count > layer.type_count();) {
    if (context.should_stop()) return {};
    count = std::max(next_count(count, groups), layer.type_count());
    Workspace work(layer, stages.back(), {}, context);
    merge_groups(work, {count, count}, kMergeProposals);
    settle(work, {kSweepProposals, 0.0, count}, kPasses);
    stages.push_back(compacted(work.partition.labels()));
  }
  return stages;
}

}  // namespace igraphsbm
