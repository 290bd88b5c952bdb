// Partitions for structure that is too faint for any local step to see.
#pragma once

#include <array>

#include "graph/graph.h"
#include "search/context.h"
#include "search/starts/spectrum.h"

namespace igraphsbm {

enum FaintKind {
  // Any number of dense communities, and the same cut by what else is known.
  kCommunities,
  kCrossedCommunities,
  // Any number of groups that send their edges alike.
  kSenders,
  // A few groups of any pattern: those that stand far out, and all that can be seen.
  kMainRoles,
  kRoles,
  // Groups that avoid edges inside themselves.
  kColours,
  kFaintKinds,
};

// Each is compact, or empty if nothing of its kind was found.
using FaintPartitions = std::array<Labels, kFaintKinds>;

// How many groups to start from, given the outliers of several spectra of one graph.
std::size_t role_count(Span<Outlier> outliers, std::size_t most_in_a_view, bool is_saturated);

// How much the spectrum must show before the methods are tried.
enum class Zeal {
  // Enough to pay for new labels.
  kNeedsProof,
  kTakesHints,
  // Small communities are looked for even if it shows nothing.
  kInsists,
};

// Looks for more than the compact groups in `known` explain, which may be empty.
FaintPartitions faint_partitions(const Graph& graph, const Labels& known, Zeal zeal,
                                 SearchContext& context);

}  // namespace igraphsbm
