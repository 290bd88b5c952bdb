// Markov chains on the states of a network. docs/sampling.md describes the chain.
#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <vector>

#include "graph/network.h"
#include "model/labelling.h"
#include "model/summary.h"
#include "runtime/control.h"
#include "runtime/random.h"

namespace igraphsbm {

inline constexpr int kMaxChainLevels = 64;
inline constexpr std::int64_t kMaxSweeps = 1'000'000'000;
inline constexpr std::int64_t kKeepAll = std::numeric_limits<std::int64_t>::max();

// These must stay the same for the life of a chain.
struct ChainOptions {
  Model model = Model::kDc;
  Encoding encoding = Encoding::kExact;
  // The target is exp(-beta Sigma). From 0 to infinity.
  double beta = 1;
  // The most levels between the bottom groups and the root: 0 is flat, as PP must be.
  int levels = 0;
  // Holds the number of bottom groups at that of the start.
  bool fixed_groups = false;
  // Empty, or a type for each vertex. Vertices of different types never share a group.
  Labels types;
  // Of the proposal. Positive.
  double epsilon = 0.02;
  // The merges, splits and re-splits that a sweep tries at each level, in all.
  int merge_splits = 1;
  // A chain keeps a uniform choice of this many of its recorded states, or kKeepAll.
  std::int64_t samples = 100;
};

// kSingle moves a vertex, or under overlap a half-edge. kBundle moves several half-edges of one
// vertex. kUpper is any move above the bottom.
enum MoveKind { kSingle, kBundle, kMerge, kSplit, kResplit, kUpper, kMoveKinds };

// Proposals that would change nothing, or leave the states that the chain ranges over, are left
// out.
struct MoveCount {
  Count proposed = 0;
  Count accepted = 0;
};

using MoveCounts = std::array<MoveCount, kMoveKinds>;

struct Sample {
  // Its place in the chain's traces.
  std::int64_t sweep = 0;
  Labelling state;
  // The aligned label of each of its groups, as in Chain::shares.
  Labels aligned;
};

// Plain data: save it whole, and pass it to run_chain() again to go on. Every labelling is in
// canonical() form. To start one, set `seed` and `state` and leave the rest.
struct Chain {
  Seed seed = 0;
  Labelling state;
  // Burn-in included.
  std::int64_t sweeps = 0;
  MoveCounts moves{};
  // The shortest of the start and the states at the end of each sweep.
  Labelling best;
  double best_length = std::numeric_limits<double>::infinity();

  // One entry for each recorded sweep.
  std::vector<double> lengths;
  std::vector<Group> group_counts;
  // Sums over the recorded sweeps: of each vertex's share in each aligned group, by vertex, and of
  // whether it is in several groups.
  std::vector<MixtureShare> shares;
  std::vector<double> overlaps;
  std::vector<Sample> samples;
};

struct RunOptions {
  // Sweeps that are not recorded, and then those that are.
  std::int64_t burn_in = 0;
  std::int64_t sweeps = 0;
  // Never changes a result.
  int threads = 1;
};

// What several chains of one network say together, with their labels aligned.
struct Posterior {
  // The mean share of each vertex in each group, by vertex. Groups are numbered as in `consensus`,
  // and those that are nobody's likeliest come after.
  std::vector<MixtureShare> probabilities;
  // The likeliest group of each vertex, numbered by first appearance.
  Labels consensus;
  // For each vertex, the probability that it is in several groups.
  std::vector<double> overlaps;
  // For each chain, the group here of each of its aligned labels.
  std::vector<Labels> groups;
};

// These throw std::invalid_argument with a message that names the argument, std::length_error past
// a limit, std::bad_alloc, or Interrupted.

struct Target;

// Takes the chain further on, by `progress_share` of the call's work. The result depends on its own
// data and the target alone. Stopping after a multiple of 50 sweeps, burn-in included, changes
// nothing.
void run_chain(const Target& target, Chain& chain, const RunOptions& run, Control& control,
               double progress_share);

// The chains must have recorded some sweep. `types` are those of their options.
Posterior pool_chains(const Network& network, const std::vector<Chain>& chains,
                      const Labels& types = {});

}  // namespace igraphsbm
