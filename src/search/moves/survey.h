// What proposals know of a partition, as it stood when a step began.
#pragma once

#include <optional>

#include "search/moves/rate_table.h"
#include "search/moves/relatives.h"
#include "search/moves/suitors.h"
#include "search/moves/tuning.h"
#include "search/tuning.h"

namespace igraphsbm {

struct Survey {
  void update(const Partition& partition, const tuning::Proposals& proposals, Team& team) {
    using namespace tuning::guesses;
    relatives = Relatives(partition.hierarchy());
    const bool is_rated = partition.problem().has_only_edges() &&
                          partition.groups().label_bound() <= kMostRatedGroups;
    rates.reset();
    if (proposals.likely == 0 || is_rated || (suitors && suitors->is_stale())) suitors.reset();
    if (proposals.likely == 0) return;
    if (is_rated) {
      rates.emplace(partition);
    } else if (!suitors) {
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
