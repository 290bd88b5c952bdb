// Each column is coded by pair or pooled, whichever is shorter, and no move leads from the one
// basin to the other. So each is searched with the choice held fixed.
#pragma once

#include <optional>
#include <vector>

#include "search/search.h"

namespace igraphsbm {

// Says which columns to code by pair next, from what the searches so far have found.
class Basins {
 public:
  using Columns = std::vector<std::size_t>;

  // The first has every column that varies, but directions only if they `follow_the_groups`.
  explicit Basins(const Network& network, bool follow_the_groups = false);

  std::optional<Columns> next();
  // `related` holds the columns that are shorter by pair in the state that the last basin gave.
  void report(const Columns& related, bool has_won);

 private:
  void plan(const Columns& columns);

  // Those from `next_` on are still to come.
  std::vector<Columns> planned_;
  std::size_t next_ = 0;
  // Whether one column may hide what another shows.
  bool may_hide_;
};

// The columns that are shorter by pair under the labels of `fit`, which was only scored.
Basins::Columns related_columns(const FitResult& fit);

}  // namespace igraphsbm
