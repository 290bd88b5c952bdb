// One value for each edge, with all that no partition changes about their code.
#pragma once

#include <string>
#include <vector>

#include "graph/family.h"
#include "graph/standardise.h"
#include "util/types.h"

namespace igraphsbm {

// How errors speak of a column.
struct ColumnName {
  std::string text = "`values`";
  // The number of the first edge: 0 in C, and 1 in R.
  int first_edge = 0;
};

class Column {
 public:
  // A category is any number. Throws std::invalid_argument, naming the edge and the fix, for a
  // value that is missing or outside the family's range.
  Column(std::vector<double> values, Family family, ColumnName name = {});

  Family family() const { return family_; }
  Kernel kernel() const { return traits_of(family_).kernel; }
  const ColumnName& name() const { return name_; }
  // By edge, as they were given.
  const std::vector<double>& values() const { return values_; }

  // By edge: the place of its value among the distinct ones, in rising order.
  const Labels& ids() const { return ids_; }
  Group distinct_count() const { return distinct_count_; }
  // A column with one value costs nothing, and has no scores.
  bool varies() const { return distinct_count_ > 1; }

  // Empty for categories.
  const Standardised& standardised() const { return standardised_; }

 private:
  std::vector<double> values_;
  Family family_;
  ColumnName name_;
  Labels ids_;
  Group distinct_count_ = 0;
  Standardised standardised_;
};

}  // namespace igraphsbm
