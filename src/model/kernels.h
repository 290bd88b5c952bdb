// What the values on a set of edges cost, given their sums. docs/values.md derives it.
#pragma once

#include <algorithm>
#include <cmath>

#include "graph/family.h"
#include "graph/standardise.h"
#include "util/log_math.h"

namespace igraphsbm {

struct ValueSums {
  Count edges = 0;
  Score total;

  ValueSums operator+(const ValueSums& b) const {
    return {edges + b.edges, {total.z + b.total.z, total.square + b.total.square}};
  }
  ValueSums operator-(const ValueSums& b) const {
    return {edges - b.edges, {total.z - b.total.z, total.square - b.total.square}};
  }
  bool is_zero() const { return edges == 0 && total.z == 0 && total.square == 0; }
  ValueSums& operator+=(const ValueSums& b) { return *this = *this + b; }
};

inline double normal_scatter(const ValueSums& sums) {
  const auto weight = static_cast<double>(sums.edges + 1);
  // Only rounding can take it below 1.
  return std::max(1.0, 1 + sums.total.square - sums.total.z * sums.total.z / weight);
}

inline double normal_cost(const ValueSums& sums) {
  const auto weight = static_cast<double>(sums.edges + 1);
  const double scatter = normal_scatter(sums);
  return (weight * std::log(kPi * scatter) + log_count(sums.edges + 1)) / 2 -
         log_gamma_of_half(sums.edges + 1);
}

// The posterior's mean, and its variance in the place of the square.
inline Score normal_moments(const ValueSums& sums) {
  const auto weight = static_cast<double>(sums.edges + 1);
  return {sums.total.z / weight, normal_scatter(sums) / weight};
}

inline double exponential_cost(const ValueSums& sums) {
  return static_cast<double>(sums.edges + 1) * std::log(1 + sums.total.z) -
         log_factorial(sums.edges);
}

inline double poisson_cost(const ValueSums& sums, double mean) {
  const double rate = static_cast<double>(sums.edges) + 1 / mean;
  return std::log(mean) + (sums.total.z + 1) * std::log(rate) -
         log_factorial(static_cast<Count>(sums.total.z));
}

inline double geometric_cost(const ValueSums& sums, double mean) {
  return log_rising_real(sums.total.z + mean, sums.edges + 1) - log_factorial(sums.edges) -
         std::log(mean);
}

// Of categories there are two parts: this for all the edges, and -ln m! for each category's.
inline double categories_cost(Count edges, Count categories) {
  return log_rising(categories, edges);
}

// For any kernel but the categorical. `mean` is the column's, which only counts need.
inline double kernel_cost(Kernel kernel, const ValueSums& sums, double mean) {
  if (sums.edges == 0) return 0;
  if (kernel == Kernel::kNormal) return normal_cost(sums);
  if (kernel == Kernel::kExponential) return exponential_cost(sums);
  return kernel == Kernel::kPoisson ? poisson_cost(sums, mean) : geometric_cost(sums, mean);
}

}  // namespace igraphsbm
