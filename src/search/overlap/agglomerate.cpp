#include "search/overlap/agglomerate.h"

#include <algorithm>
#include <utility>

#include "search/overlap/merges.h"
#include "search/overlap/sweeper.h"
#include "state/hash_counts.h"

namespace igraphsbm::overlap {
namespace {

Labelling split_by_other_end(const OverlapLayer& layer, const Labelling& labelling) {
  const Network& network = layer.network();
  HashCounts numbers;
  Group count = 0;
  const auto number_of = [&](Group near, Group far) {
    const Hash key = scramble((static_cast<Hash>(near) << 32U) + static_cast<std::uint32_t>(far));
    return static_cast<Group>(numbers[key] > 0 ? numbers[key] : numbers.add(key, ++count)) - 1;
  };
  Labelling split{Labels(layer.vertex_count()), Labels(layer.half_edge_count()), {}};
  for (HalfEdge h = 0; h < layer.half_edge_count(); ++h) {
    split.edge_labels[h] =
        number_of(labelling.label_of(network, h), labelling.label_of(network, h ^ 1));
  }
  for (Vertex v = 0; v < layer.vertex_count(); ++v) {
    if (layer.half_edges(v).empty())
      split.membership[v] = number_of(labelling.membership[v], kNoGroup);
  }
  return split;
}

Candidate run_stage(Job& job, const Labelling& start, Group count) {
  Workspace work(job, split_by_other_end(job.layer, start));
  Merger merger(work);
  Sweeper sweeper(work);
  merger.merge_down_to(count);
  work.fewest_groups = count;
  sweeper.descend(1);
  return {canonical(job.layer.network(), work.state().labelling()), work.group_count(),
          work.state().length()};
}

}  // namespace

Labelling half_edge_singletons(const OverlapLayer& layer) {
  Labelling labelling{Labels(layer.vertex_count()), identity_labels(layer.half_edge_count()), {}};
  Group next = layer.half_edge_count();
  for (Vertex v = 0; v < layer.vertex_count(); ++v) {
    if (layer.half_edges(v).empty()) labelling.membership[v] = next++;
  }
  return labelling;
}

Labelling agglomerate(Job& job, Labelling start) {
  const Group first_count = group_count(job.layer.network(), start);
  Candidate stage{std::move(start), first_count};
  Candidate best = stage;
  while (stage.groups > job.groups.min && !job.stopped()) {
    const Group before = stage.groups;
    const double shrink = before > job.layer.vertex_count() / 4 ? 4.0 : 1.6;
    stage = run_stage(job, stage.labelling,
                      std::max(job.groups.min, static_cast<Group>(before / shrink)));
    if (stage.groups >= before || (stage.length > best.length && best.groups <= job.groups.max))
      break;
    best = stage;
  }
  return std::move(best.labelling);
}

}  // namespace igraphsbm::overlap
