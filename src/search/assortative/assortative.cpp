#include "search/assortative/assortative.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "search/assortative/coarse_moves.h"
#include "search/assortative/value_splits.h"
#include "search/plan.h"
#include "search/solution.h"
#include "search/starts/belief_propagation.h"
#include "search/starts/k_means.h"
#include "search/starts/spectrum.h"
#include "search/values/value_starts.h"

namespace igraphsbm {
namespace assortative {
namespace {

using namespace tuning::communities;

class CommunityAnnealer {
 public:
  // With `wants_dense`, every community must have the inner edges that chance gives it.
  CommunityAnnealer(const CommunityProblem& problem, const Labels& types, bool wants_dense,
                    SearchContext& context)
      : problem_(problem), types_(types), context_(context) {
    limits_.groups = context.groups;
    if (!wants_dense) return;
    limits_.shortfall_charge = kShortfallCharge;
    // More than any partition can gain.
    const auto items = static_cast<double>(problem_.whole().ends.total() + problem_.whole().size);
    limits_.sparse_charge = items * (1 + std::log(items));
  }

  // Its length is infinite if no state within the limits has been seen.
  const Solution& best() const { return best_; }

  void offer(Labels labels) { offer(Communities(problem_, compacted(std::move(labels)))); }

  // From single vertices and, if no order appears among those, from the graph's spectrum.
  void from_scratch(int rounds, const Spectrum* spectrum) {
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

  // Anneals `blind`, or the best of the starts that the values suggest.
  void from_values(const Labels& blind, CommunityPlan plan) {
    if (best_.labels.empty()) try_out(blind);
    if (try_value_starts(blind)) {
      bool has_gained = true;
      while (has_gained && has_room_for_faint())
        has_gained = try_out(nucleate(with_largest_dissolved()).labels);
      do {
        Communities state(problem_, best_or(blind));
        has_gained = split_by_values(state, context_) && try_out(state.labels());
      } while (has_gained);
    }
    for (int i = 0; i < plan.starts; ++i)
      anneal(best_or(blind), std::max(2, plan.rounds / kValueRoundsDivisor));
  }

  void anneal(Labels labels, int rounds) {
    for (int round = 0; round < rounds; ++round) {
      const double heat = 1 - (round + 1.0) / rounds;
      if (heat == 0 && round > 0 && best_.length < last_length_) labels = best_.labels;
      labels = refine(labels, heat * kFullTemperature * barrier());
      if (context_.should_stop()) break;
    }
  }

 private:
  const Labels& best_or(const Labels& labels) const {
    return best_.labels.empty() ? labels : best_.labels;
  }
  // Many communities leave no room, unless the values alone have found them.
  bool has_room_for_faint() const {
    return -best_.length < tuning::deepening::kFaintBelow * problem_.node_count() &&
           !has_many_blind_;
  }

  // Whether the labels, after a round, gave a real gain. They may be empty.
  bool try_out(const Labels& labels) {
    if (labels.empty() || context_.should_stop()) return false;
    const double before = best_.length;
    Labels rival = quenched(intersection(labels, types_));
    const double lag = Communities(problem_, rival).length() - before;
    if (lag > tuning::deepening::kHopelessLag * problem_.node_count()) return false;
    anneal(std::move(rival), 1);
    return best_.length < before - tuning::deepening::kRealGain;
  }

  // False if the values show nothing that `blind` does not.
  bool try_value_starts(const Labels& blind) {
    const Graph& graph = problem_.graph();
    ValueStarts starts(problem_.values()->network(), graph, problem_.values()->columns(), context_);
    has_many_blind_ = label_count(blind) > tuning::beliefs::kMostGroups;
    if (has_many_blind_ && starts.roles(blind, Strength::kClear).empty()) return false;
    const Labels roles =
        starts.roles({}, has_room_for_faint() ? Strength::kFaint : Strength::kClear);
    try_out(roles);
    if (has_room_for_faint() && can_propagate(graph, label_count(roles))) {
      const EdgeKinds kinds = starts.arc_kinds();
      try_out(propagate_beliefs(graph, roles, {DegreeModel::kHistogram, 0, &kinds}, context_));
    }
    starts.for_each_highlight(has_room_for_faint(), [&](const Graph& edges) {
      try_out(quick_communities(edges, nullptr, context_));
    });
    return true;
  }

  // The vertices whose community has not yet formed gather in one, whose values are like the rest.
  Labels with_largest_dissolved() const {
    Labels labels = best_or(Labels(problem_.node_count(), 0));
    Tally sizes;
    Group next = label_count(labels);
    sizes.reset(next);
    for (const Group r : labels) sizes.add(r, 1);
    const Group largest = sizes.commonest();
    for (Group& label : labels) label = label == largest ? next++ : label;
    return compacted(std::move(labels));
  }

  // Near the threshold a hot or rough state is longer than no groups, and merges would undo it.
  Labels quenched(Labels labels) const {
    Communities cold(problem_, std::move(labels));
    sweep(cold, types_,
          {{limits_.groups, 0, 0, limits_.shortfall_charge},
           kQuenchTemperature,
           kQuenchPasses,
           false},
          context_);
    return cold.labels();
  }

  // Empty if the spectrum shows no communities.
  Labels spectral_clusters(const Spectrum& spectrum) const {
    if (!spectrum.has_positive()) return {};
    const auto count = static_cast<Group>(spectrum.outliers.size()) + 1;
    return k_means(spectrum.outliers,
                   spectrum.is_saturated ? kManyClusters : kClustersPerOutlier * count, context_);
  }

  // Heavy edges raise the barriers between states, by anything up to their weight.
  double barrier() const {
    const auto arcs = static_cast<double>(problem_.graph().arc_count() + 1);
    const double weight = static_cast<double>(problem_.whole().ends.total()) / arcs;
    return std::pow(std::max(1.0, weight), context_.random.uniform());
  }

  // Greedy moves would freeze weak structure into noise. At the posterior's temperature small
  // communities keep forming and melting, until the true ones grow at the cost of the rest.
  Solution nucleate(Labels labels) {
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

  Labels refine(const Labels& start, double temperature) {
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

  void offer(const Communities& state) {
    if (limits_.sparse_charge > 0 && state.sparse_count() > 0) return;
    if (!limits_.groups.contains(state.group_count())) return;
    keep_shorter(best_, Solution{compacted(state.labels()), {}, state.length()});
  }

  const CommunityProblem& problem_;
  const Labels& types_;
  SearchContext& context_;
  Limits limits_;
  Solution best_;
  double last_length_ = 0;
  bool has_many_blind_ = false;
};

// Calls search(annealer), and again without the limit on inner edges if no state met that.
template <class Search>
Labels run(const CommunityProblem& problem, const Labels& types, SearchContext& context,
           const Search& search) {
  if (problem.node_count() == 0) return {};
  for (bool wants_dense = problem.values() == nullptr;; wants_dense = false) {
    CommunityAnnealer annealer(problem, types, wants_dense, context);
    annealer.offer(types.empty() ? Labels(problem.node_count(), 0) : types);
    search(annealer);
    if (!annealer.best().labels.empty()) return annealer.best().labels;
  }
}

}  // namespace
}  // namespace assortative

Labels search_assortative(const CommunityProblem& problem, const Labels& types,
                          const std::vector<Labels>& starts, bool from_scratch,
                          SearchContext& context) {
  const CommunityPlan plan = community_plan_for(problem.graph(), context.effort);
  Labels labels = assortative::run(problem, types, context, [&](auto& annealer) {
    for (const Labels& start : starts) annealer.offer(start);
    if (from_scratch && problem.values() != nullptr) return annealer.from_values(starts[0], plan);
    for (int i = 0; i < plan.starts && (i == 0 || !context.should_stop()); ++i) {
      for (const Labels& start : starts) annealer.anneal(start, plan.rounds);
      if (from_scratch) annealer.from_scratch(plan.rounds, nullptr);
    }
  });
  context.control.advance(context.progress_share);
  return labels;
}

Labels quick_communities(const Graph& graph, const Spectrum* spectrum, SearchContext& context) {
  const GroupRange groups = std::exchange(context.groups, {});
  Labels labels = assortative::run(CommunityProblem(graph), {}, context, [&](auto& annealer) {
    annealer.from_scratch(tuning::communities::kQuickPlan.rounds, spectrum);
  });
  context.groups = groups;
  return labels;
}

}  // namespace igraphsbm
