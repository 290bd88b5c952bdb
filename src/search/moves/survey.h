// What proposals know of a partition, as it stood when a step began.
#pragma once

#include <variant>

#include "search/moves/rate_table.h"
#include "search/moves/relatives.h"
#include "search/moves/suitors.h"
#include "search/moves/tuning.h"
#include "search/tuning.h"

namespace igraphsbm {

class Survey {
 public:
  void update(const Partition& partition, const tuning::Proposals& proposals, Team& team) {
    relatives_ = Relatives(partition.hierarchy());
    if (proposals.likely == 0) {
      guesses_ = std::monostate();
    } else if (suits_rates(partition)) {
      guesses_.emplace<RateTable>(partition);
    } else if (suitors() == nullptr || suitors()->is_stale()) {
      guesses_.emplace<Suitors>(partition, team);
    }
  }

  const Relatives& relatives() const { return relatives_; }
  // One of the two is not null, if likely targets are wanted.
  const RateTable* rates() const { return std::get_if<RateTable>(&guesses_); }
  const Suitors* suitors() const { return std::get_if<Suitors>(&guesses_); }

 private:
  // Rates rule targets out, so they must see all that a move is priced by.
  static bool suits_rates(const Partition& partition) {
    return partition.problem().has_only_edges() &&
           partition.groups().label_bound() <= tuning::guesses::kMostRatedGroups;
  }

  Relatives relatives_;
  std::variant<std::monostate, RateTable, Suitors> guesses_;
};

}  // namespace igraphsbm
