#include "search/starts/faint.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

#include "search/assortative/assortative.h"
#include "search/starts/belief_propagation.h"
#include "search/starts/k_means.h"
#include "search/starts/spectrum.h"
#include "search/starts/tuning.h"

namespace igraphsbm {
namespace {

using namespace tuning::faint;

Labels unless_trivial(Labels labels) {
  if (label_count(labels) <= 1) labels.clear();
  return labels;
}

// With a node for each side of each vertex, groups that send to the same groups are communities.
Labels find_senders(const Graph& graph, SearchContext& context) {
  const Vertex nodes = graph.node_count();
  const Graph sides = [&] {
    std::vector<Edge> edges;
    edges.reserve(graph.arc_count() / 2);
    for (Vertex v = 0; v < nodes; ++v) {
      for (const Arc& arc : graph.arcs(v, kOut)) edges.push_back({v, nodes + arc.to, arc.weight});
    }
    return Graph(2 * nodes, false, edges);
  }();
  Labels labels = quick_communities(sides, nullptr, context);
  labels.resize(nodes);
  return unless_trivial(compacted(std::move(labels)));
}

// The number of outliers before the widest gap in strength, or 0 if none is wide.
std::size_t count_before_gap(const std::vector<Outlier>& outliers) {
  std::size_t count = 0;
  double widest = kWideGap;
  for (std::size_t i = 1; i < outliers.size(); ++i) {
    const double gap = outliers[i - 1].strength / outliers[i].strength;
    if (gap <= widest) continue;
    widest = gap;
    count = i;
  }
  return count;
}

// An outlier of strength s saves about s^2 / 4 nats for each node, and r of them need r + 1 labels.
// In what is nearly a tree only a pattern with few faults can pay, and splits find such
// communities.
bool may_pay(const Spectrum& spectrum, const Graph& graph, View view) {
  const bool is_tree_like = graph.arc_count() < kTreeLikeBelow * graph.node_count();
  double saving = 0;
  double labels = 1;
  for (const Outlier& outlier : spectrum.outliers) {
    const bool is_community = view == View::kUndirected && outlier.is_positive;
    const bool has_faults = outlier.strength < kFewFaultsFrom * std::sqrt(spectrum.branching);
    if (is_tree_like && (is_community || has_faults)) continue;
    saving += outlier.strength * outlier.strength / 4;
    ++labels;
  }
  return saving > kShareOfLabelsSaved * std::log(labels);
}

class FaintSearch {
 public:
  FaintSearch(const Graph& graph, const Labels& known, Zeal zeal, SearchContext& context)
      : graph_(graph),
        known_(known),
        zeal_(zeal),
        context_(context),
        spectrum_(look(View::kUndirected)) {}

  FaintPartitions run() && {
    find_main_roles();
    if (zeal_ == Zeal::kInsists || spectrum_.has_positive()) find_communities();
    find_colours();
    // Communities that account for all the outliers leave nothing to belief propagation.
    const auto outliers = static_cast<Group>(spectrum_.outliers.size());
    if (outliers == 0 || label_count(found_[kCommunities]) <= outliers) find_roles();
    return std::move(found_);
  }

 private:
  Spectrum look(View view) const {
    const bool takes_hints = zeal_ != Zeal::kNeedsProof;
    Spectrum spectrum = find_spectrum(graph_, known_, view, takes_hints, context_);
    return takes_hints || may_pay(spectrum, graph_, view) ? spectrum : Spectrum();
  }

  Labels roles(Span<Outlier> outliers, std::size_t count) const {
    const Group room = std::max(2, tuning::beliefs::kMostGroups / std::max(1, label_count(known_)));
    Labels labels = intersection(
        k_means(outliers, std::min(room, static_cast<Group>(count)), context_), known_);
    if (can_propagate(graph_, label_count(labels)))
      labels = propagate_beliefs(graph_, labels, {}, context_);
    return unless_trivial(std::move(labels));
  }

  // Two structures that cross make more groups than the spectrum has outliers. They can be told
  // apart if one is far stronger, or if only one is assortative.
  void find_main_roles() {
    std::vector<Outlier>& outliers = spectrum_.outliers;
    std::size_t main = count_before_gap(outliers);
    if (main == 0) {
      const auto is_negative = [](const Outlier& outlier) { return !outlier.is_positive; };
      main =
          std::stable_partition(outliers.begin(), outliers.end(), is_negative) - outliers.begin();
      if (2 * main >= outliers.size()) return;
    }
    if (main > 0) found_[kMainRoles] = roles({outliers.data(), main}, main + 1);
  }

  // The known groups may be pieces of these, or a second structure that crosses them.
  void find_communities() {
    const Labels& communities = found_[kCommunities] =
        unless_trivial(quick_communities(graph_, &spectrum_, context_));
    const Labels& other = found_[kMainRoles].empty() ? known_ : found_[kMainRoles];
    if (!communities.empty() && label_count(other) > 1)
      found_[kCrossedCommunities] = intersection(communities, other);
  }

  // Near the threshold most of a colouring's outliers sink into the noise, and too few groups find
  // nothing. No more than 1 + sqrt(c) colours can be found, so there that is about their number.
  void find_colours() {
    const std::vector<Outlier>& outliers = spectrum_.outliers;
    if (outliers.empty() || spectrum_.has_positive() || outliers[0].strength > kStrongestSinking)
      return;
    const Group colours = std::min(1 + static_cast<Group>(std::sqrt(spectrum_.branching)),
                                   tuning::beliefs::kAlwaysGroups);
    if (colours < 3 || label_count(known_) > 1) return;
    const BeliefRule rule{DegreeModel::kHistogram, colours};
    found_[kColours] = unless_trivial(
        propagate_beliefs(graph_, k_means(outliers, colours, context_), rule, context_));
  }

  // The views mostly see the same groups, so their numbers of outliers do not add up.
  void find_roles() {
    std::vector<Outlier> all;
    std::size_t most = 0;
    bool is_saturated = false;
    const auto add = [&](Spectrum spectrum) {
      most = std::max(most, spectrum.outliers.size());
      is_saturated = is_saturated || spectrum.is_saturated;
      std::move(spectrum.outliers.begin(), spectrum.outliers.end(), std::back_inserter(all));
      return spectrum.is_saturated;
    };
    add(std::move(spectrum_));
    if (graph_.directed()) {
      if (add(look(View::kAlternating))) found_[kSenders] = find_senders(graph_, context_);
      if (label_count(found_[kSenders]) > tuning::beliefs::kMostGroups) return;
      for (const View view : {View::kSixthTurn, View::kThirdTurn}) {
        if (!is_saturated) add(look(view));
      }
    }
    if (all.empty()) return;
    found_[kRoles] = roles(all, role_count(all, most, is_saturated));
  }

  const Graph& graph_;
  const Labels& known_;
  Zeal zeal_;
  SearchContext& context_;
  Spectrum spectrum_;
  FaintPartitions found_;
};

}  // namespace

// Outliers that trail off into the noise go on below it.
std::size_t role_count(Span<Outlier> outliers, std::size_t most_in_a_view, bool is_saturated) {
  if (is_saturated) return kRolesIfSaturated;
  const bool trails_off = most_in_a_view >= kFewestTrailing &&
                          std::any_of(outliers.begin(), outliers.end(), [](const Outlier& outlier) {
                            return outlier.strength < kNearThreshold;
                          });
  return 1 + most_in_a_view + (trails_off ? most_in_a_view * kSunkPercent / 100 : 0);
}

FaintPartitions faint_partitions(const Graph& graph, const Labels& known, Zeal zeal,
                                 SearchContext& context) {
  return FaintSearch(graph, known, zeal, context).run();
}

}  // namespace igraphsbm
