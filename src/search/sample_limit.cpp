#include "search/sample_limit.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

#include "model/summary.h"
#include "util/eigenvalues.h"

namespace igraphsbm {
namespace {

// A pair that was not observed has the mean of the others.
std::vector<double> correlation_matrix(const Network& network, const std::vector<double>& values,
                                       double diagonal) {
  const auto size = static_cast<std::size_t>(network.vertex_count());
  const double sum = std::accumulate(values.begin(), values.end(), 0.0);
  std::vector<double> matrix(size * size, sum / std::max(1.0, static_cast<double>(values.size())));
  for (std::size_t v = 0; v < size; ++v) matrix[v * size + v] = diagonal;
  for (std::size_t e = 0; e < values.size(); ++e) {
    const Edge& edge = network.edges()[e];
    matrix[edge.from * size + edge.to] = matrix[edge.to * size + edge.from] = values[e];
  }
  return matrix;
}

// The sum and the number of the correlations between two groups.
struct Correlations {
  double sum = 0;
  double count = 0;

  void add(const Correlations& other) { *this = {sum + other.sum, count + other.count}; }
  double mean() const { return count > 0 ? sum / count : 0; }
};

}  // namespace

// The eigenvalues below each are taken as noise, whose spread gives the number of samples. The bar
// is the edge of Marchenko and Pastur's law, and four times the scale of Tracy and Widom's.
SampleLimit sample_limit(const Network& network, Control& control) {
  constexpr double kMargin = 4;
  // With fewer samples than variables the last eigenvalues are 0, and show nothing of the noise.
  constexpr double kLeastNoise = 0.01;
  // Nor do the last two or three above 0, which would pass for so many samples.
  constexpr double kLeastSamples = 3;
  // For a matrix that has no noise at all.
  constexpr double kLeastVariance = 1e-12;
  const auto size = static_cast<std::size_t>(network.vertex_count());
  const std::vector<double> rising =
      eigenvalues(correlation_matrix(network, network.columns()[0].values(), 1), size,
                  [&] { control.checkpoint(); });
  double sum = 0;
  double squares = 0;
  for (std::size_t below = 1; below < size; ++below) {
    sum += rising[below - 1];
    squares += rising[below - 1] * rising[below - 1];
    if (2 * below < size || below < 2) continue;
    const auto count = static_cast<double>(below);
    const double mean = sum / count;
    const double variance = std::max(kLeastVariance, squares / count - mean * mean);
    const double samples = count * mean * mean / variance;
    const double reach = std::sqrt(samples) + std::sqrt(count);
    const double scale = reach * std::cbrt(1 / std::sqrt(samples) + 1 / std::sqrt(count));
    if (mean <= kLeastNoise || samples <= kLeastSamples) continue;
    if (rising[below] > mean * (reach * reach + kMargin * scale) / samples)
      return {static_cast<Group>(size - below), 1 / std::sqrt(samples)};
  }
  return {};
}

bool are_correlations(const Network& graph, const std::vector<double>& weights, Control& control) {
  // Entries with two decimals move an eigenvalue by less than this times the root of the size.
  constexpr double kRounding = 0.01;
  const auto size = static_cast<std::size_t>(graph.vertex_count());
  if (graph.directed() || size < 3 || weights.size() != size * (size - 1) / 2) return false;
  const auto is_inside = [](double weight) { return std::abs(weight) < 1; };
  const auto is_loop = [](const Edge& edge) { return edge.from == edge.to; };
  const auto [least, most] = std::minmax_element(weights.begin(), weights.end());
  return std::all_of(weights.begin(), weights.end(), is_inside) && *least < 0 && *most > 0 &&
         std::none_of(graph.edges().begin(), graph.edges().end(), is_loop) &&
         static_cast<std::size_t>(label_count(pair_labels(graph.edges(), false))) ==
             weights.size() &&
         is_positive_definite(correlation_matrix(graph, weights, 1 + kRounding * std::sqrt(size)),
                              size, [&] { control.checkpoint(); });
}

GroupRange groups_within(SampleLimit limit, const Labels& types) {
  return {1, std::max({1, 2 * limit.signals, label_count(renumbered(types))})};
}

Labelling join_correlated(const Network& network, Labelling labelling, const Labels& types,
                          SampleLimit limit) {
  const Group groups = label_count(labelling.membership);
  if (!labelling.edge_labels.empty() || groups <= limit.signals) return labelling;
  const Labels type_of = group_types(labelling.membership, types);
  std::vector<std::vector<Correlations>> between(groups, std::vector<Correlations>(groups));
  for (std::size_t e = 0; e < network.edges().size(); ++e) {
    const Group r = labelling.label_of(network, 2 * e);
    const Group s = labelling.label_of(network, 2 * e + 1);
    between[r][s].add({network.columns()[0].values()[e], 1});
    between[s][r] = between[r][s];
  }
  Labels live = identity_labels(groups);
  while (static_cast<Group>(live.size()) > limit.signals) {
    std::pair<Group, Group> closest{kNoGroup, kNoGroup};
    double highest = limit.noise;
    for (const Group r : live) {
      for (const Group s : live) {
        if (r >= s || type_of[r] != type_of[s] || between[r][s].mean() <= highest) continue;
        highest = between[r][s].mean();
        closest = {r, s};
      }
    }
    const auto [kept, gone] = closest;
    if (kept == kNoGroup) break;
    live.erase(std::find(live.begin(), live.end(), gone));
    for (const Group r : live) {
      between[kept][r].add(between[gone][r]);
      between[r][kept] = between[kept][r];
    }
    std::replace(labelling.membership.begin(), labelling.membership.end(), gone, kept);
  }
  return canonical(network, std::move(labelling));
}

}  // namespace igraphsbm
