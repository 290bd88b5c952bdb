// One row of a selection.
#pragma once

#include <cstddef>

#include "search/search.h"
#include "search/selection/record.h"

namespace igraphsbm {

struct Row {
  // Among the networks of the race, which differ in their families only.
  std::size_t network = 0;
  GroupRange groups;
  Fit fit;
  // Without a trail, the race takes that from the fit's restarts.
  Record record;

  double length() const { return fit.terms.total(); }
  bool has_overlap() const { return !fit.labelling.edge_labels.empty(); }
  bool is_collapsed() const { return allows_overlap(fit.model) && !has_overlap(); }

  bool is_settled_against(const Row& winner) const {
    return is_settled(record, length(), length() - winner.length(), is_collapsed());
  }

  // Whether the two differ at most in allowing overlap.
  bool is_kin_of(const Row& other) const {
    return network == other.network && plain_form(fit.model) == plain_form(other.fit.model) &&
           groups.min == other.groups.min && groups.max == other.groups.max;
  }
};

}  // namespace igraphsbm
