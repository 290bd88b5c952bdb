// The values that steer the moves of the plain search. See search/tuning.h.
#pragma once

#include <cstddef>

#include "search/tuning.h"

namespace igraphsbm::tuning {

// The choice of a target for a move.
namespace targets {

// In a larger family, kinship says little.
inline constexpr Group kMostRelatives = 64;
// How far the levels above may overturn the first: by this, and by a share of what the move's
// edges cost one level up, but hardly ever by more than so much for each group that they reach.
inline constexpr double kMargin = 1;
inline constexpr double kMarginPerSaving = 0.8;
inline constexpr double kMostPerLink = 3;
// Between two merges of one group they differ by less, so only the best few are climbed.
inline constexpr double kMarginPerLink = 0.1;
inline constexpr std::size_t kMostMergeClimbs = 2;
// What a move that is tethered to its group may gain by the priors, and by each other edge.
inline constexpr double kTetherSlack = 4;
inline constexpr double kTetherPerEnd = 2;
// With overlap, what they can be expected to save for each half-edge.
inline constexpr double kMarginPerEnd = 0.1;
// In temperatures. Hardly any draw of the noise is larger.
inline constexpr double kNoiseReach = 6;
// For each target. A processor follows only a few dozen loads at once.
inline constexpr std::size_t kPrefetchedLinks = 8;
// The rows of fewer groups are in the cache already.
inline constexpr Group kPrefetchesFrom = 256;

}  // namespace targets

// The guess at the prices of all groups.
namespace guesses {

// Up to here a table of rates takes less time than votes, and guesses better.
inline constexpr Group kMostRatedGroups = 128;
// With that guess the best target is nearly always among these.
inline constexpr std::size_t kRatedTargets = 3;
// A guess can be wrong by this, and by so much for each end that moves. A target that is further
// behind staying is not priced.
inline constexpr float kError = 3;
inline constexpr float kErrorPerEnd = 0.1F;
// Added to a group's ends, so that a tiny group does not seem to suit everything.
inline constexpr Count kPseudoEnds = 8;
// So that the next pass tries the runners-up: in nats for rates, and as a share of the votes.
inline constexpr float kRateBlur = 2;
inline constexpr float kVoteBlur = 0.3F;
// Of each group, on each side. Half as many miss targets that are worth 0.1% of the length.
inline constexpr std::size_t kSuitors = 16;
// Their lists are made anew once this share of the nodes has moved.
inline constexpr double kStaleAfter = 0.2;
// On each side of a move. More seldom change the result.
inline constexpr std::size_t kMostVoters = 64;

}  // namespace guesses

// Balls of nodes that move together.
namespace patches {

// Sizes are spread evenly on a logarithmic scale, from so many nodes to this share of the group.
inline constexpr double kSmallest = 3;
inline constexpr double kLargestShare = 0.5;
// A node that has one arc in this many in a patch would be costly to leave behind.
inline constexpr std::size_t kArcsPerTie = 3;

}  // namespace patches

// The cut of one group in two.
namespace bisection {

// A cut starts from the members that reach some group, from those of high degree, or otherwise as
// below. No kind wins everywhere.
inline constexpr double kColumnChance = 0.35;
inline constexpr double kDegreeChance = 0.15;
// With values, this share of the cuts follows those, by so many steps of power iteration.
inline constexpr double kValueChance = 0.6;
inline constexpr int kPowerSteps = 24;
// Most groups hide a dense cluster, of any size down to this share of a half.
inline constexpr double kClusterChance = 0.8;
inline constexpr double kSmallestShare = 0.1;
// The sweeps that follow finish what a cut leaves.
inline constexpr int kPasses = 6;
inline constexpr int kValuePasses = 3;
inline constexpr double kGainWorthAPass = 0.1;

}  // namespace bisection

}  // namespace igraphsbm::tuning
