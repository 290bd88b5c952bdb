// The values that steer the overlapping search. See search/tuning.h.
#pragma once

#include <array>
#include <cstddef>
#include <limits>

#include "search/tuning.h"

namespace igraphsbm::tuning {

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
  Group blends_up_to = std::numeric_limits<Group>::max();
};

// A first fit with more groups than this is still adding to them, and blends would set it back.
inline constexpr Temper kFirstTemper{0.6, 2.5, 3, 0.4, 400};
inline constexpr Temper kDeepTemper{0.65, 1.25, 3, 0};
// Mild enough that whatever overlap it ends with is worth having.
inline constexpr Temper kProbeTemper{0.6, 2, 2, 0};
// Hot half-edges under cool groups let overlap take the place of groups. The next adds groups.
inline constexpr Temper kBlendingTemper{0.4, 3.2, 2, 1};
inline constexpr Temper kSplittingTemper{0.7, 2, 2, 1};
inline constexpr std::array kLaterTempers{kBlendingTemper, kSplittingTemper, kBlendingTemper};
// Overlap that forms together with the groups gains more than any that is added to them later.
inline constexpr Temper kMeltingTemper{0.9, 3.8, 2, 1};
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

// In one pass. They run on one thread, and among many groups the rest add only some 0.02%.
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
