// Reads the fuzzer's bytes as arguments of the C API: mostly sensible, and now and then wild.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "support/igraph_objects.h"
#include "util/types.h"

namespace igraphsbm::test {

class Choices {
 public:
  explicit Choices(Span<std::uint8_t> bytes) : bytes_(bytes) {}

  // Once the bytes run out every choice is 0.
  int below(igraph_integer_t bound) { return bound <= 0 ? 0 : static_cast<int>(byte() % bound); }
  bool flag() { return below(2) == 1; }
  bool rarely() { return byte() >= 250; }

  igraph_integer_t integer(igraph_integer_t usual_bound) {
    constexpr std::array<igraph_integer_t, 6> kWild{
        -1, IGRAPH_INTEGER_MIN, IGRAPH_INTEGER_MAX, INT32_MAX, INT32_MAX - 1, 2'000'000'000};
    return rarely() ? kWild[below(kWild.size())] : below(usual_bound);
  }

  double real(double usual) {
    const std::array<double, 7> wild{IGRAPH_NAN, IGRAPH_INFINITY, -1, 0, 0.5, 1e300, 1e12};
    return rarely() ? wild[below(wild.size())] : usual;
  }

  // Numbered from 0 with no gaps, unless one is spoilt or the length is wrong.
  Ids labels(igraph_integer_t count, igraph_integer_t most_groups) {
    Ids ids(rarely() ? below(4) : count);
    igraph_integer_t groups = 0;
    for (igraph_integer_t& id : ids) {
      id = std::min<igraph_integer_t>(below(most_groups), groups);
      groups = std::max(groups, id + 1);
    }
    if (!ids.empty() && rarely()) ids[below(ids.size())] = integer(100);
    return ids;
  }

  Ids ids(igraph_integer_t count, igraph_integer_t bound) {
    Ids ids(count);
    for (igraph_integer_t& id : ids) id = below(bound);
    if (!ids.empty() && rarely()) ids[0] = integer(100);
    return ids;
  }

  Reals weights(igraph_integer_t count) {
    constexpr std::array<double, 8> kUsual{1, 1, 1, 2, 3, 40, 2500, 1e9};
    const int kinds = 1 + below(kUsual.size());
    Reals weights(rarely() ? below(4) : count);
    for (double& weight : weights) weight = kUsual[below(kinds)];
    const int spoiling = below(8);
    for (double& weight : weights) {
      if (spoiling == 5 && below(3) == 2) weight = 0;
      if (spoiling == 6) weight *= below(200) / 16.0;
      if (spoiling == 7) weight = below(5) - 1;
    }
    if (!weights.empty()) weights[0] = real(weights[0]);
    return weights;
  }

  // In the family's range, unless one is spoilt. With few steps there are ties, or a single value.
  Reals values(igraph_integer_t count, igraph_integer_t family) {
    constexpr std::array<double, 6> kUnits{1, 1, 3, 1e8, 1e-300, 1e300};
    const bool are_counts = family >= IGRAPH_SBM_FAMILY_POISSON;
    const double unit = kUnits[below(are_counts ? 4 : kUnits.size())];
    const int steps = 1 + below(flag() ? 4 : 200);
    Reals values(count);
    for (double& value : values) {
      const int step = below(steps);
      const double share = (step + 0.5) / steps;
      value = unit * (family == IGRAPH_SBM_FAMILY_LOGNORMAL ? step + 1 : step);
      if (family == IGRAPH_SBM_FAMILY_LOGITNORMAL) value = share;
      if (family == IGRAPH_SBM_FAMILY_FISHER) value = 2 * share - 1;
    }
    if (!values.empty()) values[0] = real(values[0]);
    return values;
  }

 private:
  int byte() { return next_ < bytes_.size() ? bytes_[next_++] : 0; }

  Span<std::uint8_t> bytes_;
  std::size_t next_ = 0;
};

}  // namespace igraphsbm::test
