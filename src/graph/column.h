// One value for each edge, with all that no partition changes about their code.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "graph/family.h"
#include "graph/standardise.h"
#include "util/types.h"

namespace igraphsbm {

// A value that is missing, or outside its family's range. An error names it, then its edge, and
// ends with the advice.
struct BadValue {
  std::size_t edge;
  std::string value;
  std::string advice;
};

std::optional<BadValue> find_bad_value(const std::vector<double>& values, Family family);

class Column {
 public:
  // A category is any number. Throws std::invalid_argument for a bad value. Errors call it `name`.
  Column(std::vector<double> values, Family family, std::string name = "`values`");

  Family family() const { return family_; }
  Kernel kernel() const { return traits_of(family_).kernel; }
  const std::string& name() const { return name_; }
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
  std::string name_;
  Labels ids_;
  Group distinct_count_ = 0;
  Standardised standardised_;
};

}  // namespace igraphsbm
