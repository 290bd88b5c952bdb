#include "search/starts/agglomerate.h"

#include <algorithm>
#include <utility>

#include "search/moves/merge.h"
#include "search/moves/sweep.h"
#include "search/starts/tuning.h"

namespace igraphsbm {
namespace {

using namespace tuning::agglomeration;

Group next_count(Group count, GroupRange groups) {
  const Group half = (count + 1) / 2;
  if (count > groups.max) return std::max(half, groups.max);
  return count > groups.min ? std::max(half, groups.min) : half;
}

// Small groups of nodes with a neighbour in common, which is about what the first merges would
// find, at a small part of their time and memory.
Labels group_by_shared_neighbour(const PlainProblem& problem, Random& random) {
  const Graph& graph = problem.graph();
  const bool is_sparse =
      graph.arc_count() < kFirstSize * static_cast<std::size_t>(graph.node_count());
  const int size = is_sparse ? 2 * kFirstSize : kFirstSize;
  Labels labels(graph.node_count(), kNoGroup);
  Vertex leader = 0;
  int room = 0;
  const auto enrol = [&](Vertex v) {
    if (labels[v] != kNoGroup) return;
    if (room == 0 || problem.type(v) != problem.type(leader)) {
      leader = v;
      room = size;
    }
    labels[v] = leader;
    --room;
  };
  Labels centres = identity_labels(graph.node_count());
  random.shuffle(centres);
  for (const Vertex centre : centres) {
    for (int side = 0; side < graph.sides(); ++side) {
      // Groups are left open until they are half full, or a sparse graph would hardly shrink.
      if (2 * room <= size) room = 0;
      for (const Arc& arc : graph.arcs(centre, side)) enrol(arc.to);
    }
  }
  for (const Vertex v : centres) enrol(v);
  return compacted(std::move(labels));
}

Labels first_stage(const PlainProblem& problem, GroupRange groups, Random& random) {
  if (problem.node_count() > kFirstSize * kManyGroups) {
    Labels labels = group_by_shared_neighbour(problem, random);
    if (label_count(labels) >= groups.min) return labels;
  }
  return identity_labels(problem.node_count());
}

}  // namespace

std::vector<Labels> agglomeration_stages(const PlainProblem& problem, GroupRange groups,
                                         SearchContext& context) {
  const PhaseScope phase(context.timer, Phase::kAgglomerationStart);
  std::vector<Labels> stages;
  Labels labels = first_stage(problem, groups, context.random);
  while (!context.should_stop()) {
    const Group count = label_count(labels);
    PlainWorkspace work(problem, std::move(labels), {}, context);
    if (count < problem.node_count()) {
      sweep(work, {kSweepProposals, 0, count}, count > kManyGroups ? 1 : 2);
    }
    stages.push_back(compacted(work.partition.labels()));
    if (count == problem.type_count()) return stages;
    const Group next = std::max(next_count(count, groups), problem.type_count());
    if (count > kManyGroups) {
      labels = compacted(merged_at_once(work, next, kMergeProposals));
    } else {
      merge_groups(work, {next, next}, kMergeProposals);
      labels = compacted(work.partition.labels());
    }
  }
  return {};
}

}  // namespace igraphsbm
