// Draws from the kernels' distributions. Those of the standard library differ by platform.
#pragma once

#include <cmath>

#include "runtime/random.h"
#include "util/log_math.h"

namespace igraphsbm {

// Standard, by the method of Box and Muller.
inline double draw_normal(Random& random) {
  const double radius = std::sqrt(2 * random.exponential());
  return radius * std::cos(2 * kPi * random.uniform());
}

// From 0 up, for a mean above 0.
inline double draw_geometric(double mean, Random& random) {
  return std::floor(random.exponential() / std::log1p(1 / mean));
}

// By a ratio of uniforms in Stadlober's rectangle, so it takes a few tries for any mean above 0.
inline double draw_poisson(double mean, Random& random) {
  constexpr double kBeyondAnyCount = 0x1p52;
  const double e = std::exp(1.0);
  const double centre = mean + 0.5;
  const double reach = std::sqrt(2 * centre / e) + 1.5 - std::sqrt(3 / e);
  const auto mode = static_cast<Count>(mean);
  while (true) {
    const double height = 1 - random.uniform();
    const double point = centre + reach * (2 * random.uniform() - 1) / height;
    if (point < 0 || point >= kBeyondAnyCount) continue;
    const auto count = static_cast<Count>(point);
    const double factorials =
        count >= mode ? log_rising(mode + 1, count - mode) : -log_rising(count + 1, mode - count);
    if (2 * std::log(height) <= static_cast<double>(count - mode) * std::log(mean) - factorials) {
      return static_cast<double>(count);
    }
  }
}

}  // namespace igraphsbm
