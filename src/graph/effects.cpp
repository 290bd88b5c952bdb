#include "graph/effects.h"

#include <algorithm>
#include <cmath>

#include "util/normal.h"

namespace igraphsbm {
namespace {

// The table has so many entries for each standard deviation, and reaches so many beyond the
// effects.
constexpr int kEntriesPerUnit = 16;
constexpr int kReach = 8 * kEntriesPerUnit;

// A score, and the log of the width that its slice has for the kernel.
struct Slice {
  Score score;
  double log_width;
};

// Any distribution within a slice understates its probability, and so gives a code. The standard
// normal loses nothing if there are no groups. An even one does as well in a narrow slice, and
// keeps its digits there and far out.
Slice slice_between(double low, double high) {
  constexpr double kNarrow = 0.25;
  constexpr double kFarOut = 30;
  if (low + high > 0) {
    const Slice mirrored = slice_between(-high, -low);
    return {{-mirrored.score.z, mirrored.score.square}, mirrored.log_width};
  }
  if (high - low < kNarrow || high < -kFarOut) {
    const double width = std::min(high - low, kNarrow);
    const double middle = high - width / 2;
    return {{middle, middle * middle + width * width / 12}, std::log(width)};
  }
  const double mass = normal_mass_below(high) - normal_mass_below(low);
  const double at_low = normal_density(low);
  const double at_high = normal_density(high);
  const double square = 1 + ((std::isinf(low) ? 0 : low * at_low) - high * at_high) / mass;
  return {{(at_low - at_high) / mass, square}, std::log(mass) + (std::log(2 * kPi) + square) / 2};
}

}  // namespace

LatentScale::LatentScale(const VertexEffects& effects, const std::vector<Edge>& edges) {
  constexpr auto kMiddle =
      static_cast<std::ptrdiff_t>(2 * kLargestEffect * kEntriesPerUnit) + kReach;
  std::vector<double> counts(2 * kMiddle + 1);
  for (const Edge& edge : edges)
    ++counts.at(kMiddle + std::lround(effects.on(edge.from, edge.to) * kEntriesPerUnit));
  first_ = -static_cast<double>(kMiddle) / kEntriesPerUnit;
  shares_.resize(counts.size());
  for (int step = 1 - kReach; step <= kReach; ++step) {
    const double mass = normal_mass_below(static_cast<double>(step) / kEntriesPerUnit) -
                        normal_mass_below((step - 1.0) / kEntriesPerUnit);
    for (std::ptrdiff_t i = kReach; i <= 2 * kMiddle - kReach; ++i)
      shares_[i + step] += counts[i] * mass;
  }
  double sum = 0;
  for (double& share : shares_) share = sum += share;
  for (double& share : shares_) share /= sum;
}

double LatentScale::share_below(double latent) const {
  const double place =
      std::clamp((latent - first_) * kEntriesPerUnit, 0.0, static_cast<double>(shares_.size() - 2));
  const auto entry = static_cast<std::size_t>(place);
  return shares_[entry] + (place - std::floor(place)) * (shares_[entry + 1] - shares_[entry]);
}

double LatentScale::quantile(double share) const {
  const auto above = std::upper_bound(shares_.begin(), shares_.end(), share);
  const double part = (*above - share) / (*above - *(above - 1));
  return first_ + (static_cast<double>(above - shares_.begin()) - part) / kEntriesPerUnit;
}

Standardised standardise_ranks(const Labels& ids, Group distinct_count,
                               const std::vector<Edge>& edges, const VertexEffects& effects,
                               const LatentScale& scale) {
  std::vector<double> cuts(distinct_count + 1);
  for (const Group id : ids) ++cuts[id + 1];
  double passed = 0;
  for (Group id = 1; id < distinct_count; ++id)
    cuts[id] = scale.quantile((passed += cuts[id]) / static_cast<double>(ids.size()));
  cuts.front() = -kEndless;
  cuts.back() = kEndless;
  Standardised result;
  result.scores.reserve(ids.size());
  for (std::size_t e = 0; e < ids.size(); ++e) {
    const double effect = effects.on(edges[e].from, edges[e].to);
    const Slice slice = slice_between(cuts[ids[e]] - effect, cuts[ids[e] + 1] - effect);
    result.scores.push_back(slice.score);
    result.constant -= slice.log_width;
  }
  return result;
}

}  // namespace igraphsbm
