// The standard normal distribution.
#pragma once

#include <cmath>

#include "util/log_math.h"
#include "util/types.h"

namespace igraphsbm {

inline double normal_density(double t) { return std::exp(-t * t / 2) / std::sqrt(2 * kPi); }

inline double normal_mass_below(double t) { return std::erfc(-t / std::sqrt(2.0)) / 2; }

// The point with part / whole of the mass below it, for 0 < part < whole. The nearer `guess` is,
// the quicker. The logarithm of the mass is concave, so Newton's method cannot miss.
inline double normal_quantile(Count part, Count whole, double guess = 0) {
  if (2 * part > whole) return -normal_quantile(whole - part, whole, -guess);
  // The error that is left is about the square of the last step.
  constexpr double kLastStep = 1e-8;
  const double share = static_cast<double>(part) / static_cast<double>(whole);
  for (double t = std::fmin(guess, 0);;) {
    const double mass = normal_mass_below(t);
    const double step = std::log(share / mass) * mass / normal_density(t);
    t += step;
    if (std::abs(step) < kLastStep) return t;
  }
}

}  // namespace igraphsbm
