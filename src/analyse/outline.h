// The ties by which a fit's groups are judged: those of its network or, where every pair is an edge
// and only the values differ, each vertex's strongest.
#pragma once

#include <memory>

#include "fit/fit.h"

namespace igraphsbm {

class Outline {
 public:
  explicit Outline(const Fit& fit);

  const Network& network() const { return *network_; }
  bool holds_strong_ties() const { return holds_strong_ties_; }
  Span<Edge> unobserved() const { return coding_->data().unobserved(); }
  // The fit's bottom groups, as a state of network().
  const Labelling& groups() const { return groups_; }
  // Empty, or the type of each vertex.
  const Labels& types() const { return types_; }

  // The edges of a two-mode network lead from one side to the other, as if it were directed.
  bool is_two_mode() const { return is_two_mode_; }
  bool has_sides() const { return is_two_mode_ || network_->directed(); }
  int side_of(std::size_t half_edge) const;

  // The values and layers that are related to the groups sort the edge ends into a few kinds.
  Group kind_count() const { return kind_count_; }
  Group kind_of(std::size_t half_edge) const { return kinds_.empty() ? 0 : kinds_[half_edge]; }

 private:
  SharedCoding coding_;
  std::shared_ptr<const Network> network_;
  bool holds_strong_ties_ = false;
  Labelling groups_;
  Labels types_;
  bool is_two_mode_ = false;
  Labels kinds_;
  Group kind_count_ = 1;
};

}  // namespace igraphsbm
