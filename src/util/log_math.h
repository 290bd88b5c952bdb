// Logarithms of counts: tabulated where they are small, from Stirling's series above.
#pragma once

#include <array>
#include <cmath>

#include "util/types.h"

namespace igraphsbm {

inline constexpr double kLog2 = 0.693147180559945309417;
inline constexpr double kPi = 3.141592653589793238463;

namespace detail {

inline constexpr Count kLogTableSize = Count{1} << 16;

struct LogTables {
  LogTables() noexcept;
  std::array<double, kLogTableSize> log{};
  std::array<double, kLogTableSize> log_factorial{};
  std::array<double, kLogTableSize> stirling{};
  std::array<double, kLogTableSize> log_gamma_of_half{};
};

extern const LogTables kLogTables;

double large_log_factorial(Count n);
double large_log_rising(Count first, Count length);

}  // namespace detail

// ln n, and 0 at n = 0 so that an empty group costs nothing.
inline double log_count(Count n) {
  return n < detail::kLogTableSize ? detail::kLogTables.log[n] : std::log(static_cast<double>(n));
}

inline double log_factorial(Count n) {
  return n < detail::kLogTableSize ? detail::kLogTables.log_factorial[n]
                                   : detail::large_log_factorial(n);
}

// n ln n - n, which the paper uses in place of ln n!.
inline double stirling(Count n) {
  return n < detail::kLogTableSize ? detail::kLogTables.stirling[n]
                                   : static_cast<double>(n) * (log_count(n) - 1);
}

// ln of first (first + 1) ... (first + length - 1), for first >= 1. It stays accurate where a
// difference of two huge factorials would not.
inline double log_rising(Count first, Count length) {
  const auto& table = detail::kLogTables.log_factorial;
  return first + length <= detail::kLogTableSize ? table[first + length - 1] - table[first - 1]
                                                 : detail::large_log_rising(first, length);
}

// The same for any first > 0.
double log_rising_real(double first, Count length);

// ln Gamma(n / 2), for n >= 1.
inline double log_gamma_of_half(Count n) {
  if (n < detail::kLogTableSize) return detail::kLogTables.log_gamma_of_half[n];
  return n % 2 == 0 ? log_factorial(n / 2 - 1) : std::log(kPi) / 2 + log_rising_real(0.5, n / 2);
}

// ln C(n, k), for 0 <= k <= n.
inline double log_binomial(Count n, Count k) { return log_rising(n - k + 1, k) - log_factorial(k); }

// ln ((bins, items)): the ways to share identical items among distinct bins.
inline double log_multiset(Count bins, Count items) {
  return items == 0 ? 0 : log_rising(bins, items) - log_factorial(items);
}

// The same, for a number of bins that only its logarithm can express.
double log_multiset_of_log(double log_bins, Count items);

}  // namespace igraphsbm
