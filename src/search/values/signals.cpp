#include "search/values/signals.h"

#include <algorithm>
#include <cmath>

#include "search/values/tuning.h"
#include "util/labels.h"

namespace igraphsbm {
namespace {

using namespace tuning::signals;

void centre(Signal& signal, const Labels& classes) {
  struct Sum {
    double edges = 0;
    double total = 0;
  };
  std::vector<Sum> sums(std::max(1, label_count(classes)));
  const auto sum_of = [&](std::size_t e) -> Sum& { return sums[classes.empty() ? 0 : classes[e]]; };
  for (std::size_t e = 0; e < signal.size(); ++e) {
    ++sum_of(e).edges;
    sum_of(e).total += signal[e];
  }
  for (std::size_t e = 0; e < signal.size(); ++e) {
    signal[e] -= static_cast<float>(sum_of(e).total / sum_of(e).edges);
  }
}

double mean_power(const Signal& signal, int exponent) {
  double sum = 0;
  for (const double x : signal) sum += exponent == 2 ? x * x : x * x * x * x;
  return sum / static_cast<double>(signal.size());
}

// Which categories make up the upper side of contrast number `turn`.
std::vector<float> contrast(Group categories, int turn, Random& random) {
  std::vector<float> sides(categories);
  if (categories <= kMostContrasts) {
    sides[turn] = 1;
    return sides;
  }
  // The first is by their order, which for slices of time is early against late.
  Labels order = identity_labels(categories);
  if (turn > 0) random.shuffle(order);
  for (Group i = 0; i < categories / 2; ++i) sides[order[i]] = 1;
  return sides;
}

}  // namespace

void for_each_signal(const Column& column, const Labels& classes, bool with_spreads, Random& random,
                     const std::function<void(const Signal&)>& visit) {
  const auto offer = [&](Signal& signal) {
    centre(signal, classes);
    if (mean_power(signal, 2) > kLeastVariance) visit(signal);
  };
  const Group distinct = column.distinct_count();
  if (column.kernel() != Kernel::kCategorical) {
    Signal signal = levels_of(column);
    offer(signal);
    if (!with_spreads || distinct == 2 || column.kernel() != Kernel::kNormal) return;
    for (float& x : signal) x = std::abs(x);
    return offer(signal);
  }
  Signal signal(column.ids().size());
  for (int turn = 0; turn < (distinct == 2 ? 1 : std::min(distinct, kMostContrasts)); ++turn) {
    const std::vector<float> sides = contrast(distinct, turn, random);
    for (std::size_t e = 0; e < signal.size(); ++e) signal[e] = sides[column.ids()[e]];
    offer(signal);
  }
}

// On a scale where the values have no long tail.
Signal levels_of(const Column& column) {
  const double least = is_count(column.family()) ? 0.5 : kLeastLevel;
  Signal levels;
  levels.reserve(column.values().size());
  for (const Score& score : column.standardised().scores) {
    const double level = column.kernel() == Kernel::kNormal ? score.z : std::log(score.z + least);
    levels.push_back(static_cast<float>(level));
  }
  centre(levels, {});
  return levels;
}

std::vector<float> tempered(const Signal& signal, Span<std::int32_t> edges) {
  const auto farthest = static_cast<float>(kFarthest * std::sqrt(mean_power(signal, 2)));
  std::vector<float> weights;
  weights.reserve(edges.size());
  for (const auto edge : edges) weights.push_back(std::clamp(signal[edge], -farthest, farthest));
  centre(weights, {});
  const double fourths = mean_power(weights, 4);
  const auto scale =
      static_cast<float>(fourths > 0 ? std::sqrt(mean_power(weights, 2) / fourths) : 0);
  for (float& weight : weights) weight *= scale;
  return weights;
}

}  // namespace igraphsbm
