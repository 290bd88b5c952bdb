#include "search/overlap/agglomerate.h"

#include <algorithm>
#include <utility>

#include "search/overlap/merges.h"
#include "search/overlap/sweeper.h"
#include "search/overlap/tuning.h"
#include "util/hash_counts.h"

namespace igraphsbm::overlap {
namespace {

Labelling split_by_other_end(const OverlapProblem& problem, const Labelling& labelling) {
  const Network& network = problem.network();
  HashCounts numbers;
  Group count = 0;
  const auto number_of = [&](Group near, Group far) {
    const Hash key = scramble((static_cast<Hash>(near) << 32U) + static_cast<std::uint32_t>(far));
    return static_cast<Group>(numbers[key] > 0 ? numbers[key] : numbers.add(key, ++count)) - 1;
  };
  Labelling split{Labels(problem.vertex_count()), Labels(problem.half_edge_count()), {}};
  for (HalfEdge h = 0; h < problem.half_edge_count(); ++h) {
    split.edge_labels[h] =
        number_of(labelling.label_of(network, h), labelling.label_of(network, h ^ 1));
  }
  for (Vertex v = 0; v < problem.vertex_count(); ++v) {
    if (problem.half_edges(v).empty())
      split.membership[v] = number_of(labelling.membership[v], kNoGroup);
  }
  return split;
}

// Has no groups unless it gets down to `count` by `last_step`.
Candidate run_stage(Job& job, const Labelling& start, Group count, Count last_step) {
  const Labelling split = split_by_other_end(job.problem, start);
  if (!job.has_time_until(last_step -
                          tuning::steps::kAgglomerationPerGroup * label_count(split.edge_labels)))
    return {};
  OverlapWorkspace work(job, split);
  Merger(work).merge_down_to(count, last_step);
  if (work.group_count() > count) return {};
  work.fewest_groups = count;
  HalfEdgeSweeper(work).descend(1);
  return snapshot(work.state());
}

}  // namespace

Labelling half_edge_singletons(const OverlapProblem& problem) {
  Labelling labelling{
      Labels(problem.vertex_count()), identity_labels(problem.half_edge_count()), {}};
  Group next = problem.half_edge_count();
  for (Vertex v = 0; v < problem.vertex_count(); ++v) {
    if (problem.half_edges(v).empty()) labelling.membership[v] = next++;
  }
  return labelling;
}

std::optional<Labelling> agglomerate(Job& job, const Labelling& start, Count steps) {
  const Count last_step = job.steps() + steps;
  Candidate best;
  for (Group count = group_count(job.problem.network(), start); count > job.groups.min;
       count = best.groups) {
    using namespace tuning::deep_starts;
    const double shrink =
        count > job.problem.vertex_count() / kFewVertices ? kFastShrink : kSlowShrink;
    const Group fewer = std::max(job.groups.min, static_cast<Group>(count / shrink));
    Candidate stage = run_stage(job, best.groups == 0 ? start : best.labelling, fewer, last_step);
    if (stage.groups == 0 || (stage.length > best.length && count <= job.groups.max)) break;
    best = std::move(stage);
  }
  if (best.groups == 0) return std::nullopt;
  return std::move(best.labelling);
}

}  // namespace igraphsbm::overlap
