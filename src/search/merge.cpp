#include "search/merge.h"

#include <limits>
#include <queue>
#include <tuple>
#include <vector>

#include "state/buckets.h"

namespace igraphsbm {
namespace {

struct Merge {
  double delta;
  Group source;
  Group target;

  // The queue's top is the cheapest. Ties are broken, so that no library can order them otherwise.
  bool operator<(const Merge& other) const {
    return std::tie(other.delta, other.source) < std::tie(delta, source);
  }
};

// Each group's best partner. Proposals can all miss, so another group of its type is always tried.
std::vector<Merge> find_partners(Workspace& work, int proposals) {
  constexpr std::size_t kBatch = 2048;
  const Partition& partition = work.partition;
  const Labels live = work.live_groups();
  const auto type_of = [&](std::size_t i) {
    return partition.layer().type(partition.members(live[i])[0]);
  };
  const Buckets by_type(live.size(), partition.layer().type_count(), type_of);
  const ChoiceRule rule{proposals, std::numeric_limits<double>::infinity(), 0};
  std::vector<Merge> merges(live.size());
  const auto study = [&](std::size_t i, int member, Random& random) {
    const Span<std::int32_t> peers = by_type[type_of(i)];
    Group peer = live[peers[peers.size() > 1 ? random.below(peers.size() - 1) : 0]];
    if (peer == live[i]) peer = live[peers[peers.size() - 1]];
    TargetFinder& finder = work.finder(member);
    partition.gather_group(finder.set(), live[i]);
    const Choice choice = finder.choose(partition, partition.members(live[i]), rule, random, peer);
    merges[i] = {choice.delta, live[i], choice.target};
  };
  for (std::size_t first = 0; first < live.size(); first += kBatch) {
    work.study(first, std::min(live.size(), first + kBatch), study);
  }
  return merges;
}

class MergeRound {
 public:
  MergeRound(Workspace& work, GroupRange groups, int proposals, double slack)
      : work_(work),
        partition_(work.partition),
        groups_(groups),
        ceiling_(slack - tolerance(partition_)),
        merged_into_(identity_labels(partition_.groups().label_bound())) {
    for (const Merge& merge : find_partners(work, proposals)) {
      if (merge.target != kNoGroup) queue_.push(merge);
    }
  }

  void run() {
    constexpr int kCheckEvery = 256;
    NodeSet& set = work_.finder().set();
    std::vector<bool> has_grown(merged_into_.size());
    for (int turn = 1; !queue_.empty() && is_wanted(queue_.top().delta); ++turn) {
      if (turn % kCheckEvery == 0) work_.context.control.checkpoint();
      Merge merge = queue_.top();
      queue_.pop();
      const Group target = current(merge.target);
      if (target == merge.source) continue;
      const bool is_stale = has_grown[merge.source] || has_grown[target];

      partition_.gather_group(set, merge.source);
      const double delta = partition_.price(set, target);
      if (is_stale && !queue_.empty() && delta > merge.delta + 0.1 && delta > queue_.top().delta) {
        queue_.push({delta, merge.source, target});
      } else if (is_wanted(delta)) {
        partition_.move(set, target);
        merged_into_[merge.source] = target;
        has_grown[target] = true;
      }
    }
  }

 private:
  bool is_wanted(double delta) const {
    const Group count = partition_.group_count();
    return count > groups_.max || (count > groups_.min && delta < ceiling_);
  }

  Group current(Group r) {
    while (merged_into_[r] != r) r = merged_into_[r] = merged_into_[merged_into_[r]];
    return r;
  }

  Workspace& work_;
  Partition& partition_;
  GroupRange groups_;
  double ceiling_;
  Labels merged_into_;
  std::priority_queue<Merge> queue_;
};

}  // namespace

void merge_groups(Workspace& work, GroupRange groups, int proposals, double slack) {
  if (work.partition.group_count() <= groups.min) return;
  do {
    MergeRound(work, groups, proposals, slack).run();
  } while (work.partition.group_count() > groups.max);
}

}  // namespace igraphsbm
