// Fits of the same data side by side, and what their ranking says.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "fit/fit.h"
#include "infer/race/row.h"

namespace igraphsbm {

struct Selection {
  // For a fit that compares with the others. `row` gives all but its fit and its network.
  void add(const Fit& fit, Row row);
  Fit fit(std::size_t row) const {
    return {codings[rows[row].network], constraints, rows[row].fit};
  }

  // The rows' networks, which code the same data.
  std::vector<SharedCoding> codings;
  Constraints constraints;
  std::vector<Row> rows;
};

struct Place {
  std::size_t row = 0;
  // Against the winner.
  double log10_odds = 0;
  // Whether more search is unlikely to close its gap, and for the winner every gap. None where that
  // rests on a row that has been in no race.
  std::optional<bool> is_settled;
  // Whether it is a plain row's fit again, under the name of another model.
  bool is_copy = false;
};

// The winner first.
std::vector<Place> places(const std::vector<Row>& rows);

}  // namespace igraphsbm
