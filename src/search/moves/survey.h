// What proposals know of a partition, as it stood when a step began.
#pragma once

#include <optional>

#include "search/moves/rate_table.h"
#include "search/moves/relatives.h"
#include "search/moves/suitors.h"
#include "search/tuning.h"

namespace igraphsbm {

struct Survey {
  Survey() = default;
  Survey(const Partition& partition, const tuning::Proposals& proposals, Team& team)
      : relatives(partition.hierarchy()) {
    if (proposals.likely == 0) return;
    if (partition.problem().has_only_edges() &&
        partition.groups().label_bound() <= tuning::guesses::kMostRatedGroups) {
      rates.emplace(partition);
    } else {
      suitors.emplace(partition, team);
    }
  }

  Relatives relatives;
  // One of the two, if likely targets are wanted. Rates rule targets out, so must see all that
  // a move is priced by.
  std::optional<RateTable> rates;
  std::optional<Suitors> suitors;
};

}  // namespace igraphsbm
