#include "model/integer_partitions.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <mutex>
#include <vector>

#include "util/log_math.h"

namespace igraphsbm {
namespace {

constexpr Count kExactUpTo = 2000;
// A table for more parts would outgrow the cache, and take longer to fill than a small fit takes.
constexpr Count kTabledParts = 124;

using Ways = std::array<double, kExactUpTo + 1>;

void allow_part(Ways& ways, Count part) {
  for (Count total = part; total <= kExactUpTo; ++total) ways[total] += ways[total - part];
}

// Read by columns, q limits the largest part. Only a few sizes above a high limit can occur
// together, so the partitions that have any are taken off by inclusion and exclusion.
class ManyParts {
 public:
  ManyParts() {
    Ways ways{1};
    for (Count part = 1; part <= kExactUpTo; ++part) allow_part(ways, part);
    for (std::size_t sizes = 0; sizes < terms_.size(); ++sizes) {
      terms_[sizes] = ways;
      allow_part(ways, static_cast<Count>(sizes) + 1);
    }
  }

  double log_q(Count total, Count parts) const {
    double count = 0;
    for (Count sizes = 0; total >= 0; ++sizes) {
      count += (sizes % 2 == 0 ? 1 : -1) * terms_[sizes][total];
      total -= parts + sizes + 1;
    }
    return std::log(count);
  }

 private:
  // By the number of sizes that break the limit, and by what is left after the least they can take.
  std::array<Ways, kExactUpTo / kTabledParts> terms_{};
};

class FewParts {
 public:
  double log_q(Count total, Count parts) {
    if (parts > rows_ready_.load(std::memory_order_acquire)) fill_rows(parts);
    return log_rows_[parts][total];
  }

 private:
  // Many graphs need only the first rows, so each is filled when it is first asked for.
  void fill_rows(Count last) {
    const std::lock_guard<std::mutex> lock(mutex_);
    for (Count parts = rows_ready_ + 1; parts <= last; ++parts) {
      allow_part(last_row_, parts);
      std::vector<double>& row = log_rows_[parts];
      row.reserve(last_row_.size());
      for (const double ways : last_row_) row.push_back(std::log(ways));
      rows_ready_.store(parts, std::memory_order_release);
    }
  }

  Ways last_row_{1};
  std::array<std::vector<double>, kTabledParts + 1> log_rows_;
  std::atomic<Count> rows_ready_{0};
  std::mutex mutex_;
};

// Li2(1 - exp(-v)), by the reflection formula where the series is slow.
double dilogarithm(double v) {
  const auto series = [](double z) {
    double sum = 0;
    double power = z;
    for (int k = 1; power > 1e-18 * z; ++k, power *= z) sum += power / (k * k);
    return sum;
  };
  const double z = -std::expm1(-v);
  return z < 0.5 ? series(z) : kPi * kPi / 6 + v * std::log(z) - series(std::exp(-v));
}

// The positive root of v^2 = u^2 Li2(1 - exp(-v)), by Newton's method from above.
double saddle_point(double u) {
  double v = std::min(u * u, u * kPi / std::sqrt(6.0));
  for (int round = 0; round < 8; ++round) {
    v -= (v * v - u * u * dilogarithm(v)) / (2 * v - u * u * v / std::expm1(v));
  }
  return v;
}

// Szekeres' asymptotic form is q = f(u) / total * exp(sqrt(total) g(u)) with u = parts /
// sqrt(total), and Xi is its exponential factor. Both f and g are smooth in ln u.
class Asymptotics {
 public:
  struct Value {
    double g;
    double log_f;
  };

  Asymptotics() {
    for (int i = 0; i < kKnots; ++i) {
      const double u = std::exp(kFirstLogU + i / kKnotsPerUnit);
      const double v = saddle_point(u);
      const double slope = -u * std::log(-std::expm1(-v));
      const double curvature = -std::expm1(-v) - u * u / 2 * std::exp(-v);
      knots_[i] = {2 * v / u + slope, slope / kKnotsPerUnit,
                   std::log(v / (std::sqrt(8 * curvature) * kPi * u))};
    }
  }

  // Cubic Hermite interpolation, good to 1e-11. Past the last knot both functions are constant.
  Value at(Count parts, Count total) const {
    const double log_u = log_count(parts) - log_count(total) / 2;
    const double position = std::clamp((log_u - kFirstLogU) * kKnotsPerUnit, 0.0, kKnots - 2.0);
    const auto index = static_cast<int>(position);
    const double t = position - index;
    const Knot& a = knots_[index];
    const Knot& b = knots_[index + 1];
    const double rise = b.g - a.g;
    const double square = 3 * rise - 2 * a.slope - b.slope;
    const double cube = a.slope + b.slope - 2 * rise;
    return {a.g + t * (a.slope + t * (square + t * cube)), a.log_f + t * (b.log_f - a.log_f)};
  }

 private:
  struct Knot {
    double g;
    double slope;
    double log_f;
  };

  // One part against twice the largest total weight gives ln u = -14.2.
  static constexpr double kFirstLogU = -15;
  static constexpr double kKnotsPerUnit = 128;
  static constexpr int kKnots = 19 * 128;

  std::array<Knot, kKnots> knots_{};
};

const Asymptotics& asymptotics() {
  static const Asymptotics table;
  return table;
}

}  // namespace

double log_q(Count total, Count parts) {
  constexpr Count kPolynomialUpTo = 12;
  parts = std::min(parts, total);
  if (parts <= 1) return 0;
  if (total <= kExactUpTo && parts <= kTabledParts) {
    static FewParts few;
    return few.log_q(total, parts);
  }
  if (total <= kExactUpTo) {
    static const ManyParts many;
    return many.log_q(total, parts);
  }
  const auto m = static_cast<double>(total);
  const auto n = static_cast<double>(parts);
  if (parts <= kPolynomialUpTo) {
    // With few parts q is close to a polynomial in the total.
    return (n - 1) * std::log(m + n * (n + 1) / 4) - log_factorial(parts) -
           log_factorial(parts - 1);
  }
  const Asymptotics::Value value = asymptotics().at(parts, total);
  // The last term restores what Stirling's formula drops from n! (n - 1)!.
  return value.log_f - log_count(total) + std::sqrt(m) * value.g - 1 / (6 * n);
}

double log_xi(Count parts, Count total) {
  if (total == 0) return 0;
  return std::sqrt(static_cast<double>(total)) * asymptotics().at(parts, total).g;
}

}  // namespace igraphsbm
