// The parts of the description length, as pure functions of counts. docs/model.md derives them.
#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "graph/ends.h"
#include "model/integer_partitions.h"
#include "model/model.h"
#include "util/log_math.h"
#include "util/types.h"

namespace igraphsbm {

// F(x) of the likelihood.
inline double log_orderings(Count n, Encoding encoding) {
  return encoding == Encoding::kExact ? log_factorial(n) : stirling(n);
}

// What a bottom group adds to the likelihood, apart from its edge counts with other groups.
inline double group_likelihood(Count size, const Ends& ends, Objective objective) {
  if (!is_degree_corrected(objective.model))
    return static_cast<double>(ends.total()) * log_count(size);
  return log_orderings(ends[kOut], objective.encoding) +
         log_orderings(ends[kIn], objective.encoding);
}

// The cost of a partition of `items` into `groups`, before ln size! is taken off for each group.
inline double partition_prior(Count items, Count groups, Encoding encoding) {
  if (items == 0) return 0;
  return log_factorial(items) + (encoding == Encoding::kExact
                                     ? log_binomial(items - 1, groups - 1) + log_count(items)
                                     : log_multiset(groups, items));
}

// The part of the overlapping partition term that depends on N and on the largest mixture size.
inline double mixture_size_prior(Count vertices, Count largest, Encoding encoding) {
  const double choices = log_count(vertices) + log_count(largest) + log_count(largest - 1);
  return log_multiset(largest, vertices) + log_factorial(vertices) +
         (encoding == Encoding::kExact ? choices : 0);
}

// The cost of how many of `vertices` vertices take each mixture of `size` out of `groups` groups.
inline double mixture_choice(Count groups, Count size, Count vertices) {
  return vertices == 0 ? 0 : log_multiset_of_log(log_binomial(groups, size), vertices);
}

// The cost of sharing a group's half-edges among the mixtures that hold it.
inline double degree_spread(Count mixtures, const Ends& ends) {
  return log_multiset(mixtures, ends[kOut]) + log_multiset(mixtures, ends[kIn]);
}

// The degree cost of one mixture of `size` vertices: add() each of its groups, then ask length().
class DegreeCode {
 public:
  DegreeCode(Count size, bool directed, Encoding encoding)
      : size_(size), sides_(side_count(directed)), exact_(encoding == Encoding::kExact) {}

  // `ends`: the half-edges that the mixture's vertices have in one of its groups.
  void add(const Ends& ends) {
    for (int side = 0; side < sides_; ++side) count(ends[side], 1);
  }

  // Changes the half-edges of a group that was added.
  void replace(const Ends& before, const Ends& after) {
    for (int side = 0; side < sides_; ++side) {
      if (before[side] == after[side]) continue;
      count(before[side], -1);
      count(after[side], 1);
    }
  }

  // `repeats` is the sum of ln count! over the histogram: of each group's and side's degrees under
  // the exact encoding, and of whole degree vectors under the paper's.
  double length(double repeats) const {
    if (exact_) return histograms_ - repeats;
    return std::min(uniform_, histograms_ + log_factorial(size_) - repeats);
  }

 private:
  void count(Count ends, double sign) {
    if (exact_) {
      histograms_ += sign * (log_q(ends, size_) + log_factorial(size_));
    } else {
      histograms_ += sign * log_xi(size_, ends);
      uniform_ += sign * log_multiset(size_, ends);
    }
  }

  Count size_;
  int sides_;
  bool exact_;
  double histograms_ = 0;
  double uniform_ = 0;
};

// The sum of ln count! over the distinct values.
template <class T>
double log_repeats(std::vector<T> values) {
  std::sort(values.begin(), values.end());
  double sum = 0;
  for (auto run = values.begin(); run != values.end();) {
    const auto next = std::upper_bound(run, values.end(), *run);
    sum += log_factorial(next - run);
    run = next;
  }
  return sum;
}

// Of some counts whose sum is known, sent as DC sends the degrees of one group.
inline double histogram_length(const std::vector<Count>& counts) {
  DegreeCode code(static_cast<Count>(counts.size()), false, Encoding::kExact);
  code.add(std::accumulate(counts.begin(), counts.end(), Count{0}));
  return code.length(log_repeats(counts));
}

}  // namespace igraphsbm
