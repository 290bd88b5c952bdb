// The values that steer the race of a selection. See search/tuning.h.
#pragma once

#include <cstddef>

#include "search/tuning.h"

namespace igraphsbm::tuning::selection {

// The fewest that have a spread.
inline constexpr int kFewestRestarts = 2;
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
// A clear leader still gets one turn in this many.
inline constexpr int kTurnsPerPolish = 6;
// A leader that has not gained for so many searches gives its turn to its nearest rival.
inline constexpr std::size_t kIdleSearches = 3;
// In a scan over B most rows may be level, and then the nearest go first.
inline constexpr std::size_t kMostContenders = 4;
// For the progress report: the first fits' share of a selection, and the restarts' of its race.
inline constexpr double kOpeningShare = 0.4;
inline constexpr double kRestartShare = 0.25;

// The share of its length that one restart can be from the best, at fast effort and otherwise.
inline constexpr double kFastDoubt = 0.03;
inline constexpr double kFirstDoubt = 0.015;
// One anneal can lose a slight overlap that the next keeps.
inline constexpr std::size_t kFewestOverlapTurns = 2;
// The searches that must end alike before a tie is taken for one fit under two names.
inline constexpr std::size_t kFewestAgreeing = 3;

}  // namespace igraphsbm::tuning::selection
