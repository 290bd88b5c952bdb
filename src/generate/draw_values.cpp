#include "generate/draw_values.h"

#include <algorithm>
#include <cmath>

#include "generate/variates.h"
#include "model/kernels.h"
#include "util/buckets.h"
#include "util/labels.h"

namespace igraphsbm {
namespace {

constexpr std::size_t kValuesPerCheckpoint = std::size_t{1} << 16U;

std::vector<double> deal_categories(const Network& network, const Column& column,
                                    const EdgeClasses& classes, Random& random, Control& control) {
  const Group class_count = label_count(classes.observed);
  const Buckets observed(classes.observed, class_count);
  const Buckets drawn(classes.drawn, class_count);
  std::vector<double> values(classes.drawn.size());
  std::vector<double> deck;
  for (Group c = 0; c < class_count; ++c) {
    control.checkpoint();
    deck.clear();
    for (const auto e : observed[c]) {
      deck.insert(deck.end(), network.edges()[e].weight, column.values()[e]);
    }
    random.shuffle(deck);
    for (std::size_t i = 0; i < deck.size(); ++i) values[drawn[c][i]] = deck[i];
  }
  return values;
}

// The kernel's parameters are their posterior means, which stay sound for a class of one edge.
double draw_score(const Column& column, const ValueSums& sums, Random& random) {
  const auto edges = static_cast<double>(sums.edges);
  const double sum = sums.total.z;
  const double mean = column.standardised().mean;
  switch (column.kernel()) {
    case Kernel::kExponential:
      return (sum + 1) / (edges + 1) * random.exponential();
    case Kernel::kPoisson:
      return draw_poisson((sum + 1) / (edges + 1 / mean), random);
    case Kernel::kGeometric:
      return draw_geometric((sum + mean) / (edges + 1), random);
    default:
      const Score moments = normal_moments(sums);
      return moments.z + std::sqrt(moments.square) * draw_normal(random);
  }
}

// Undoes the standardising and the family's map.
double value_of_score(const Column& column, double score) {
  double value = column.standardised().centre + column.standardised().scale * score;
  if (column.family() == Family::kLognormal) value = std::exp(value);
  if (column.family() == Family::kLogitnormal) value = 1 / (1 + std::exp(-value));
  if (column.family() == Family::kFisher) value = std::tanh(value / 2);
  // A far tail rounds to an end of the range.
  const FamilyTraits& traits = traits_of(column.family());
  const double lowest =
      traits.includes_lowest ? traits.lowest : std::nextafter(traits.lowest, traits.highest);
  return std::fmax(lowest, std::fmin(value, std::nextafter(traits.highest, traits.lowest)));
}

}  // namespace

std::vector<double> draw_values(const Network& network, const Column& column, const Network& drawn,
                                const EdgeClasses& classes, Random& random, Control& control) {
  if (column.family() == Family::kCategorical || !column.varies()) {
    return deal_categories(network, column, classes, random, control);
  }
  std::vector<ValueSums> sums(label_count(classes.observed));
  for (std::size_t e = 0; e < classes.observed.size(); ++e) {
    sums[classes.observed[e]] += {1, column.standardised().scores[e]};
  }
  const bool is_rank = column.family() == Family::kRank;
  std::vector<double> sorted = is_rank ? column.values() : std::vector<double>();
  // Stable, since 0 and -0 tie.
  std::stable_sort(sorted.begin(), sorted.end());
  std::vector<double> values;
  values.reserve(classes.drawn.size());
  for (const Group c : classes.drawn) {
    if (values.size() % kValuesPerCheckpoint == 0) control.checkpoint();
    const Edge& edge = drawn.edges()[values.size()];
    const double score = draw_score(column, sums[c], random);
    values.push_back(is_rank ? column.value_at(score, edge.from, edge.to, sorted)
                             : value_of_score(column, score));
  }
  return values;
}

}  // namespace igraphsbm
