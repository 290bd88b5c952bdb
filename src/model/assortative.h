// The terms of the planted partition model, PP. docs/model.md derives them.
#pragma once

#include <algorithm>
#include <array>
#include <optional>

#include "graph/ends.h"
#include "util/log_math.h"

namespace igraphsbm {

// All that PP knows of a set of vertices.
struct Community {
  Count size = 0;
  Ends ends;
  // Edges with both ends in it.
  Count inner = 0;

  // The ends of the edges that lead out of it.
  Ends outer_ends(bool directed) const { return ends - inner_ends(inner, directed); }

  // `between` edges join the two.
  Community with(const Community& other, Count between) const {
    return {size + other.size, ends + other.ends, inner + other.inner + between};
  }
  Community without(const Community& part, Count between) const {
    return {size - part.size, ends - part.ends, inner - part.inner - between};
  }
};

// ln of the ways to choose the community's inner ends, and to join them.
inline double log_inner_pairings(const Community& group, bool directed) {
  const Ends outer = group.outer_ends(directed);
  const double ways =
      log_factorial(group.ends[kOut]) - log_factorial(outer[kOut]) - log_factorial(group.inner);
  return directed ? ways + log_factorial(group.ends[kIn]) - log_factorial(outer[kIn])
                  : ways - kLog2 * static_cast<double>(group.inner);
}

// The cost of its number of inner edges, if there are other communities.
inline double inner_count_prior(const Community& group, bool directed) {
  return log_count(1 +
                   (directed ? std::min(group.ends[kOut], group.ends[kIn]) : group.ends[kOut] / 2));
}

// By how many inner edges it falls short of what chance gives it, in a network of `edges` edges.
// Less than rounding counts as none.
inline double shortfall(const Community& group, Count edges, bool directed) {
  const auto out = static_cast<double>(group.ends[kOut]);
  const double pairs = directed ? out * static_cast<double>(group.ends[kIn]) : out * out / 4;
  const double missing = pairs - static_cast<double>(group.inner) * static_cast<double>(edges);
  return missing > 1e-15 * pairs ? missing / static_cast<double>(edges) : 0;
}

// An upper bound on ln of the ways to join every outer end to one of another community. It needs
// only a few running sums, so a move changes it in constant time.
class Crossings {
 public:
  // The edges of a dense network are known, so there it is free.
  explicit Crossings(bool directed, bool is_free = false)
      : directed_(directed), is_free_(is_free) {}

  void add(const Community& group) { count(group, 1); }
  void remove(const Community& group) { count(group, -1); }

  double length() const {
    if (ends_ == 0) return 0;
    const auto ends = static_cast<double>(ends_);
    const double share = 1 / ends;
    double series = 0;
    for (std::size_t k = kTerms; k-- > 0;) series = (series + sums_[k] * kWeights[k]) * share;
    const double both_ways = (ends + 1) * log_count(ends_) - ends - series + kLogTwoPi + 1.0 / 6;
    return directed_ ? both_ways : both_ways / 2;
  }

  // The change in length() as one community becomes another, to first order. Empty unless both are
  // so small a part of the whole that this is within a few hundredths of a nat.
  class Tangent {
   public:
    Tangent() = default;
    explicit Tangent(const Crossings& at)
        : directed_(at.directed_),
          share_(1 / (static_cast<double>(at.ends_) + 1)),
          slope_(log_count(at.ends_) + at.sums_[0] * share_ * share_ / 2) {}

    std::optional<double> change(const Community& before, const Community& after) const {
      constexpr double kSmallShare = 1.0 / 16;
      const Ends old = before.outer_ends(directed_);
      const Ends now = after.outer_ends(directed_);
      const int in = directed_ ? kIn : kOut;
      const auto growth = static_cast<double>(now[kOut] - old[kOut]);
      if (std::max(static_cast<double>(now.total()), growth * growth) * share_ > kSmallShare)
        return std::nullopt;
      const double pairs = static_cast<double>(now[kOut]) * static_cast<double>(now[in]) -
                           static_cast<double>(old[kOut]) * static_cast<double>(old[in]);
      return (slope_ * growth - share_ * pairs) * (directed_ ? 1 : 0.5);
    }

   private:
    bool directed_ = false;
    double share_ = 0;
    double slope_ = 0;
  };

 private:
  // Of the series for -ln(1 - x), halved.
  static constexpr std::size_t kTerms = 5;
  static constexpr std::array<double, kTerms> kWeights{1.0 / 2, 1.0 / 4, 1.0 / 6, 1.0 / 8,
                                                       1.0 / 10};
  static constexpr double kLogTwoPi = 1.837877066409345483561;

  void count(const Community& group, int sign) {
    if (is_free_) return;
    const Ends outer = group.outer_ends(directed_);
    ends_ += sign * outer[kOut];
    const auto out = static_cast<double>(outer[kOut]);
    const double in = directed_ ? static_cast<double>(outer[kIn]) : out;
    double by_out = sign * in;
    double by_in = sign * out;
    for (double& sum : sums_) sum += (by_out *= out) + (by_in *= in);
  }

  bool directed_;
  bool is_free_;
  // The outer ends that lead out.
  Count ends_ = 0;
  // Entry k - 1 is the sum of in out^k + out in^k over the communities.
  std::array<double, kTerms> sums_{};
};

}  // namespace igraphsbm
