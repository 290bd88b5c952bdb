#include "graph/column.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <sstream>
#include <stdexcept>
#include <utility>

#include "graph/limits.h"
#include "util/normal.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

bool is_in_range(double value, Family family) {
  const FamilyTraits& traits = traits_of(family);
  return (traits.includes_lowest ? value >= traits.lowest : value > traits.lowest) &&
         value < traits.highest && (!is_count(family) || value == std::floor(value));
}

// Rounding error does not make two values distinct. But far from 0, as for times, a small part of a
// value can be much of the column's `range`, so the error is a share of the lesser of the two.
bool are_apart(double lower, double higher, double range) {
  constexpr double kRounding = 1e-12;
  constexpr double kLastDigits = 1e-14;
  constexpr double kExactWholes = 0x1p53;
  const double gap = higher - lower;
  const double size = std::max(std::abs(lower), std::abs(higher));
  if (lower == std::floor(lower) && higher == std::floor(higher) && size <= kExactWholes)
    return gap > 0;
  if (range <= kRounding * size) return false;
  return gap > std::max(kLastDigits * size, kRounding * std::min(size, range));
}

// Fills `ids`, and returns the least of each run of `values` and `others` that count as one.
std::vector<double> number_values(const std::vector<double>& values,
                                  const std::vector<double>& others, Labels& ids) {
  std::vector<std::pair<double, std::int32_t>> sorted;
  sorted.reserve(values.size() + others.size());
  for (const double value : values) sorted.emplace_back(value, sorted.size());
  for (const double value : others) sorted.emplace_back(value, -1);
  std::sort(sorted.begin(), sorted.end());
  std::vector<double> distinct;
  ids.resize(values.size());
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    const auto [value, edge] = sorted[i];
    if (i == 0 || are_apart(distinct.back(), value, sorted.back().first - sorted[0].first))
      distinct.push_back(value);
    if (edge >= 0) ids[edge] = static_cast<Group>(distinct.size() - 1);
  }
  return distinct;
}

}  // namespace

std::optional<BadValue> find_bad_value(const std::vector<double>& values, Family family) {
  const auto bad = std::find_if_not(values.begin(), values.end(),
                                    [&](double value) { return is_in_range(value, family); });
  if (bad == values.end()) return std::nullopt;
  const auto edge = static_cast<std::size_t>(bad - values.begin());
  if (!std::isfinite(*bad)) {
    return BadValue{edge, std::isnan(*bad) ? "a missing value (NA or NaN)" : "an infinite value",
                    ". Fill it in, or delete the edge."};
  }
  constexpr int kDigits = 15;
  std::ostringstream number;
  number.precision(kDigits);
  number << *bad;
  return BadValue{edge, number.str(),
                  ", but the family " + quoted(family) + " takes " + traits_of(family).range +
                      ". Correct the value, or use the family \"rank\", which takes any number."};
}

void check_values(const std::vector<double>& values, Family family, const std::string& name) {
  if (const auto bad = find_bad_value(values, family)) {
    throw std::invalid_argument(name + " has " + bad->value + " for edge " +
                                std::to_string(bad->edge) + bad->advice);
  }
}

Column::Column(std::vector<double> values, Family family, std::string name,
               const std::vector<double>& categories)
    : values_(std::move(values)), family_(family), name_(std::move(name)) {
  check_values(values_, family, name_);
  if (is_count(family) && std::accumulate(values_.begin(), values_.end(), 0.0) > kMaxTotalWeight) {
    throw std::length_error(name_ + " adds up to more than the limit of " +
                            std::to_string(kMaxTotalWeight) +
                            R"( for counts. Use the family "exponential" or "rank".)");
  }
  const std::vector<double> distinct = number_values(values_, categories, ids_);
  distinct_count_ = static_cast<Group>(distinct.size());
  varies_ = distinct_count_ > 1 && !values_.empty();
  if (family == Family::kCategorical) categories_ = distinct;
  if (!varies_ || family == Family::kCategorical) return;
  if (family == Family::kRank) {
    standardised_ = standardise_ranks(ids_, distinct_count_);
  } else if (is_count(family)) {
    standardised_ = standardise_counts(values_, family);
  } else {
    standardised_ = standardise_reals(values_, distinct, family);
  }
  require(std::isfinite(standardised_.constant),
          name_ + " has values at the very limits of a double. Use the family \"rank\".");
}

Column Column::of_directions(std::vector<double> is_arc) {
  Column column(std::move(is_arc), Family::kCategorical, "the directions", {0, 1});
  column.holds_directions_ = true;
  column.varies_ = std::count(column.ids_.begin(), column.ids_.end(), 1) > 0;
  return column;
}

void Column::correct(VertexEffects effects, const std::vector<Edge>& edges) {
  effects_ = std::move(effects);
  latent_scale_ = {effects_, edges};
  standardised_ = standardise_ranks(ids_, distinct_count_, edges, effects_, latent_scale_);
  standardised_.constant += effects_.length;
}

double Column::value_at(double score, Vertex from, Vertex to,
                        const std::vector<double>& sorted) const {
  const double share = effects_.sizes.empty()
                           ? normal_mass_below(score)
                           : latent_scale_.share_below(score + effects_.on(from, to));
  const double place = share * static_cast<double>(sorted.size());
  return sorted[std::min(static_cast<std::size_t>(place), sorted.size() - 1)];
}

}  // namespace igraphsbm
