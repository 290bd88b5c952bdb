// A guess at the price of a move to every group at once, where the groups are few.
#pragma once

#include <vector>

#include "runtime/random.h"
#include "search/moves/shortlist.h"
#include "state/plain/partition.h"
#include "util/lanes.h"

namespace igraphsbm {

// The log probability that an end in one group leads to another, with what the levels above charge
// for that edge. A move's scores are a sum of rows, which costs about as much as one exact price.
// This holds for the partition as it stood when it was made.
class RateTable {
 public:
  // `partition` must outlive it.
  explicit RateTable(const Partition& partition);

  // The best targets, of those that may be better than staying. `scores` is working space.
  Shortlist shortlist(const NodeMove& move, std::vector<Lanes>& scores, Random& random) const;

 private:
  void score(const NodeMove& move, std::vector<Lanes>& scores) const;
  float bar_for(const NodeMove& move, const std::vector<Lanes>& scores) const;

  int sides() const { return partition_->groups().sides(); }
  // Each has a score for each group. The first three hold the DegreeHabits.
  Lanes* row(std::size_t index) { return &rows_[index * width_]; }
  const Lanes* row(std::size_t index) const { return &rows_[index * width_]; }
  // For the ends on `side` of a move that lead to `t`.
  std::size_t row_of(Group t, int side) const {
    return 3 + static_cast<std::size_t>(t) * sides() + side;
  }

  const Partition* partition_;
  Group bound_;
  std::size_t width_;
  std::vector<Lanes> rows_;
};

}  // namespace igraphsbm
