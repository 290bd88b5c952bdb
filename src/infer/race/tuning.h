// The values that steer the race of a selection. See search/tuning.h.
#pragma once

#include <cstddef>

namespace igraphsbm::tuning::selection {

// The fewest that have a spread.
inline constexpr int kFewestRestarts = 2;
// A clear leader still gets one turn in this many.
inline constexpr int kTurnsPerPolish = 6;
// A leader that has not gained for so many searches gives its turn to its nearest rival.
inline constexpr std::size_t kIdleSearches = 3;
// In a scan over B most rows may be level, and then the nearest go first.
inline constexpr std::size_t kMostContenders = 4;
// For the progress report: the first fits' share of a selection, and the restarts' of its race.
inline constexpr double kOpeningShare = 0.4;
// A row is turned into a fit, with its tree and its checksum, in the time of so many graph builds.
inline constexpr double kPassesToReturnRow = 6;
inline constexpr double kRestartShare = 0.25;

// The share of its length that one restart can be from the best, at fast effort and otherwise.
inline constexpr double kFastDoubt = 0.03;
inline constexpr double kFirstDoubt = 0.015;
// One anneal can lose a slight overlap that the next keeps.
inline constexpr std::size_t kFewestOverlapTurns = 2;
// The searches that must end alike before a tie is taken for one fit under two names.
inline constexpr std::size_t kFewestAgreeing = 3;

}  // namespace igraphsbm::tuning::selection
