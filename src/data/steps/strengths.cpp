// Large vertices have large values on all their edges, which would make tiers of size. So each has
// an effect on the ranks, as it has a degree under DC. The effects are rounded and sent.
#include <algorithm>
#include <cmath>

#include "data/steps/steps.h"
#include "model/kernels.h"
#include "util/buckets.h"
#include "util/normal.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

// The spread of the effects is sent as one of these, from kLargestEffect down.
constexpr int kSpreads = 20;
double spread_at(int index) {
  return std::ldexp(kLargestEffect * (index % 2 == 0 ? 1 : std::sqrt(0.5)), -(index / 2));
}

// By vertex and then by side.
Buckets ends_by_place(const Network& network) {
  const auto sides = static_cast<std::size_t>(side_count(network.directed()));
  return {network.half_edge_count(), sides * network.vertex_count(),
          [&](std::size_t h) { return sides * network.vertex_of(h) + network.side_of(h); }};
}

// Rounding to this adds as much error as the data leave. Groups could gain less from what is lost
// than their labels cost.
double step_for(std::size_t degree) {
  return std::sqrt(12 / static_cast<double>(std::max<std::size_t>(degree, 1)));
}

// Under a normal prior of the given spread.
double rounded_length(const RoundedEffects& rounded, const Buckets& ends, double spread) {
  double length = 0;
  for (std::size_t place = 0; place < ends.size(); ++place) {
    if (ends[place].empty()) continue;
    const double step = step_for(ends[place].size()) / spread;
    const double middle = -std::abs(static_cast<double>(rounded[place])) * step;
    length -= std::log(normal_mass_below(middle + step / 2) - normal_mass_below(middle - step / 2));
  }
  return length;
}

// Over the vertices that have edges. `more(degree)` is added to each square.
template <class More>
double mean_square(const VertexEffects& effects, const Buckets& ends, const More& more) {
  double sum = 0;
  double count = 0;
  for (std::size_t place = 0; place < ends.size(); ++place) {
    if (ends[place].empty()) continue;
    sum += std::pow(effects.sizes[place], 2) + more(static_cast<double>(ends[place].size()));
    ++count;
  }
  return sum / count;
}

VertexEffects sized(const RoundedEffects& rounded, const Network& network, const Buckets& ends) {
  VertexEffects effects{std::vector<double>(ends.size()), side_count(network.directed()), kEndless};
  for (std::size_t place = 0; place < ends.size(); ++place) {
    effects.sizes[place] =
        std::clamp(rounded[place] * step_for(ends[place].size()), -kLargestEffect, kLargestEffect);
  }
  const double variance = mean_square(effects, ends, [](double /*degree*/) { return 0; });
  const double index = std::log2(kLargestEffect * kLargestEffect / variance);
  const auto nearest = static_cast<int>(std::lround(std::clamp(index, 1.0, kSpreads - 2.0)));
  for (const int spread : {nearest - 1, nearest, nearest + 1})
    effects.length = std::min(effects.length, rounded_length(rounded, ends, spread_at(spread)));
  effects.length += log_count(kSpreads);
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

// What effects of that variance would save at best, if nothing were lost to rounding.
double most_gain(double variance, const Buckets& ends) {
  double gain = 0;
  for (std::size_t place = 0; place < ends.size(); ++place) {
    const double evidence = variance * static_cast<double>(ends[place].size());
    gain += (evidence - std::log1p(evidence)) / 2;
  }
  return gain;
}

Standardised corrected(const Network& network, const Column& column, const VertexEffects& effects) {
  return standardise_ranks(column.ids(), column.distinct_count(), network.edges(), effects,
                           {effects, network.edges()});
}

double pooled_cost(const Standardised& standardised) {
  ValueSums sums;
  for (const Score& score : standardised.scores) sums += {1, score};
  return standardised.constant + normal_cost(sums);
}

// One step of expectation and maximisation. Each vertex in turn takes its best effect given the
// others, and then the scores that are left set the unit.
void improve(VertexEffects& effects, double& variance, std::vector<Score> scores,
             const Buckets& ends) {
  for (std::size_t place = 0; place < ends.size(); ++place) {
    double sum = -effects.sizes[place] / variance;
    for (const auto h : ends[place]) sum += scores[h / 2].z;
    const double change = sum / (static_cast<double>(ends[place].size()) + 1 / variance);
    effects.sizes[place] += change;
    for (const auto h : ends[place]) {
      Score& score = scores[h / 2];
      score = {score.z - change, score.square - 2 * change * score.z + change * change};
    }
  }
  // What is still unknown of an effect is part of the scores, and of the effects' variance.
  const auto doubt = [&](double degree) { return 1 / (degree + 1 / variance); };
  double squares = 0;
  for (const Score& score : scores) squares += score.square;
  for (std::size_t place = 0; place < ends.size(); ++place) {
    const auto degree = static_cast<double>(ends[place].size());
    squares += degree * doubt(degree);
  }
  const double unit = squares / static_cast<double>(scores.size());
  variance = mean_square(effects, ends, doubt) / unit;
  for (double& size : effects.sizes)
    size = std::clamp(size / std::sqrt(unit), -kLargestEffect, kLargestEffect);
}

}  // namespace

RoundedEffects fit_effects(const Network& network, const Column& column) {
  constexpr int kSteps = 10;
  if (!column.varies()) return {};
  const Buckets ends = ends_by_place(network);
  double variance = effect_variance(column.standardised().scores, ends);
  if (variance <= 0 || most_gain(variance, ends) < log_count(kSpreads)) return {};
  VertexEffects effects{std::vector<double>(ends.size()), side_count(network.directed())};
  for (int step = 0; step < kSteps; ++step)
    improve(effects, variance, corrected(network, column, effects).scores, ends);
  RoundedEffects rounded(ends.size());
  for (std::size_t place = 0; place < ends.size(); ++place) {
    rounded[place] =
        static_cast<std::int32_t>(std::lround(effects.sizes[place] / step_for(ends[place].size())));
  }
  effects = sized(rounded, network, ends);
  const double length = effects.length + pooled_cost(corrected(network, column, effects));
  return length < pooled_cost(column.standardised()) ? rounded : RoundedEffects();
}

VertexEffects effects_of(const RoundedEffects& rounded, const Network& network) {
  const Buckets ends = ends_by_place(network);
  const std::string damaged = "The effects of the edge model do not suit the graph.";
  require(rounded.size() == ends.size(), damaged);
  VertexEffects effects = sized(rounded, network, ends);
  require(std::isfinite(effects.length), damaged);
  return effects;
}

}  // namespace igraphsbm
