#include "search/assortative/annealer.h"

#include <algorithm>
#include <cmath>

#include "search/assortative/coarse_moves.h"
#include "search/assortative/tuning.h"
#include "search/starts/k_means.h"
#include "search/tuning.h"

namespace igraphsbm::assortative {

using namespace tuning::communities;

CommunityAnnealer::CommunityAnnealer(const CommunityProblem& problem, const Labels& types,
                                     bool wants_dense, SearchContext& context)
    : problem_(problem), types_(types), context_(context) {
  limits_.groups = context.groups;
  if (!wants_dense) return;
  limits_.shortfall_charge = kShortfallCharge;
  // More than any partition can gain.
  const auto items = static_cast<double>(problem_.whole().ends.total() + problem_.whole().size);
  limits_.sparse_charge = items * (1 + std::log(items));
}

void CommunityAnnealer::from_scratch(int rounds, const Spectrum* spectrum) {
  const Graph& graph = problem_.graph();
  Solution warm = nucleate(identity_labels(graph.node_count()));
  if (warm.length > 0 && !context_.should_stop()) {
    const Labels clusters =
        spectrum != nullptr
            ? spectral_clusters(*spectrum)
            : spectral_clusters(find_spectrum(graph, {}, View::kUndirected, true, context_));
    if (!clusters.empty()) keep_shorter(warm, nucleate(intersection(clusters, types_)));
  }
  anneal(quenched(std::move(warm.labels)), rounds);
}

void CommunityAnnealer::anneal(Labels labels, int rounds) {
  for (int round = 0; round < rounds; ++round) {
    const double heat = 1 - (round + 1.0) / rounds;
    if (heat == 0 && round > 0 && best_.length < last_length_) labels = best_.labels;
    labels = refine(labels, heat * kFullTemperature * barrier());
    if (context_.should_stop()) break;
  }
}

bool CommunityAnnealer::try_out(const Labels& labels, double lag) {
  if (labels.empty() || context_.should_stop()) return false;
  const double before = best_.length;
  Labels rival = quenched(intersection(labels, types_));
  if (Communities(problem_, rival).length() > before + lag * problem_.node_count()) return false;
  anneal(std::move(rival), 1);
  return best_.length < before - tuning::deepening::kRealGain;
}

// Near the threshold a hot or rough state is longer than no groups, and merges would undo it.
Labels CommunityAnnealer::quenched(Labels labels) const {
  Communities cold(problem_, std::move(labels));
  sweep(
      cold, types_,
      {{limits_.groups, 0, 0, limits_.shortfall_charge}, kQuenchTemperature, kQuenchPasses, false},
      context_);
  return cold.labels();
}

// Empty if the spectrum shows no communities.
Labels CommunityAnnealer::spectral_clusters(const Spectrum& spectrum) const {
  if (!spectrum.has_positive()) return {};
  const auto count = static_cast<Group>(spectrum.outliers.size()) + 1;
  return k_means(spectrum.outliers,
                 spectrum.is_saturated ? kManyClusters : kClustersPerOutlier * count, context_);
}

// Heavy edges raise the barriers between states, by anything up to their weight.
double CommunityAnnealer::barrier() const {
  const auto arcs = static_cast<double>(problem_.graph().arc_count() + 1);
  const double weight = static_cast<double>(problem_.whole().ends.total()) / arcs;
  return std::pow(std::max(1.0, weight), context_.random.uniform());
}

Solution CommunityAnnealer::nucleate(Labels labels) const {
  const PhaseScope phase(context_.timer, Phase::kNucleation);
  CommunitySweep rule{{{limits_.groups.min, GroupRange().max}, 0, 0, limits_.shortfall_charge},
                      kNucleationTemperature,
                      kNucleationPasses,
                      false};
  Solution state{std::move(labels), {}, 0};
  for (int turn = 0; turn < kMostNucleationTurns && (turn == 0 || !context_.should_stop());
       ++turn) {
    Communities communities(problem_, std::move(state.labels));
    const double before = communities.length();
    sweep(communities, types_, rule, context_);
    state = {compacted(communities.labels()), {}, communities.length()};
    if (before - state.length < kSlowGain * problem_.node_count()) break;
  }
  return state;
}

Labels CommunityAnnealer::refine(const Labels& start, double temperature) {
  CommunitySweep rule{limits_, temperature * kPartHeat,
                      problem_.values() == nullptr ? kPartPasses : 1, true};
  // At the upper bound a few more are let in, so that a split can trade with a merge.
  const Group most = std::min(limits_.groups.max, problem_.node_count());
  rule.limits.groups.max = most + 1 + most / tuning::round::kGroupsPerSpare;
  Labels labels;
  {
    const PhaseScope phase(context_.timer, Phase::kParts);
    labels = move_parts(problem_, types_, start, rule, context_);
    labels = brought_into_range(problem_, types_, std::move(labels), limits_, context_);
  }
  const PhaseScope phase(context_.timer, Phase::kSweep);
  Communities state(problem_, std::move(labels));
  offer(state);
  sweep(state, types_, {limits_, temperature, kVertexPasses, false}, context_);
  offer(state);
  last_length_ = state.length();
  return state.labels();
}

void CommunityAnnealer::offer(const Communities& state) {
  if (limits_.sparse_charge > 0 && state.sparse_count() > 0) return;
  if (!limits_.groups.contains(state.group_count())) return;
  keep_shorter(best_, Solution{compacted(state.labels()), {}, state.length()});
}

}  // namespace igraphsbm::assortative
