#include "util/log_math.h"

namespace igraphsbm {
namespace {

// ln Gamma(x + length) - ln Gamma(x), with an error below x^-5 / 1000.
double stirling_rising(double x, double length) {
  const double y = x + length;
  return (x - 0.5) * std::log1p(length / x) + length * (std::log(y) - 1) - length / (12 * x * y) +
         (1 / (x * x * x) - 1 / (y * y * y)) / 360;
}

}  // namespace

namespace detail {

// std::lgamma writes a global, so it is not safe on threads. A compensated sum is as accurate.
LogTables::LogTables() noexcept {
  double lost = 0;
  for (Count n = 1; n < kLogTableSize; ++n) {
    const auto x = static_cast<double>(n);
    log[n] = std::log(x);
    stirling[n] = x * (log[n] - 1);
    const double step = log[n] - lost;
    log_factorial[n] = log_factorial[n - 1] + step;
    lost = (log_factorial[n] - log_factorial[n - 1]) - step;
    // For an odd n, by Legendre's duplication formula.
    log_gamma_of_half[n] = n % 2 == 0 ? log_factorial[n / 2 - 1]
                                      : log_factorial[n - 1] - log_factorial[n / 2] -
                                            (x - 1) * kLog2 + std::log(kPi) / 2;
  }
}

const LogTables kLogTables;

double large_log_factorial(Count n) {
  constexpr double kHalfLogTwoPi = 0.918938533204672741780;
  const auto x = static_cast<double>(n);
  return (x + 0.5) * std::log(x) - x + kHalfLogTwoPi + 1 / (12 * x);
}

double large_log_rising(Count first, Count length) {
  constexpr Count kStirlingFrom = 256;
  const auto x = static_cast<double>(first);
  if (length == 1) return std::log(x);
  if (first < kStirlingFrom) return log_factorial(first + length - 1) - log_factorial(first - 1);
  return stirling_rising(x, static_cast<double>(length));
}

}  // namespace detail

double log_rising_real(double first, Count length) {
  // From here the series is good to 1e-10, and no product of so many counts overflows.
  constexpr double kStirlingFrom = 24;
  constexpr Count kLongestProduct = 12;
  double product = 1;
  const bool is_short = length <= kLongestProduct;
  for (; length > 0 && (is_short || first < kStirlingFrom); --length, ++first) product *= first;
  return std::log(product) +
         (length == 0 ? 0 : stirling_rising(first, static_cast<double>(length)));
}

double log_multiset_of_log(double log_bins, Count items) {
  constexpr double kCountableBelow = 20;
  constexpr double kInfiniteFrom = 200;
  if (log_bins < kCountableBelow) return log_multiset(std::llround(std::exp(log_bins)), items);
  const auto length = static_cast<double>(items);
  const double rising =
      log_bins < kInfiniteFrom ? stirling_rising(std::exp(log_bins), length) : length * log_bins;
  return rising - log_factorial(items);
}

}  // namespace igraphsbm
