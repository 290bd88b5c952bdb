// Every value that steers the search, with its reason. None of them enters a description length.
// Lengths are in nats, and a graph's size is its edges plus its vertices.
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
inline constexpr double kFinishPerBuild = 2;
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
    {150'000, {1, 1, 2}, {1, 1, 4}, {2, 2, 42}, 1, 12},
    {1'000'000, {1, 1, 1}, {1, 1, 3}, {2, 2, 44}, 1, 4},
    {std::numeric_limits<std::size_t>::max(), {1, 1, 1}, {1, 1, 3}, {2, 1, 24}, 1, 2},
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

// The race between the rows of a selection.
namespace selection {

// The fewest that have a spread.
inline constexpr int kFewestRestarts = 2;
// The rounds of an overlapping turn take about a quarter of a second, unless they are at a bound.
inline constexpr std::size_t kSizeTimesTurn = 100'000;
inline constexpr int kShortestTurn = 4;
inline constexpr std::size_t kLongestTurn = 60;
// From a good state, several short anneals gain more than one long one.
inline constexpr int kRoundsPerAnneal = 10;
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
// As a multiple of what the last three quarters of a row's searches gained.
inline constexpr double kGainToCome = 1;
// One anneal can lose a slight overlap that the next keeps.
inline constexpr std::size_t kFewestOverlapTurns = 2;
// The searches that must end alike before a tie is taken for one fit under two names.
inline constexpr std::size_t kFewestAgreeing = 3;

}  // namespace selection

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
// Values or layers make each price several times as dear. Only the walks can follow them.
inline constexpr Steps kWithValues{1, 3, 2, 2, kColdPasses, {2, 1, 3}, {2, 1, 3}};
// Above the bottom a move reads long rows, and a group has few members.
inline constexpr Steps kUpper{1, 1, 1, 0, 1, {4, 2}, {4, 2}};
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

// The choice among the stages of a start.
namespace stages {

// The length falls and then rises with the number of groups, though not quite smoothly. A rise by
// this share is the end.
inline constexpr double kClearLag = 0.01;
// A finer stage may make up a lag of this share of what the best one gained by shedding its strays.
inline constexpr double kLagPerStrayCost = 0.25;
// Without degree correction each stage is also tried cut into classes of degrees that lie within
// this factor.
inline constexpr Count kDegreeClassWidth = 3;
// But only where a neighbour's degree is this many times what chance would make it. The cut one
// must lead by this share, as the finer clusters otherwise make the better start.
inline constexpr double kUnevenDegreesFrom = 1.5;
inline constexpr double kLeadOfCut = 0.15;
// Fitted hierarchies have two to four children to a parent.
inline constexpr Count kFewestChildren = 2;

}  // namespace stages

namespace clusters {

// The next stage goes on where these stop.
inline constexpr int kPasses = 3;
inline constexpr double kShareWorthAPass = 0.05;
// A large graph is studied in batches. With this many, few neighbours meet in one.
inline constexpr std::size_t kFewestBatches = 32;
inline constexpr std::size_t kLargestBatch = 8192;
// A stage that shrinks the graph by less is not worth a graph of its own.
inline constexpr double kLeastShrink = 0.85;
// The first clusters have about this many nodes, and the last this many times modularity's size.
inline constexpr double kFirstSize = 8;

}  // namespace clusters

namespace agglomeration {

// A bad merge lasts, whereas a missed move is offered again.
inline constexpr Proposals kMergeProposals{0, 0, 9, 1};
inline constexpr Proposals kSweepProposals{0, 0, 4};
// Above this many groups the counts no longer fit the cache, and each merge hardly affects another.
inline constexpr Group kManyGroups = 500;
// The first groups. One takes as much memory as a few edges do, so with fewer arcs a node than
// this they are twice as large.
inline constexpr int kFirstSize = 4;

}  // namespace agglomeration

// The non-backtracking spectrum.
namespace spectrum {

// Their entries for one node fill a cache line.
inline constexpr std::size_t kVectors = 16;
// An outlier a tenth beyond the noise gains a factor of 200 on it, which lifts it out of a random
// vector on some ten thousand nodes. Growth is measured over the last steps.
inline constexpr int kSteps = 56;
inline constexpr int kMeasuredSteps = 16;
// An outlier of 1.3 has come out of the noise after this many steps for each unit of ln N, and
// shows by growing at least this fast.
inline constexpr double kProbeStepsPerLog = 2;
inline constexpr double kRisingFrom = 1.08;
// In a finite graph the edge of the noise is blurred by about this much.
inline constexpr double kOutlierFrom = 1.03;
// And by this over c - 1, as a sparse graph has few loops.
inline constexpr double kSparseBlur = 0.1;
// Noise can leave a vector or two below that when all lie near it.
inline constexpr std::size_t kSaturationSlack = 2;
// The correction for a dense graph holds for the first order in its density only.
inline constexpr double kMostDensity = 0.5;
// Between two orthonormalisations one vector may outgrow another by what a float's square can bear.
inline constexpr double kMostSpread = 500;
inline constexpr int kLongestStride = 8;

}  // namespace spectrum

namespace k_means {

// The sweeps that follow mend single nodes, but not two centres in one group. So few centres get
// several tries.
inline constexpr int kMostTries = 4;
inline constexpr int kCentresTried = 48;
// A try ends once a round gains less than this share.
inline constexpr int kRounds = 12;
inline constexpr double kSettledGain = 0.002;

}  // namespace k_means

namespace beliefs {

// A sweep costs the square of the groups for each edge, and memory is a float for each group and
// arc. With few groups that is no more than the rest of the search takes.
inline constexpr Group kMostGroups = 40;
inline constexpr Group kAlwaysGroups = 12;
inline constexpr std::size_t kMostMessageFloats = std::size_t{1} << 24U;
// Learning is slow near the threshold. With many groups a sweep is dear, and refinement does more.
inline constexpr int kMostSweeps = 40;
inline constexpr int kFewestSweeps = 12;
inline constexpr int kSweepsTimesGroups = 200;
// A colouring lingers near the uniform state before it sets, all at once.
inline constexpr int kColouringSweeps = 60;
// The mean change of a belief at which it has converged, and the sweeps that then break its ties.
inline constexpr double kSettledChange = 0.002;
inline constexpr int kDecidingSweeps = 4;
// The density inside a colour, over that between two. A real colouring has some faults.
inline constexpr double kInsideAColour = 0.02;
// Of a first label, so that it can be overturned.
inline constexpr double kFirstDoubt = 0.2;
// Added to each block pair and each group's histogram, so that nothing is ruled out for good.
inline constexpr double kPseudoEdges = 0.1;
inline constexpr double kPseudoNodes = 5;
// Three bins of degrees for each doubling tell the groups' means apart, and are still well filled.
inline constexpr double kBinsPerLog = 4.3;
// Of an even share. A smaller part of a message counts as neutral, which spares most of the work
// once beliefs are firm.
inline constexpr float kNegligible = 0.25F;

}  // namespace beliefs

// The choice of methods, from what the spectrum shows.
namespace faint {

// Outliers of one structure differ by less.
inline constexpr double kWideGap = 1.5;
// Equal outliers spread in a finite graph. Some may have sunk into the noise if the weakest is
// below the first of these, or the strongest below the second.
inline constexpr double kNearThreshold = 1.35;
inline constexpr double kStrongestSinking = 1.55;
// A search saves the rest by fitting the noise, and by outliers that have sunk.
inline constexpr double kShareOfLabelsSaved = 0.7;
// Among this many outliers a weak one means that about this share more have sunk.
inline constexpr std::size_t kFewestTrailing = 6;
inline constexpr std::size_t kSunkPercent = 60;
// A graph with fewer arcs for each node is nearly a tree.
inline constexpr std::size_t kTreeLikeBelow = 3;
// To start from when the spectrum cannot count the groups. Splits add the rest.
inline constexpr std::size_t kRolesIfSaturated = 24;

}  // namespace faint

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

// The search for faint structure inside the groups of a fit.
namespace subgroups {

// In a smaller group whatever pays is dense enough for an ordinary split to find.
inline constexpr std::size_t kFewestMembers = 80;
// The share of a group that a typical neighbour reaches. In a denser one that holds too.
inline constexpr double kSparseBelow = 0.12;
// A region is searched as a graph of its own, so it must hold most of its vertices' evidence.
inline constexpr double kClosedShare = 0.7;
// More groups than this are no chance cut of faint structure, and are searched one by one.
inline constexpr std::size_t kMostKnownGroups = 16;

}  // namespace subgroups

// The values as weights.
namespace signals {

// In standard deviations. A farther value would draw an eigenvector to itself.
inline constexpr double kFarthest = 1.5;
// Of the mean, added before a logarithm is taken.
inline constexpr double kLeastLevel = 0.05;
// A known group is cut if an outlier has this share there of its greatest power in any.
inline constexpr double kMixedShare = 0.4;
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
// A step along an edge takes the best of this many.
inline constexpr int kRivalEdges = 4;

}  // namespace by_pair

// The search for PP.
namespace communities {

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

}  // namespace communities

// The overlapping search counts its effort in steps, each about the work of reading one half-edge.
namespace steps {

// What each operation takes, in proportion to its time.
inline constexpr Count kProposal = 2;
inline constexpr Count kBundleProposal = 3;
inline constexpr Count kPrice = 5;
inline constexpr Count kPriorPrice = 6;
inline constexpr Count kGroupVisit = 10;
inline constexpr Count kMove = 20;
inline constexpr Count kBuildPerItem = 6;
inline constexpr Count kSnapshotPerHalfEdge = 4;
inline constexpr Count kHierarchy = 400;
inline constexpr Count kHierarchyPerItem = 40;
inline constexpr Count kHierarchiesPerRebuild = 8;
inline constexpr Count kCommunitiesPerItem = 40;
inline constexpr Count kAgglomerationPerGroup = 400;
inline constexpr Count kPlainRoundPerItem = 70;
inline constexpr Count kLinkEntriesPerLink = 4;
inline constexpr Count kLinkEntriesPerStep = 3;

// The budget. A small network is given twice as much for each edge, since that is still quick.
inline constexpr Count kBase = 200'000;
inline constexpr Count kPerSize = 1500;
inline constexpr Count kMostBonus = 10'000'000;
// Fast divides it by this and thorough multiplies it, with a bonus of its own.
inline constexpr Count kEffortFactor = 4;
inline constexpr Count kThoroughBonusFactor = 40;
inline constexpr Count kMostThoroughBonus = 1'500'000'000;
// Parts of the budget. The starts are rough, and the other two begin near their answer.
inline constexpr Count kStartsDivisor = 4;
inline constexpr Count kScanFitDivisor = 3;
inline constexpr Count kCoverDivisor = 6;

}  // namespace steps

// The race between overlapping starts.
namespace race {

// Each kind of start once, and the random kinds several times.
inline constexpr int kStarts = 3;
inline constexpr int kThoroughStarts = 15;
// A start that is behind by a larger share never wins. It halves with each round.
inline constexpr double kFirstLag = 0.04;
// Each round takes one part in this many of the steps that are left, which saves most for the last.
inline constexpr Count kParts = 5;
// The mean mixture size from which most of what can be gained lies in the half-edges.
inline constexpr double kDeepFrom = 1.2;
// The share that refactorizing goes on to gain, long after the other moves.
inline constexpr double kHopedGain = 0.015;
// Of what is left of a turn: to see how deep the state is, to refactorize it, and to anneal it.
inline constexpr Count kProbePercent = 12;
inline constexpr Count kRefactorizePercent = 65;
inline constexpr Count kDeepAnnealPercent = 85;
// Often enough for the hierarchy to follow the half-edges, at a small part of their cost.
inline constexpr int kJointStages = 6;
inline constexpr int kHierarchyRounds = 4;
// A deep state that has won still gains from a slower anneal, long after a light one has stopped.
inline constexpr Count kDeepWinnerFactor = 2;
// Below the posterior's, as a deep state melts there.
inline constexpr double kDeepTemperature = 0.9;

}  // namespace race

// Moves of bundles and of edges.
namespace half_edges {

// Besides the vertex's own groups, of which a hub's many are sampled.
inline constexpr int kProposals = 4;
inline constexpr std::size_t kOwnGroupsListed = 4;
inline constexpr int kBlindProposals = 2;
// So that no group is out of reach.
inline constexpr double kBlindChance = 0.1;
// What the priors can be expected to save at most. It is much only when a vertex leaves a mixture,
// which may be a rare one. The levels above save targets::kMarginPerEnd.
inline constexpr double kSavingByStaying = 3;
inline constexpr double kSavingByLeavingGroup = 6;
inline constexpr double kSavingByLeavingMixture = 20;
// The same for one edge, and what it gains for each unit of weight by parting from parallel ones.
inline constexpr double kEdgeSaving = 1.5;
inline constexpr double kEdgeSavingByLeaving = 10;
inline constexpr double kParallelSaving = 2;
// Of eight moves of an edge, one takes both ends to a far group, one draws each end alone, and
// those below this move the near end. The rest take both to a near group, which pays most often.
inline constexpr int kEdgeKinds = 8;
inline constexpr int kOneEndKindsBelow = 4;
// A membership with no more half-edges may be a stray one, whose edges belong elsewhere.
inline constexpr Count kWeakUpTo = 1;
// Numbers are cut into so many levels, whose edges can move apart.
inline constexpr int kValueLevels = 2;
// An anneal stops at this share of its temperature, below which greedy passes are quicker.
inline constexpr double kLastHeat = 0.2;
// Greedy passes over what has moved: while more changes will follow, and to finish.
inline constexpr int kRoughPasses = 2;
inline constexpr int kLocalPasses = 3;
inline constexpr int kFinalPasses = 4;
// Within a cover: hot sweeps mend the start, and cold ones suit the labels to the hierarchy.
inline constexpr std::array kCoverTemperatures{1.0, 0.3};

}  // namespace half_edges

// The anneal of a state in which most vertices have one group.
namespace memberships {

// How an anneal begins.
struct Temper {
  double plain_heat;
  // Of the half-edges. It is well above the posterior's, as few targets are offered.
  double temperature;
  int sweeps;
  // The share of the heat from which groups are blended. Hot blends are kept more readily.
  double blends_from;
};

inline constexpr Temper kFirstTemper{0.6, 2.5, 3, 0.4};
inline constexpr Temper kDeepTemper{0.65, 1.25, 3, 0};
// Mild enough that whatever overlap it ends with is worth having.
inline constexpr Temper kProbeTemper{0.6, 2, 2, 0};
// Hot half-edges under cool groups let overlap take the place of groups. The other adds groups.
inline constexpr Temper kBlendingTemper{0.1, 3, 4, 1};
inline constexpr std::array kLaterTempers{kBlendingTemper, kProbeTemper, kBlendingTemper};
// A state with overlap is followed up while it is no more than so many fixed costs behind.
inline constexpr double kNearInFixedCosts = 2;
inline constexpr Count kRoundStepsPerItem = 150;
// Trials do more for a small graph, and get an equal share of the steps at this size.
inline constexpr Count kEvenAtSize = 3000;
// From here their share would hardly pay for building a state.
inline constexpr Count kNoTrialsFromSize = 10 * kEvenAtSize;
// A large graph's deep state takes these rounds too, up to this mean mixture size, but cooler.
inline constexpr double kMostMixture = 1.5;

}  // namespace memberships

// Merges and splits of overlapping groups.
namespace regroup {

// Each needs an estimate that reads a row. Blind ones serve groups that no edge leads out of.
inline constexpr int kMergeProposals = 6;
inline constexpr int kBlindProposals = 16;
// Of a hub's many groups a window is read, so that its cost is not squared.
inline constexpr std::size_t kWindow = 24;
// The estimates are rough, so their list is followed a little past the point where it says no.
inline constexpr int kPatience = 2;
// A blind cut has a chance only in a tiny group, and only there do the others miss much.
inline constexpr std::size_t kBlindCutUpTo = 6;
inline constexpr double kBlindCutChance = 0.4;
inline constexpr double kScatterChance = 0.6;
// No kind of cut wins everywhere, so each has a fair chance, and dense clusters the best.
inline constexpr double kBallChance = 0.65;
inline constexpr double kOverlappingBallChance = 0.5;
inline constexpr double kByDegreeChance = 0.3;
// A change is followed by hot passes, near the posterior's temperature, unless a greedy try is
// made.
inline constexpr double kAdjustTemperature = 0.9;
inline constexpr int kAdjustPasses = 2;
inline constexpr double kGreedyChance = 0.25;
// The more groups, the more of them are astray at any one time, so the heat falls as 1 / sqrt(B).
inline constexpr double kHeat = 9;
inline constexpr double kMostHeat = 4;
// Each round ends with a new hierarchy, which must stay a small part of its cost.
inline constexpr Count kRoundStepsPerItem = 150;
inline constexpr int kRoundsPerRebuild = 6;
// The end of the run pays for its first overlap, so that it can shed one that is not worth it.
inline constexpr double kUnwaivedShare = 0.15;

}  // namespace regroup

// A group that gives way to a mixture of two others.
namespace blends {

// In one pass. They run on one thread, and among many groups all of them gain only some 0.02%.
inline constexpr std::size_t kMostTrials = 400;
// Of heirs. Every two are compared, so a few more find many more pairs.
inline constexpr int kProposals = 24;
// The estimates are about this rough, so the choice is blurred by as much.
inline constexpr double kBlur = 2;
// The vertices around it will hardly win back more, in all and for each member.
inline constexpr double kHopelessFrom = 50;
inline constexpr double kHopelessPerMember = 3;

}  // namespace blends

// Starts for deep overlap.
namespace deep_starts {

// The Dirichlet prior on a link community's vertices. The smaller it is, the smaller the mixtures.
// It follows the share of the vertices that one of them holds, or large ones would swallow the
// rest. Below the least, edges hardly move.
inline constexpr double kAlphaTimesCount = 8;
inline constexpr double kLeastAlpha = 0.02;
inline constexpr double kMostAlpha = 0.1;
// Enough for needless communities to die out. The last are greedy, which sheds stray memberships.
inline constexpr int kSweeps = 40;
inline constexpr int kGreedySweeps = 2;
// The background opens once the communities have formed, or it would take every edge.
inline constexpr int kBackgroundSweeps = 35;
inline constexpr double kBackgroundSeed = 0.02;
// From noise, more communities than these do not separate in that time.
inline constexpr Group kMostFromNoise = 8;
// Their mixtures could not stand in for more plain groups than this.
inline constexpr Group kNoiseUpToPlainGroups = 64;
// Directed graphs mostly have other roles for sending than for receiving.
inline constexpr double kBySideChance = 0.7;
// No fit has groups of a few vertices each, so agglomeration passes those stages in large steps.
inline constexpr Vertex kFewVertices = 4;
inline constexpr double kFastShrink = 4;
inline constexpr double kSlowShrink = 1.6;

}  // namespace deep_starts

// The edges among a few groups, shared out afresh.
namespace refactorize {

// Drawn from. The fewer groups change, the likelier the rest still fits.
inline constexpr std::array<std::size_t, 7> kGroupCounts{1, 1, 1, 2, 2, 2, 3};
inline constexpr int kGroupDraws = 10;
// Mostly one part more, since the starts have too few.
inline constexpr double kGrowChance = 0.6;
inline constexpr double kGrowTwiceChance = 0.15;
// Sometimes no vertex is steered into all the parts, and otherwise from 1, 2 or 4 edges a part.
inline constexpr double kNoFullMixtureChance = 0.3;
inline constexpr int kFullMixtureDoublings = 3;
// The parts take shape under a sparse prior, which gives way early in the cooling.
inline constexpr int kFreeSweeps = 24;
inline constexpr int kCoolingSweeps = 56;
inline constexpr double kFirstSmoothing = 0.3;
inline constexpr double kRampSpeed = 3;
inline constexpr double kLastTemperature = 0.15;
// About what a rare mixture costs to describe.
inline constexpr double kPull = 4;
inline constexpr double kPush = 3;
// The parts' sizes change slowly, and each update takes a power.
inline constexpr int kLinksPerUpdate = 32;
// The new groups' members are then annealed under the exact length.
inline constexpr int kMendPasses = 10;
inline constexpr double kMendTemperature = 0.9;

}  // namespace refactorize

}  // namespace igraphsbm::tuning
