// The rows of a race, and what its turns do to them.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "infer/race/row.h"
#include "search/turn.h"

namespace igraphsbm {

using Networks = std::vector<const Network*>;

// The likeliest first. A collapsed fit comes after its plain equal, and other ties keep their
// order.
Field ranking(const std::vector<Row>& rows);

class Standings {
 public:
  Standings(const Networks& networks, std::vector<Row> rows, Effort effort);

  const std::vector<Row>& rows() const { return rows_; }
  const Row& operator[](std::size_t row) const { return rows_[row]; }
  const Network& network_of(const Row& row) const { return *networks_[row.network]; }
  // A row's turns count as going on with its shortest restart or, if it has fewer `restarts` than
  // that, as one more.
  std::vector<Row> take(int restarts) &&;

  bool is_deep(const Row& row) const;
  // The leader, and then the rows that are not settled.
  Field contenders() const;
  // The state that a row goes on from. A collapsed one keeps to its overlap while that is near.
  const Labelling& own_start(std::size_t row) const;

  // Each row that one of the fits suits takes it, if it is shorter.
  void offer(std::size_t network, const TurnResult& fits);
  // These follow the offer of their fits. A search that `was_cut` short says nothing of the reach.
  void record_restart(std::size_t row, const TurnResult& fits, bool was_cut);
  void record_turn(std::size_t row, TurnResult fits, bool was_cut);
  // For a row that went along with the turn of its plain model.
  void record_following(std::size_t row) { rows_[row].record.trail.push_back(rows_[row].length()); }

 private:
  // 0 unless its plain model has a row too.
  double gain_from_overlap(const Row& row) const;
  double overlap_lag(std::size_t row) const;
  double fixed_cost(const Row& row) const;

  const Networks& networks_;
  std::vector<Row> rows_;
  std::vector<bool> has_raced_;
  // Of each overlapping row: the state with overlap that its last turn gave, if any.
  std::vector<std::optional<FitResult>> overlapping_;
};

}  // namespace igraphsbm
