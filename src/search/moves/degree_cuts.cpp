#include "search/moves/degree_cuts.h"

#include <algorithm>
#include <limits>
#include <vector>

#include "search/moves/half_counts.h"

namespace igraphsbm {
namespace {

// The members up to the best threshold. Empty if all have the same degrees.
std::vector<Vertex> below_best_threshold(const Partition& partition, Group group,
                                         HalfCounts& counts) {
  const Span<Vertex> members = partition.members(group);
  counts.load(partition, group);
  double lowest = std::numeric_limits<double>::infinity();
  int best_side = kOut;
  Count threshold = -1;
  for (int side = 0; side < partition.groups().sides(); ++side) {
    const auto degree = [&](std::int32_t i) { return counts.ends(i)[side]; };
    Labels order = identity_labels(static_cast<Group>(members.size()));
    std::stable_sort(order.begin(), order.end(),
                     [&](std::int32_t i, std::int32_t j) { return degree(i) < degree(j); });
    HalfOf cut(members.size(), 0);
    counts.count(cut);
    double price = 0;
    for (auto next = order.begin(); degree(*next) < degree(order.back()); ++next) {
      price += counts.price_flip(*next);
      counts.flip(*next);
      cut[*next] = 1;
      if (degree(next[1]) == degree(*next) || price >= lowest) continue;
      lowest = price;
      best_side = side;
      threshold = degree(*next);
    }
  }
  std::vector<Vertex> below;
  for (std::int32_t i = 0; i < static_cast<std::int32_t>(members.size()); ++i) {
    if (counts.ends(i)[best_side] <= threshold) below.push_back(members[i]);
  }
  return below;
}

}  // namespace

void cut_by_degrees(PlainWorkspace& work) {
  const PhaseScope phase(work.context.timer, Phase::kSplit);
  Partition& partition = work.partition;
  NodeMove& move = work.finder().move();
  HalfCounts counts;
  for (const Group r : partition.groups().live_groups()) {
    if (work.context.should_stop()) return;
    const std::vector<Vertex> below = below_best_threshold(partition, r, counts);
    if (below.empty()) continue;
    partition.gather_nodes(move, below);
    const Group fresh = partition.groups().vacant();
    if (partition.price(move, fresh) < -tolerance(partition.length())) partition.move(move, fresh);
  }
}

}  // namespace igraphsbm
