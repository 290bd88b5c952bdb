// The values that steer the search for PP. See search/tuning.h.
#pragma once

#include <cstddef>

#include "search/tuning.h"

namespace igraphsbm::tuning::communities {

struct CommunityPlan {
  int starts;
  int rounds;
};

// For a fast fit, or a start: one hot round, one warm and one cold.
inline constexpr CommunityPlan kQuickPlan{1, 3};
// A small graph gets as many rounds as take a few hundredths of a second. Past a point, a new start
// gains more than a slower anneal. That comes at about a round for each vertex.
inline constexpr std::size_t kSizeTimesRounds = 1'000'000;
inline constexpr std::size_t kFewestRounds = 10;
inline constexpr std::size_t kMostRounds = 300;
inline constexpr int kShortestAnneal = 6;
inline constexpr int kLongestAnneal = 50;
inline constexpr int kThoroughFactor = 10;
// With values a round reads every edge at each size of part, and costs about four times as much.
inline constexpr int kValueRoundsDivisor = 4;

// A little above the posterior's, so that chance communities melt sooner.
inline constexpr double kNucleationTemperature = 1.2;
// Nucleation goes on in turns, while each gains this much for each vertex.
inline constexpr int kNucleationPasses = 4;
inline constexpr double kSlowGain = 0.08;
// If no order has appeared by then, the groups are large and the spectrum is quicker.
inline constexpr int kMostNucleationTurns = 16;
// From the spectrum, when it cannot count the groups. Spare ones melt, whereas mixed ones must
// split.
inline constexpr Group kManyClusters = 128;
// When it can, since near the threshold half its outliers have sunk into the noise.
inline constexpr Group kClustersPerOutlier = 3;
// Enough to shed most of the heat before the first merges.
inline constexpr double kQuenchTemperature = 0.5;
inline constexpr int kQuenchPasses = 2;
// Of the first round. Parts get a share of it, as a hot merge of faint communities is never undone.
inline constexpr double kFullTemperature = 1.2;
inline constexpr double kPartHeat = 0.3;
// Later passes visit only what may still move. Parts are cut anew in each round, so need fewer.
inline constexpr int kVertexPasses = 4;
inline constexpr int kPartPasses = 2;
// Parts that hardly shrink the graph any more give way to whole communities.
inline constexpr double kLeastShrink = 0.9;
// A community gains at most about 1.4 nats for each inner edge that it lacks, so at this charge no
// move heads for the states that the model's limit rules out.
inline constexpr double kShortfallCharge = 2;
// On the way into a range of B. The slower, the nearer to cheapest first.
inline constexpr double kRewardGrowth = 1.3;

}  // namespace igraphsbm::tuning::communities
