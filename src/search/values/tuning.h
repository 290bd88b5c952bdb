// The values that steer the search with values or layers. See search/tuning.h.
#pragma once

#include <cstddef>

#include "search/tuning.h"

namespace igraphsbm::tuning {

// The values as weights.
namespace signals {

// In standard deviations. A farther value would draw an eigenvector to itself.
inline constexpr double kFarthest = 1.5;
// Of the mean, added before a logarithm is taken.
inline constexpr double kLeastLevel = 0.05;
// A known group is cut if an outlier has this share there of its greatest power in any.
inline constexpr double kMixedShare = 0.4;
// Uneven weights blur the edge of the noise up to here, and groups so faint do not pay.
inline constexpr double kLeastOutlier = 1.1;
// A spectrum sees one signal at a time, and so misses groups that belief propagation can find. It
// starts from at least this many, and spare ones merge.
inline constexpr std::size_t kFewestFaintRoles = 10;
// The mean degrees of the graphs of the edges that stand out.
inline constexpr std::size_t kCrowdedDegree = 30;
inline constexpr std::size_t kExtremeDegree = 8;
// Each takes a spectrum. Random halves of many categories together tell most of them apart.
inline constexpr Group kMostContrasts = 4;
// Below this only rounding is left.
inline constexpr double kLeastVariance = 1e-10;
// For belief propagation. So many levels keep nine tenths of what a number says of its mean, and
// each further kind of arc has a whole matrix to learn.
inline constexpr int kMostLevels = 6;
inline constexpr int kMostKinds = 16;

}  // namespace signals

// The search with values coded by pair, or with independent layers.
namespace by_pair {

// For the progress report: the share of the search that ignores the values.
inline constexpr double kBlindShare = 0.4;
// Its rounds cost about twice as much, and it starts from a fit that has been annealed.
inline constexpr int kRoundsDivisor = 2;
// For each vertex. A turn that gains less has found no new structure.
inline constexpr double kGainWorthATurn = 0.05;
// The two basins are level if they differ by less than this share of what the anneal gained. A
// second anneal then decides.
inline constexpr double kLevelWithin = 0.3;
// From this size the starts can be trusted to show whether values follow any groups.
inline constexpr std::size_t kTrustedFromArcs = 5000;
// A step along an edge takes the best of this many.
inline constexpr int kRivalEdges = 4;

}  // namespace by_pair

}  // namespace igraphsbm::tuning
