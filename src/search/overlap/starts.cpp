#include "search/overlap/starts.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "search/overlap/agglomerate.h"
#include "search/overlap/link_communities.h"
#include "search/overlap/refine.h"
#include "search/overlap/tuning.h"
#include "search/plain.h"

namespace igraphsbm::overlap {
namespace {

// Each edge begins in the group of one of its ends. The communities that the edges do not need die
// out, so this start finds its own number of groups, however large.
Labelling links_from_plain(Job& job, const Labelling& plain_fit) {
  Labels communities(job.problem.half_edge_count() / 2);
  for (std::size_t e = 0; e < communities.size(); ++e) {
    communities[e] = plain_fit.label_of(job.problem.network(), 2 * e + job.random.below(2));
  }
  return link_communities(job, std::move(communities), false);
}

// The edges of each kind of value get groups of their own, from a quick fit of them alone.
Labelling fit_each_kind(Job& job, const Labelling& plain_fit) {
  const Network& network = job.problem.network();
  const Buckets kinds(network.edges().size(), job.kind_count(),
                      [&](std::size_t e) { return job.kind_of(static_cast<HalfEdge>(2 * e)); });
  Labelling start{plain_fit.membership, Labels(network.half_edge_count()), {}};
  Group next = label_count(start.membership);
  for (int kind = 0; kind < job.kind_count(); ++kind) {
    std::vector<Edge> edges;
    for (const auto e : kinds[kind]) edges.push_back(network.edges()[e]);
    const Labels groups =
        quick_plain({network.vertex_count(), network.directed(), std::move(edges)},
                    job.problem.objective(), job.problem.types(), job.context)
            .membership;
    for (const std::size_t e : kinds[kind]) {
      for (const std::size_t h : {2 * e, 2 * e + 1})
        start.edge_labels[h] = next + groups[network.vertex_of(h)];
    }
    next += label_count(groups);
  }
  return canonical(network, std::move(start));
}

// Free of the plain fit's bias, with a few groups.
Labelling links_from_noise(Job& job, Group plain_groups) {
  const Group most = std::clamp(plain_groups + 1, 3, tuning::deep_starts::kMostFromNoise);
  const Group count = std::min(job.groups.max, most - job.random.below(most / 2 + 1));
  Labels communities(job.problem.half_edge_count() / 2);
  for (Group& community : communities) community = job.random.below(count);
  return link_communities(job, std::move(communities),
                          job.random.chance(tuning::deep_starts::kBySideChance));
}

}  // namespace

std::vector<Candidate> deep_starts(Job& job, const Candidate& plain_fit, Count steps) {
  const PhaseScope phase(job.context.timer, Phase::kOverlapStart);
  const Count end = job.steps() + steps;
  const int turns = job.context.effort == Effort::kThorough ? tuning::race::kThoroughStarts
                                                            : tuning::race::kStarts;
  std::vector<Candidate> starts;
  if (job.kind_count() > 1) starts.push_back(descend(job, fit_each_kind(job, plain_fit.labelling)));
  for (int turn = 0; turn < turns && job.has_time_until(end); ++turn) {
    std::optional<Labelling> start;
    if (turn == 2) {
      // On a large graph it ends far behind, unless it has a thorough run's steps.
      if (job.is_large() && job.context.effort != Effort::kThorough) continue;
      start = agglomerate(job, plain_fit.labelling, (end - job.steps()) / 2);
    } else if (turn == 3) {
      start = agglomerate(job, half_edge_singletons(job.problem), end - job.steps());
    } else if (turn % 4 == 0) {
      start = links_from_plain(job, plain_fit.labelling);
    } else if (plain_fit.groups <= tuning::deep_starts::kNoiseUpToPlainGroups) {
      start = links_from_noise(job, plain_fit.groups);
    }
    if (start) starts.push_back(descend(job, *start));
  }
  return starts;
}

}  // namespace igraphsbm::overlap
