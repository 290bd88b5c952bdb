#include "search/moves/merge.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <queue>
#include <vector>

#include "search/proposals.h"
#include "search/tuning.h"
#include "util/buckets.h"
#include "util/unions.h"

namespace igraphsbm {
namespace {

using CheapestFirst = std::priority_queue<Merge, std::vector<Merge>, std::greater<>>;

// Each group's best partner. Proposals can all miss, so another group of its type is always tried.
CheapestFirst find_partners(PlainWorkspace& work, Proposals proposals) {
  const Partition& partition = work.partition;
  work.survey(proposals);
  const Labels& live = work.groups_in_order();
  const auto type_of = [&](std::size_t i) {
    return partition.problem().type(partition.members(live[i])[0]);
  };
  const Buckets by_type(live.size(), partition.problem().type_count(), type_of);
  const ChoiceRule rule{proposals, std::numeric_limits<double>::infinity(), 0};
  std::vector<Merge> merges(live.size());
  const auto evaluate = [&](std::size_t i, int member, Random& random) {
    const Span<std::int32_t> peers = by_type[type_of(i)];
    Group peer = live[peers[peers.size() > 1 ? random.below(peers.size() - 1) : 0]];
    if (peer == live[i]) peer = live[peers[peers.size() - 1]];
    TargetFinder& finder = work.finder(member);
    partition.gather_group(finder.move(), live[i]);
    const Choice choice = finder.choose(partition.members(live[i]), rule, random, peer);
    merges[i] = {live[i], choice.target, choice.delta};
  };
  work.expect_resizes(1);
  for (std::size_t first = 0; first < live.size(); first += tuning::batches::kMerges) {
    work.evaluate(first, std::min(live.size(), first + tuning::batches::kMerges), evaluate);
  }
  CheapestFirst queue;
  for (const Merge& merge : merges) {
    if (merge.target != kNoGroup) queue.push(merge);
  }
  return queue;
}

class MergeRound {
 public:
  MergeRound(PlainWorkspace& work, GroupRange groups, Proposals proposals)
      : work_(work),
        partition_(work.partition),
        groups_(groups),
        unions_(partition_.groups().label_bound()),
        queue_(find_partners(work, proposals)) {}

  void run() {
    constexpr int kCheckEvery = 256;
    NodeMove& move = work_.finder().move();
    std::vector<bool> has_grown(partition_.groups().label_bound());
    for (int turn = 1; !queue_.empty() && is_wanted(queue_.top().price); ++turn) {
      if (turn % kCheckEvery == 0) work_.context.control.checkpoint();
      Merge merge = queue_.top();
      queue_.pop();
      const Group target = unions_.current(merge.target);
      if (target == merge.source) continue;
      // A merge that others have made dearer goes back in the queue. The rest keep their turn.
      const bool is_stale = has_grown[merge.source] || has_grown[target];

      partition_.gather_group(move, merge.source);
      const double delta = partition_.price(move, target);
      if (is_stale && !queue_.empty() && delta > std::max(merge.price, queue_.top().price)) {
        queue_.push({merge.source, target, delta});
      } else if (is_wanted(delta)) {
        partition_.move(move, target);
        unions_.merge(merge.source, target);
        has_grown[target] = true;
      }
    }
  }

 private:
  bool is_wanted(double delta) const {
    const Group count = partition_.group_count();
    return count > groups_.max || (count > groups_.min && delta < -tolerance(partition_.length()));
  }

  PlainWorkspace& work_;
  Partition& partition_;
  GroupRange groups_;
  Unions unions_;
  CheapestFirst queue_;
};

}  // namespace

Labels merged_at_once(PlainWorkspace& work, Group groups, Proposals proposals) {
  const PhaseScope phase(work.context.timer, Phase::kMerge);
  Unions unions(work.partition.groups().label_bound());
  Group count = work.partition.group_count();
  for (auto queue = find_partners(work, proposals); count > groups && !queue.empty(); queue.pop()) {
    const Group target = unions.current(queue.top().target);
    if (target == queue.top().source) continue;
    unions.merge(queue.top().source, target);
    --count;
  }
  return unions.current(work.partition.labels());
}

void merge_groups(PlainWorkspace& work, GroupRange groups, Proposals proposals) {
  const PhaseScope phase(work.context.timer, Phase::kMerge);
  if (work.partition.group_count() <= groups.min) return;
  do {
    MergeRound(work, groups, proposals).run();
  } while (work.partition.group_count() > groups.max);
}

}  // namespace igraphsbm
