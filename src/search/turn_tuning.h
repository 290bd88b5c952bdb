// The values that steer one turn of a race. See search/tuning.h.
#pragma once

#include <cstddef>

#include "search/tuning.h"

namespace igraphsbm::tuning::turn {

// The rounds of an overlapping turn take about a quarter of a second, unless they are at a bound.
inline constexpr std::size_t kSizeTimesTurn = 100'000;
inline constexpr int kShortestTurn = 4;
inline constexpr std::size_t kLongestTurn = 60;
// From a good state, several short anneals gain more than one long one.
inline constexpr int kRoundsPerAnneal = 10;
// But they stall in the basin where they began. Where a turn is long enough, one in this many melts
// its state.
inline constexpr int kTurnsPerMelt = 2;
// Of the turns, and of the rounds in each.
inline constexpr int kThoroughFactor = 2;
// An overlapping round costs about two plain ones.
inline constexpr int kPlainPerOverlapping = 2;
// Trials get as many steps as the anneals on a tiny graph, and half as many at this size.
inline constexpr Count kTrialsEvenAtSize = 500;

}  // namespace igraphsbm::tuning::turn
