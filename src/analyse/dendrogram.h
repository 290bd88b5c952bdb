// A fit's hierarchy as the binary tree that igraph's tools cut and draw.
#pragma once

#include <cstdint>
#include <vector>

#include "fit/fit.h"
#include "runtime/control.h"

namespace igraphsbm {

// Joins two clusters. As in igraph, cluster v < N is a vertex and cluster N + i is merge i.
struct DendrogramJoin {
  std::int32_t left;
  std::int32_t right;
  // The lowest level at which the two share a group. The root is level `parents.size() + 1`.
  std::int32_t level;
};

// N - 1 merges over the dominant groups, by rising level, so that cutting at a level's number of
// groups gives that level. Between two levels they follow the Bottleneck. Within a bottom group
// they are balanced, because igraph's dendrogram code recurses.
std::vector<DendrogramJoin> binary_merges(const Fit& fit, const Monitor& monitor = {});

}  // namespace igraphsbm
