// One search: a restart, or a turn of a race. All that it depends on is given, so it can run in
// another process.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "runtime/control.h"
#include "search/search.h"

namespace igraphsbm {

struct Turn {
  Model model = Model::kDc;
  GroupRange groups;
  // If there are any, a restart gives its fits for each of them.
  std::vector<Group> group_counts;
  // The state to go on from. Without one the turn is a restart.
  std::optional<Labelling> start;
  // Whether `start` was found for another plain form, or another number of groups.
  bool is_foreign = false;
  // The restarts that the model has had, or else its searches of any kind.
  int earlier = 0;
  // Of the turn in its race. It picks the random numbers, unless the turn is a restart.
  int serial = 0;
  // Whether it must give a fit, however late it begins.
  bool is_first = false;
  // See SearchContext.
  int waiting_models = 0;
  double progress_share = 0;
  // Whether it searches at the least effort, whatever the options say.
  bool is_quick = false;
};

// The plain model's fits, and then any of the overlapping one, which may be the longer. Empty if
// the time ran out too early.
using TurnResult = std::vector<FitResult>;

// A stream of random numbers for each restart of each plain model.
std::uint64_t restart_stream(Model model, std::uint64_t restart);

TurnResult take_turn(const Network& network, const Turn& turn, const SearchOptions& options,
                     Control& control, Team& team);

}  // namespace igraphsbm
