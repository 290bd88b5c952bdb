#include "infer/choice/counts.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "data/steps/steps.h"
#include "predict/predict.h"

namespace igraphsbm {
namespace {

// The variance of the counts over their mean. False groups begin at about 1.2. Words come in
// bursts, and a second side leaves fewer ways to spend a group, so two-mode counts have more room.
constexpr double kMostDispersion = 1.1;
constexpr double kMostTwoModeDispersion = 1.5;
// A fit with more groups for each vertex has bought them to absorb the spread.
constexpr double kMostGroupsPerVertex = 1.0 / 3;

// These two only save time, as a fit of widely spread counts ends with a group for each vertex.
// No better groups would take away a dispersion of so many times the limit.
constexpr double kHopelessFactor = 2;
// Where most pairs are tied only the counts show the groups, and a fit with so many has a look.
constexpr Group kGlanceGroups = 32;

// The counts of the ties beside their DC rates, layer by layer.
class Dispersion {
 public:
  Dispersion(const Ties& ties, const Labels& membership) {
    Labels vertices;
    Labels layers;
    const Attribute* const layer = ties.find(Role::kLayers);
    const Labels ids = layer != nullptr ? layer->ids() : Labels(ties.edges.size(), 0);
    for (std::size_t e = 0; e < ties.edges.size(); ++e) {
      vertices.insert(vertices.end(), {ties.edges[e].from, ties.edges[e].to});
      layers.insert(layers.end(), 2, ids[e]);
    }
    // A vertex has a copy in each layer where it has edges, and so has a group.
    const Labels copies = intersection(vertices, layers);
    const Labels groups = intersection(compose(vertices, membership), layers);
    Labelling state{Labels(label_count(copies)), {}, {}};
    for (std::size_t h = 0; h < copies.size(); ++h) state.membership[copies[h]] = groups[h];
    std::vector<VertexPair> pairs;
    for (std::size_t e = 0; e < ties.edges.size(); ++e) {
      edges_.push_back({copies[2 * e], copies[2 * e + 1], ties.edges[e].weight});
      pairs.push_back({copies[2 * e], copies[2 * e + 1]});
    }
    const Network network(label_count(copies), ties.directed, edges_);
    for (Vertex v = 0; v < network.vertex_count(); ++v) pairs.push_back({v, v});
    scores_ = score_pairs(network, {state}, Model::kDc, pairs);
    total_ = total_rate_ = static_cast<double>(network.total_weight());
    for (std::size_t loop = edges_.size(); loop < scores_.size(); ++loop)
      total_rate_ -= scores_[loop].rate;
  }

  // Whether that of the likeliest negative binomial is greater.
  bool exceeds(double limit) const {
    constexpr double kNudge = 1.001;
    return log_likelihood(kNudge * limit) > log_likelihood(limit);
  }

  // Pearson's estimate, which suits a dense graph, and can lie below 1.
  double over(Count pairs) const {
    double sum = total_rate_ - 2 * total_;
    for (std::size_t e = 0; e < edges_.size(); ++e)
      sum += std::pow(static_cast<double>(edges_[e].weight), 2) / scores_[e].rate;
    return sum / static_cast<double>(pairs);
  }

  // Whether some counts are beyond chance among all the pairs, and most of those are lone: neither
  // end has another that is beyond chance among its own. Such a pair is no sign of a group.
  bool has_lone_outliers() const {
    constexpr double kOdds = 100;
    const std::size_t vertices = scores_.size() - edges_.size();
    const double choices = log_count(static_cast<Count>(vertices));
    std::vector<Edge> outliers;
    std::vector<int> ends(vertices);
    for (std::size_t e = 0; e < edges_.size(); ++e) {
      const auto& [from, to, weight] = edges_[e];
      const auto count = static_cast<double>(weight);
      const double rate = scores_[e].rate;
      const double surprise =
          rate - count * std::log(rate) + log_factorial(weight) - std::log(kOdds);
      if (weight == 1 || count < rate || surprise < choices) continue;
      ++ends[from];
      ++ends[to];
      if (surprise > 2 * choices) outliers.push_back(edges_[e]);
    }
    const auto is_lone = [&](const Edge& edge) { return ends[edge.from] + ends[edge.to] == 2; };
    return 2 * std::count_if(outliers.begin(), outliers.end(), is_lone) >
           static_cast<std::ptrdiff_t>(outliers.size());
  }

 private:
  // Up to a constant. The pairs with no tie need only their total rate.
  double log_likelihood(double dispersion) const {
    const double excess = dispersion - 1;
    double sum =
        total_ * std::log(excess / dispersion) - total_rate_ * std::log(dispersion) / excess;
    for (std::size_t e = 0; e < edges_.size(); ++e)
      sum += log_rising_real(scores_[e].rate / excess, edges_[e].weight);
    return sum;
  }

  std::vector<Edge> edges_;
  std::vector<PairScore> scores_;
  double total_;
  double total_rate_;
};

// A few heavy pairs hardly raise the dispersion, but each would become a group. They are sent more
// briefly as ties, with a histogram of the counts.
bool has_heavy_pairs(const Pilot& pilot, const Ties& counted, const EdgeModel& counts) {
  std::vector<Count> extras;
  Count total = 0;
  for (const Edge& edge : counted.edges) {
    extras.push_back(edge.weight - 1);
    total += edge.weight;
  }
  // Each less what it pays for its loops.
  const double as_ties =
      pilot.length(pilot.bare(), counts) - tied(pilot.bare(), counts).fixed_length;
  const double as_counts = pilot.length(pilot.summed(), counts) - counted.fixed_length;
  return as_ties + log_count(total) + histogram_length(extras) < as_counts;
}

}  // namespace

bool are_poisson(Pilot& pilot, Count pairs) {
  const EdgeModel counts = EdgeModel::named("counts+loops");
  const Ties counted = tied(pilot.summed(), counts);
  const auto is_single = [](const Edge& edge) { return edge.weight == 1; };
  if (std::all_of(counted.edges.begin(), counted.edges.end(), is_single)) return false;
  const Labels linked = linked_vertices(counted.vertex_count, counted.edges);
  const double limit = pilot.is_two_mode() ? kMostTwoModeDispersion : kMostDispersion;
  Labels groups = pilot.bare_fit().labelling.membership;
  Dispersion dispersion(counted, groups);
  const bool has_outliers = dispersion.has_lone_outliers();
  if (has_outliers && !pilot.is_two_mode()) return false;
  // Bursts of words can give either sign of heavy pairs, so two-mode counts need both.
  const bool may_be_heavy = has_outliers || !pilot.is_two_mode();
  const auto try_groups = [&](GroupRange range) {
    groups = pilot.fit_counts(range).labelling.membership;
    dispersion = Dispersion(counted, groups);
  };
  if (pairs > 0 && dispersion.exceeds(kHopelessFactor * limit))
    try_groups({1, std::max(kGlanceGroups, label_count(groups))});
  if (dispersion.exceeds(kHopelessFactor * limit)) return false;
  const auto passes = [&] {
    return !dispersion.exceeds(limit) && !(may_be_heavy && has_heavy_pairs(pilot, counted, counts));
  };
  // Groups that only the counts show may explain them.
  if (!passes()) {
    try_groups({});
    if (!passes()) return false;
  }
  const bool has_few_groups = label_count(compacted(compose(linked, groups))) <
                              kMostGroupsPerVertex * static_cast<double>(linked.size());
  // Counts that vary less than events do, such as ratings, say more as values.
  const bool is_too_even = pairs > 0 && dispersion.over(pairs) < 1 / kMostDispersion;
  return has_few_groups && !is_too_even;
}

}  // namespace igraphsbm
