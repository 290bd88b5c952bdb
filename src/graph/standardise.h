// From numbers in any unit to the scores that a kernel adds up. docs/values.md derives them.
#pragma once

#include <vector>

#include "graph/family.h"
#include "util/types.h"

namespace igraphsbm {

// A value stands for a cell, and these are the means of z and of its square there. Only the normal
// kernel has the second.
struct Score {
  double z = 0;
  double square = 0;
};

struct Standardised {
  // By edge.
  std::vector<Score> scores;
  // K, the part of the values' length that no partition changes.
  double constant = 0;
  // A mapped value is centre + scale z. For counts the centre is 0 or 1.
  double centre = 0;
  double scale = 1;
  // Of z, for counts.
  double mean = 0;
};

// Each needs two distinct values or more, all within the family's range.

// `ids` numbers the values in rising order.
Standardised standardise_ranks(const Labels& ids, Group distinct_count);
Standardised standardise_counts(const std::vector<double>& values, Family family);
// `distinct` holds the distinct values in rising order.
Standardised standardise_reals(const std::vector<double>& values,
                               const std::vector<double>& distinct, Family family);

}  // namespace igraphsbm
