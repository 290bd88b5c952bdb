#include "search/moves/neighbourhoods.h"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "search/moves/visiting_order.h"
#include "search/tuning.h"
#include "util/buckets.h"

namespace igraphsbm {
namespace {

// Disjoint sets of nodes, each of which lies in one group and around one node.
class Neighbourhoods {
 public:
  // They come group by group, in the given order.
  Neighbourhoods(const Partition& partition, const Labels& groups, Random& random) {
    const Graph& graph = partition.problem().graph();
    const Labels& labels = partition.labels();
    std::vector<std::uint8_t> is_taken(labels.size());
    std::vector<std::pair<Group, Vertex>> around;
    const auto take = [&](Vertex v) {
      if (std::exchange(is_taken[v], 1) == 0) around.emplace_back(labels[v], v);
    };
    for (const Vertex centre :
         visiting_order(std::vector<std::uint8_t>(labels.size(), 1), random)) {
      around.clear();
      take(centre);
      for (const Arc& arc : graph.arcs(centre)) take(arc.to);
      std::sort(around.begin(), around.end());
      for (std::size_t first = 0, last = 0; first < around.size(); first = last) {
        while (last < around.size() && around[last].first == around[first].first) ++last;
        if (last - first == 1) {
          is_taken[around[first].second] = 0;
          continue;
        }
        for (std::size_t i = first; i < last; ++i) nodes_.push_back(around[i].second);
        starts_.push_back(nodes_.size());
      }
    }
    const Buckets by_group(size(), partition.groups().label_bound(),
                           [&](std::size_t set) { return labels[nodes_[starts_[set]]]; });
    std::vector<Vertex> nodes;
    std::vector<std::size_t> starts{0};
    nodes.reserve(nodes_.size());
    for (const Group r : groups) {
      for (const auto set : by_group[r]) {
        nodes.insert(nodes.end(), (*this)[set].begin(), (*this)[set].end());
        starts.push_back(nodes.size());
      }
    }
    nodes_ = std::move(nodes);
    starts_ = std::move(starts);
  }

  std::size_t size() const { return starts_.size() - 1; }
  Span<Vertex> operator[](std::size_t i) const {
    return {nodes_.data() + starts_[i], starts_[i + 1] - starts_[i]};
  }
  void prefetch_after(std::size_t i, const Graph& graph) const {
    for (std::size_t turn = starts_[i]; turn < starts_[i + 1]; ++turn)
      graph.prefetch_after(nodes_, turn);
  }

 private:
  std::vector<Vertex> nodes_;
  std::vector<std::size_t> starts_{0};
};

}  // namespace

double move_neighbourhoods(PlainWorkspace& work, Proposals proposals, double temperature,
                           Group max_groups) {
  const PhaseScope phase(work.context.timer, Phase::kNeighbourhoods);
  Partition& partition = work.partition;
  work.survey();
  const Neighbourhoods sets(partition, work.groups_in_order(), work.context.random);
  const ChoiceRule rule{proposals, -tolerance(partition.length()), temperature};
  std::vector<Choice> choices(sets.size());
  // Whole groups are left to the merges, which keep to the bounds.
  const auto is_whole_group = [&](Span<Vertex> set) {
    return partition.members(partition.labels()[set[0]]).size() == set.size();
  };
  double moved = 0;
  NodeMove& move = work.finder().move();
  for (std::size_t first = 0; first < sets.size() && !work.context.should_stop();
       first += tuning::batches::kSets) {
    const std::size_t last = std::min(sets.size(), first + tuning::batches::kSets);
    const Group new_group = partition.groups().vacant();
    work.evaluate(first, last, [&](std::size_t i, int member, Random& random) {
      sets.prefetch_after(i, partition.problem().graph());
      if (is_whole_group(sets[i])) return;
      TargetFinder& finder = work.finder(member);
      partition.gather_nodes(finder.move(), sets[i]);
      choices[i] = finder.choose(sets[i], rule, random, new_group);
    });
    for (std::size_t i = first; i < last; ++i) {
      if (choices[i].target == kNoGroup || is_whole_group(sets[i])) continue;
      const bool opens = choices[i].target == new_group;
      if (opens && partition.group_count() >= max_groups) continue;
      const Group target = opens ? partition.groups().vacant() : choices[i].target;
      partition.gather_nodes(move, sets[i]);
      if (partition.price(move, target) >= choices[i].ceiling) continue;
      partition.move(move, target);
      ++moved;
    }
  }
  return moved / static_cast<double>(sets.size() + 1);
}

}  // namespace igraphsbm
