#include "search/values/signals.h"

#include <algorithm>
#include <cmath>

#include "search/tuning.h"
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

// False if nothing is left of it.
bool normalise(Signal& signal) {
  double squares = 0;
  double fourths = 0;
  for (const double x : signal) {
    squares += x * x;
    fourths += x * x * x * x;
  }
  if (squares < kLeastSquares) return false;
  const auto scale = static_cast<float>(std::sqrt(squares / fourths));
  for (float& x : signal) x *= scale;
  return true;
}

// On a scale where the values have no long tail.
Signal levels_of(const Column& column) {
  const Standardised& standardised = column.standardised();
  const double least = is_count(column.family()) ? 0.5 : std::exp(-kFarthest);
  Signal levels;
  levels.reserve(standardised.scores.size());
  for (const Score& score : standardised.scores) {
    levels.push_back(static_cast<float>(column.kernel() == Kernel::kNormal
                                            ? std::clamp(score.z, -kFarthest, kFarthest)
                                            : std::log(score.z + least)));
  }
  return levels;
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

void for_each_signal(const Column& column, const Labels& classes, Random& random,
                     const std::function<void(const Signal&)>& visit) {
  const auto offer = [&](Signal& signal) {
    centre(signal, classes);
    if (normalise(signal)) visit(signal);
  };
  const Group distinct = column.distinct_count();
  if (column.kernel() != Kernel::kCategorical) {
    Signal signal = levels_of(column);
    offer(signal);
    if (distinct == 2 || column.kernel() != Kernel::kNormal) return;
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

}  // namespace igraphsbm
