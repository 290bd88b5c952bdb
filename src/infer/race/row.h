// One row of a selection.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "infer/race/record.h"
#include "search/search.h"

namespace igraphsbm {

// Positions among the rows.
using Field = std::vector<std::size_t>;

struct Row {
  // Among the networks of the race, which code the same data.
  std::size_t network = 0;
  GroupRange groups;
  FitResult fit;
  // Without a trail, the race takes that from the fit's restarts.
  Record record;
  // Up to a constant.
  double log_prior = 0;
  // False for a fit that has only been compared, and so has no record.
  bool has_raced = true;
  // Its place in the selection that the race goes on from, if it was in that.
  std::optional<std::size_t> origin = {};

  double length() const { return fit.length(); }
  // Minus the log of its posterior.
  double cost() const { return fit.compared_length() - log_prior; }
  bool has_overlap() const { return !fit.labelling.edge_labels.empty(); }
  bool is_collapsed() const { return fit.is_collapsed(); }

  bool is_settled_against(const Row& winner) const {
    return is_settled(record, length(), cost() - winner.cost(), is_collapsed());
  }

  // Whether the two differ at most in allowing overlap.
  bool is_kin_of(const Row& other) const {
    return network == other.network && plain_form(fit.model) == plain_form(other.fit.model) &&
           groups == other.groups;
  }
};

}  // namespace igraphsbm
