#include "graph/standardise.h"

#include <algorithm>
#include <cmath>

#include "util/log_math.h"
#include "util/normal.h"

namespace igraphsbm {
namespace {

// An interval of mapped values.
struct Cell {
  double middle;
  double width;
};

// The values within half of `resolution`, reaching at most halfway to an end of the range.
Cell mapped_cell(double value, double resolution, Family family) {
  const FamilyTraits& traits = traits_of(family);
  const double down = std::min(resolution, value - traits.lowest) / 2;
  const double up = std::min(resolution, traits.highest - value) / 2;
  const double size = down + up;
  if (family == Family::kNormal || family == Family::kExponential) {
    return {value + (up - down) / 2, size};
  }
  // A difference of two logarithms would lose the width of a narrow cell.
  const double below = value - traits.lowest - down;
  const double stretch = std::log1p(size / below);
  if (family == Family::kLognormal) return {std::log(below) + stretch / 2, stretch};
  const double above = traits.highest - value - up;
  const double width = stretch + std::log1p(size / above);
  return {std::log(below / (above + size)) + width / 2, width};
}

// A power of two by which the values can be divided exactly, so that no square overflows.
double working_unit(const std::vector<double>& distinct, Family family) {
  if (family != Family::kNormal && family != Family::kExponential) return 1;
  return std::ldexp(1, std::ilogb(std::max(std::abs(distinct.front()), std::abs(distinct.back()))));
}

}  // namespace

Standardised standardise_ranks(const Labels& ids, Group distinct_count) {
  std::vector<Count> counts(distinct_count);
  for (const Group id : ids) ++counts[id];
  const auto edges = static_cast<Count>(ids.size());
  Standardised result;
  std::vector<Score> slices;
  slices.reserve(counts.size());
  Count passed = 0;
  double cut = 0;
  double density = 0;
  for (const Count count : counts) {
    const double cut_before = cut;
    const double density_before = density;
    passed += count;
    if (passed < edges) cut = normal_quantile(passed, edges, cut_before);
    density = passed < edges ? normal_density(cut) : 0;
    const double share = static_cast<double>(count) / static_cast<double>(edges);
    slices.push_back({(density_before - density) / share,
                      1 + (cut_before * density_before - cut * density) / share});
    result.constant -= static_cast<double>(count) *
                       (std::log(share) + (std::log(2 * kPi) + slices.back().square) / 2);
  }
  result.scores.reserve(ids.size());
  for (const Group id : ids) result.scores.push_back(slices[id]);
  return result;
}

Standardised standardise_counts(const std::vector<double>& values, Family family) {
  Standardised result;
  result.centre = std::min(1.0, *std::min_element(values.begin(), values.end()));
  result.scores.reserve(values.size());
  for (const double value : values) {
    const double count = value - result.centre;
    result.scores.push_back({count, 0});
    result.mean += count;
    if (family == Family::kPoisson) result.constant += log_factorial(static_cast<Count>(count));
  }
  result.mean /= static_cast<double>(values.size());
  return result;
}

Standardised standardise_reals(const std::vector<double>& values,
                               const std::vector<double>& distinct, Family family) {
  const double unit = working_unit(distinct, family);
  double resolution = kEndless;
  for (std::size_t i = 1; i < distinct.size(); ++i) {
    resolution = std::min(resolution, distinct[i] / unit - distinct[i - 1] / unit);
  }
  const auto edges = static_cast<double>(values.size());
  // Each score first holds its cell. Sums are taken from the first, which a shift does not blur.
  Standardised result;
  std::vector<Score>& scores = result.scores;
  scores.reserve(values.size());
  double offset = 0;
  for (const double value : values) {
    const Cell cell = mapped_cell(value / unit, resolution, family);
    scores.push_back({cell.middle, cell.width});
    offset += cell.middle - scores[0].z;
  }
  const double mean = scores[0].z + offset / edges;
  const bool is_normal = traits_of(family).kernel == Kernel::kNormal;
  double squares = 0;
  for (const auto& [middle, width] : scores) {
    squares += (middle - mean) * (middle - mean) + width * width / 12;
  }
  const double centre = is_normal ? mean : 0;
  const double scale = is_normal ? std::sqrt(squares / edges) : mean;
  for (Score& score : scores) {
    const double z = (score.z - centre) / scale;
    const double width = score.square / scale;
    score = {z, is_normal ? z * z + width * width / 12 : 0};
    result.constant -= std::log(width);
  }
  result.centre = centre * unit;
  result.scale = scale * unit;
  return result;
}

}  // namespace igraphsbm
