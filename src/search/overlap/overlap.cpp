#include "search/overlap/overlap.h"

#include <algorithm>
#include <map>
#include <utility>

#include "search/overlap/agglomerate.h"
#include "search/overlap/link_communities.h"
#include "search/overlap/refine.h"
#include "search/overlap/workspace.h"

namespace igraphsbm {
namespace overlap {
namespace {

Candidate from_links(Job& job, Labels communities, bool by_side) {
  return descend(job, link_communities(job, std::move(communities), {0.1, by_side, 40}));
}

Candidate search(Job& job, const Labelling& plain_fit, const std::optional<Labelling>& start) {
  const Count budget = step_budget(job);
  const Count end = job.steps() + budget;
  Candidate best = scored(job, plain_fit);
  const Group plain_groups = best.groups;
  const auto consider = [&](const Candidate& candidate) {
    if (candidate.groups == 0) return;
    keep_shorter(best, candidate);
    keep_shorter(best, anneal(job, candidate, 1, budget / 12));
  };
  consider(descend(job, plain_fit));
  if (start) {
    Candidate given = scored(job, *start);
    if (!job.context.nested) given = scored(job, {start->membership, start->edge_labels, {}});
    if (job.groups.contains(given.groups)) keep_shorter(best, given);
    consider(descend(job, given.labelling));
  } else if (!job.stopped()) {
    Labels communities(job.layer.half_edge_count() / 2);
    for (std::size_t e = 0; e < communities.size(); ++e) {
      communities[e] = plain_fit.label_of(job.layer.network(), 2 * e + job.random.below(2));
    }
    consider(from_links(job, communities, false));
    for (Group& community : communities)
      community = job.random.below(std::min(plain_groups + 1, 8));
    consider(from_links(job, communities, true));
    consider(descend(job, agglomerate(job, plain_fit)));
  }
  best = regroup(job, best, end - job.steps());
  job.context.control.report({job.layer.objective().degree_corrected, true}, best.groups,
                             best.length);
  job.context.control.advance(job.context.progress_share);
  return best;
}

}  // namespace
}  // namespace overlap

Labelling search_overlap(const Network& network, Objective objective, const Labels& types,
                         const Labelling& plain_fit, const std::optional<Labelling>& start,
                         SearchContext& context) {
  if (network.edges().empty()) return canonical(network, plain_fit);
  const OverlapLayer layer(network, objective, types);
  overlap::Job job(layer, context);
  return overlap::search(job, plain_fit, start).labelling;
}

std::vector<Labelling> scan_overlap(const Network& network, Objective objective,
                                    const Labels& types, const Labelling& best_plain_fit,
                                    const std::optional<Labelling>& start,
                                    const std::vector<Labelling>& plain_fits,
                                    SearchContext& context) {
  if (network.edges().empty()) return plain_fits;
  const OverlapLayer layer(network, objective, types);
  overlap::Job job(layer, context);
  const overlap::Candidate best = overlap::search(job, best_plain_fit, start);
  std::vector<Labelling> fits;
  for (const Labelling& plain_fit : plain_fits) {
    overlap::Candidate fit = overlap::scored(job, plain_fit);
    job.groups = {fit.groups, fit.groups};
    keep_shorter(fit, descend(job, best.labelling));
    fits.push_back(regroup(job, fit, step_budget(job) / 4).labelling);
  }
  return fits;
}

}  // namespace igraphsbm
