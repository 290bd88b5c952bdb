// Large vertices have large values on all their edges, which would make tiers of size. So each has
// an effect on the rank scores, as it has a degree under DC. The effects are rounded and sent.
#include <algorithm>
#include <cmath>

#include "data/steps/steps.h"
#include "model/kernels.h"
#include "util/buckets.h"
#include "util/normal.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

// Both the spread of the effects and that of what they leave are sent as one of these.
constexpr int kScales = 16;
double scale_at(int index) { return std::ldexp(index % 2 == 0 ? 1 : std::sqrt(0.5), -(index / 2)); }
int scale_near(double variance) {
  return static_cast<int>(std::lround(std::clamp(-std::log2(variance), 0.0, kScales - 1.0)));
}

// By vertex and then by side.
Buckets ends_by_place(const Network& network) {
  const auto sides = static_cast<std::size_t>(side_count(network.directed()));
  return {network.half_edge_count(), sides * network.vertex_count(),
          [&](std::size_t h) { return sides * network.vertex_of(h) + network.side_of(h); }};
}

// Rounding to this adds as much error as the data leave. Groups could gain less from what is lost
// than their labels cost.
double step_for(std::size_t degree, int fineness) {
  return scale_at(fineness) * std::sqrt(12 / static_cast<double>(std::max<std::size_t>(degree, 1)));
}

// Under a normal prior of the given spread.
double rounded_length(const RoundedEffects& rounded, const Buckets& ends, double spread) {
  double length = 0;
  for (std::size_t place = 0; place < ends.size(); ++place) {
    if (ends[place].empty()) continue;
    const double step = step_for(ends[place].size(), rounded.fineness) / spread;
    const double middle = -std::abs(static_cast<double>(rounded.steps[place])) * step;
    length -= std::log(normal_mass_below(middle + step / 2) - normal_mass_below(middle - step / 2));
  }
  return length;
}

VertexEffects sized(const RoundedEffects& rounded, const Network& network, const Buckets& ends) {
  VertexEffects effects{std::vector<double>(ends.size()), side_count(network.directed()), kEndless};
  double squares = 0;
  double linked = 0;
  for (std::size_t place = 0; place < ends.size(); ++place) {
    if (ends[place].empty()) continue;
    effects.sizes[place] = rounded.steps[place] * step_for(ends[place].size(), rounded.fineness);
    squares += effects.sizes[place] * effects.sizes[place];
    ++linked;
  }
  const int nearest = scale_near(squares / std::max(linked, 1.0));
  for (int scale = std::max(0, nearest - 1); scale < std::min(kScales, nearest + 2); ++scale)
    effects.length = std::min(effects.length, rounded_length(rounded, ends, scale_at(scale)));
  effects.length += 2 * log_count(kScales);
  return effects;
}

// The covariance of two edges that share an end, which is the variance of the effects.
double effect_variance(const std::vector<Score>& scores, const Buckets& ends) {
  double products = 0;
  double pairs = 0;
  for (std::size_t place = 0; place < ends.size(); ++place) {
    double sum = 0;
    for (const auto h : ends[place]) {
      products += sum * scores[h / 2].z;
      sum += scores[h / 2].z;
    }
    const auto degree = static_cast<double>(ends[place].size());
    pairs += degree * (degree - 1) / 2;
  }
  return pairs > 0 ? products / pairs : 0;
}

// The sums of the scores, less the effects.
ValueSums left_by(const VertexEffects& effects, const Network& network,
                  const std::vector<Score>& scores) {
  ValueSums sums;
  for (std::size_t e = 0; e < scores.size(); ++e)
    sums += {1, scores[e].less(effects.on(network.edges()[e].from, network.edges()[e].to))};
  return sums;
}

}  // namespace

RoundedEffects fit_effects(const Network& network, const Column& column) {
  // Each vertex in turn takes its best effect, given the others.
  constexpr int kSweeps = 8;
  const std::vector<Score>& scores = column.standardised().scores;
  if (scores.empty()) return {};
  const Buckets ends = ends_by_place(network);
  const double prior_variance = effect_variance(scores, ends);
  if (prior_variance < std::pow(scale_at(kScales - 1), 2)) return {};
  VertexEffects effects{std::vector<double>(ends.size()), side_count(network.directed())};
  double variance = 1;
  for (int sweep = 0; sweep < kSweeps; ++sweep) {
    for (std::size_t place = 0; place < ends.size(); ++place) {
      double sum = 0;
      for (const auto h : ends[place]) {
        const Edge& edge = network.edges()[h / 2];
        sum += scores[h / 2].z - effects.on(edge.from, edge.to) + effects.sizes[place];
      }
      effects.sizes[place] =
          sum / (static_cast<double>(ends[place].size()) + variance / prior_variance);
    }
    variance = left_by(effects, network, scores).total.square / static_cast<double>(scores.size());
  }
  RoundedEffects rounded{scale_near(variance), std::vector<std::int32_t>(ends.size())};
  for (std::size_t place = 0; place < ends.size(); ++place) {
    rounded.steps[place] = static_cast<std::int32_t>(
        std::lround(effects.sizes[place] / step_for(ends[place].size(), rounded.fineness)));
  }
  effects = sized(rounded, network, ends);
  const double gain =
      normal_cost(left_by({}, network, scores)) - normal_cost(left_by(effects, network, scores));
  return gain > effects.length ? rounded : RoundedEffects();
}

VertexEffects effects_of(const RoundedEffects& rounded, const Network& network) {
  const Buckets ends = ends_by_place(network);
  const std::string damaged = "The effects of the edge model do not suit the graph.";
  require(
      rounded.steps.size() == ends.size() && rounded.fineness >= 0 && rounded.fineness < kScales,
      damaged);
  VertexEffects effects = sized(rounded, network, ends);
  require(std::isfinite(effects.length), damaged);
  return effects;
}

}  // namespace igraphsbm
