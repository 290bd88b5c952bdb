// One search in a race. All that it depends on is given, so it can run in another process.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "runtime/control.h"
#include "search/search.h"

namespace igraphsbm {

struct Turn {
  // Among the networks of the race.
  std::size_t network = 0;
  Model model = Model::kDc;
  GroupRange groups;
  // The state to go on from. Without one the turn is a restart.
  std::optional<Labelling> start;
  // Whether `start` was found for another plain form, or another number of groups.
  bool is_foreign = false;
  // The restarts that the row has had, or else its searches of any kind.
  int earlier = 0;
  // Of the turn in its race. It picks the random numbers, unless the turn is a restart.
  int serial = 0;
};

// The plain model's fit, and then any of the overlapping one, which may be the longer. Empty if the
// time ran out too early.
using TurnResult = std::vector<Fit>;

// `options` are the race's. It counts for no progress.
TurnResult take_turn(const Network& network, const Turn& turn, const SearchOptions& options,
                     int threads, Control& control);

}  // namespace igraphsbm
