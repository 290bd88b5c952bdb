// The values that steer the starts, and the methods for faint structure. See search/tuning.h.
#pragma once

#include <cstddef>

#include "search/tuning.h"

namespace igraphsbm::tuning {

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
// Nested stages with so many nodes to a group are scored together. Finer ones are dear to score,
// and seldom asked for. This changes no result.
inline constexpr Count kChainedFromSize = 8;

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
// So many visits show whether it will.
inline constexpr std::size_t kSampleVisits = 500;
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
// There, two groups pay only above 0.88 of the strength of a perfect pattern.
inline constexpr double kFewFaultsFrom = 0.8;
// To start from when the spectrum cannot count the groups. Splits add the rest.
inline constexpr std::size_t kRolesIfSaturated = 24;

}  // namespace faint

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

}  // namespace igraphsbm::tuning
