// The values that steer the search, each with its reason. Every folder here has a tuning.h for its
// own. None of them enters a description length. Lengths are in nats, and a graph's size is its
// edges plus its vertices.
#pragma once

#include <array>
#include <cstddef>
#include <limits>

#include "util/types.h"

namespace igraphsbm::tuning {

// A change smaller than this may be rounding, and a search that took it might never end.
inline constexpr double kAbsoluteTolerance = 1e-7;
inline constexpr double kRelativeTolerance = 1e-13;
// Of a time limit, this many times what it took to build the problem is kept for returning a fit.
inline constexpr double kFinishPerBuild = 3;
// And this many for each other fit that is owed, which must be scored however late it is.
inline constexpr double kLateFitPerBuild = 1.5;
// For the progress report: the plain fit's share of the time of an overlapping one.
inline constexpr double kPlainShareOfOverlap = 0.2;

// How much one restart of the plain search does.
namespace effort {

// Each start has a short trial, and the best one a long anneal, which gains more than further
// starts would in the same time.
struct Plan {
  int starts;
  int trial_rounds;
  int final_rounds;

  int total_rounds() const { return starts * trial_rounds + final_rounds; }
};

struct Budget {
  std::size_t below_size;
  Plan fast;
  Plan standard;
  Plan thorough;
  int restarts;
  // Of the race that follows in a selection.
  int turns;
};

// A round costs about the graph's size, so a small graph can afford many.
inline constexpr std::array<Budget, 6> kBudgets{{
    {1'000, {2, 2, 8}, {4, 6, 50}, {8, 15, 300}, 4, 32},
    {3'000, {2, 1, 6}, {2, 3, 20}, {8, 10, 250}, 2, 24},
    {30'000, {1, 1, 5}, {1, 1, 7}, {3, 4, 100}, 1, 12},
    {150'000, {1, 1, 3}, {1, 1, 4}, {2, 2, 42}, 1, 12},
    {1'000'000, {1, 1, 1}, {1, 1, 3}, {2, 2, 44}, 1, 4},
    {std::numeric_limits<std::size_t>::max(), {1, 1, 1}, {1, 1, 2}, {2, 1, 24}, 1, 2},
}};

// A restart with values costs up to three without, so it counts as larger for their number.
inline constexpr std::size_t kValueSizeFactor = 3;
// A faint start has more vertices in doubt, and takes longer to cool than a large graph's plan
// allows.
inline constexpr double kFaintRoundsFactor = 1.75;
// A fit in a scan over B starts from its neighbour's, and so needs only part of an anneal.
inline constexpr int kScanRoundsDivisor = 3;
inline constexpr int kFewestScanRounds = 3;

}  // namespace effort

// How many targets a move is offered, of each sort.
struct Proposals {
  // By a guess at the prices of all groups. Where they are few, the guess is good enough that no
  // other sort is needed.
  int likely = 0;
  // A sibling and then a cousin, which are alike even where no edges show it yet.
  int relatives = 0;
  // The ProposalKinds in turn.
  int walks = 0;
  // Any group at all, so that none is out of reach.
  int blind = 0;
};

// One round of refinement.
namespace round {

// A little above the posterior's.
inline constexpr double kFullTemperature = 1.3;
// At full heat. A split repays that much once its halves have found their own parents.
inline constexpr double kSplitSlack = 12;
// A large graph has few rounds in which to reach its number of groups.
inline constexpr double kLargeSplitSlack = 20;
// A start can have far too few groups. While their number grows by this, they are cut again.
inline constexpr double kGrowthWorthAPass = 1.4;
// Another pass of sets is made only if this share of them moved in the last.
inline constexpr double kShareWorthAPass = 0.002;
// Sets move at this share of the temperature, as no later pass would mend a bad move.
inline constexpr double kSetHeat = 0.5;
// Later passes visit only the neighbours of what moved, and hardly any are left after these.
inline constexpr int kColdPasses = 3;
// An anneal is over once a hot round changes the length by less than this share.
inline constexpr double kFrozenBelow = 2e-5;
inline constexpr std::size_t kFreezesFromArcs = 20000;

// How an anneal begins: its heat, and its share of the slack that goes with that.
struct Temper {
  double heat = 1;
  double slack = 1;
};

// A long anneal has time to melt what its start got wrong, and to reach its number of groups.
inline constexpr int kLongFromRounds = 20;
inline constexpr Temper kLongTemper{1.5, 0.5};
// For a state that has been annealed. Full heat would leave it with more groups than pay, and
// nothing of what it has found. No one of these is best on every network.
inline constexpr std::array<Temper, 3> kLaterTempers{{{0.6, 1}, {1.3, 0.25}, {0.35, 1}}};

struct Steps {
  // Of each group, in each pass.
  int cuts;
  int split_passes;
  int hot_passes;
  // Patches and neighbourhoods in turn. For their time they gain the most of all steps.
  int set_passes;
  // Greedy, at the end of a cold round. A hot one ends with one.
  int cold_passes;
  Proposals for_nodes;
  Proposals for_sets;
};

inline constexpr Steps kBottom{2, 3, 2, 3, kColdPasses, {4, 1}, {3, 1}};
inline constexpr Steps kFastBottom{2, 2, 2, 3, 1, {3, 0}, {2, 0}};
// Values or layers make each price several times as dear. Only the walks can follow them.
inline constexpr Steps kWithValues{1, 3, 2, 2, kColdPasses, {2, 1, 3}, {2, 1, 3}};
// Above the bottom a move reads long rows, and a group has few members.
inline constexpr Steps kUpper{1, 1, 1, 0, 1, {4, 2}, {4, 2}};
inline constexpr Steps kFastUpper{1, 1, 0, 0, 1, {3, 1}, {3, 1}};
inline constexpr Proposals kMergeProposals{2, 1};
// At an upper bound on B one more group in this many is let in, so a split can trade with a merge.
inline constexpr Group kGroupsPerSpare = 8;

}  // namespace round

// Changes to the levels above that their own moves would hardly reach.
namespace rebuild {

// In rounds, which leaves those between to make use of it.
inline constexpr int kEvery = 5;
// In children to a parent. Merges flatten a hierarchy, and the best ones have about two.
inline constexpr double kWideFrom = 2.7;
// A fresh hierarchy is rough, and needs these before it can compete.
inline constexpr int kRounds = 2;
// On more groups agglomeration is slow, and far behind what refinement has reached.
inline constexpr Vertex kAgglomerateUpTo = 200;
// A new level splits all groups but one in this many, since some have nothing to split.
inline constexpr Group kGroupsPerUnsplit = 4;

}  // namespace rebuild

// How work is cut up for threads. These change results, so they may not depend on the thread count.
namespace batches {

// Arcs from which sharing pays. A move above the bottom costs several times as much.
inline constexpr std::size_t kSharedFromBottomArcs = 20000;
inline constexpr std::size_t kSharedFromUpperArcs = 3000;
// Larger batches go stale before they are made, and smaller ones keep threads waiting.
inline constexpr std::size_t kFewestMoves = 32;
inline constexpr std::size_t kMostMoves = 2048;
inline constexpr std::size_t kSets = 512;
// Fewer, as each reads a whole row and an interrupt waits for the batch.
inline constexpr std::size_t kMerges = 8192;
// With overlap. A hub takes long, so a batch needs many others beside it.
inline constexpr std::size_t kFewestVisitBatches = 32;
inline constexpr std::size_t kMostVisits = 1024;
// Runs of consecutive nodes share cache lines. With this many runs the order is still well mixed.
inline constexpr Vertex kFewestRuns = 2048;
inline constexpr Vertex kLongestRun = 16;

}  // namespace batches

// When faint structure is looked for, and for how long.
namespace deepening {

// For each vertex, on top of what its label costs. With more evidence than this hardly any vertex
// is in doubt, and local steps find its group.
inline constexpr double kFaintBelow = 6;
// More groups than belief propagation can take were found by local steps, which will find the rest.
inline constexpr double kManyFaintBelow = 0.5;
// From this modularity the groups are many and nearly closed, so whatever is faint lies inside
// them.
inline constexpr double kClosedFromModularity = 0.8;
// Stages in a row that are longer, on the way down from too many groups.
inline constexpr int kPatience = 2;
// For each vertex. A rival that is further behind is not worth a round.
inline constexpr double kHopelessLag = 1;
// Any further round gains about this much, and a better number of groups gains more. It is
// seldom off by more than a few.
inline constexpr double kRealGain = 10;
inline constexpr int kMostSteps = 4;
// What one turn finds inside the groups may hide more, but only if it gained this share.
inline constexpr int kMostTurns = 3;
inline constexpr double kGainWorthATurn = 0.003;
// A smaller gain leaves the rest of an annealed fit as it is.
inline constexpr double kGainWorthAnAnneal = 0.0005;

}  // namespace deepening

}  // namespace igraphsbm::tuning
