// The views of a labelling that the C API and the R package both offer.
//
// Every labelling here must pass validate(), and its `membership` must hold one of each vertex's
// groups, as it does after canonical(). Level 0 is the bottom and level `parents.size()` the last
// below the root; any other `level` throws std::invalid_argument.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/network.h"
#include "model/assortative.h"
#include "model/labelling.h"
#include "util/types.h"

namespace igraphsbm {

// The group at `level` of each bottom group.
Labels ancestors_at(const Network& network, const Labelling& labelling, std::int64_t level);

// The group at `level` that holds each vertex's dominant group.
Labels membership_at(const Labelling& labelling, std::int64_t level);

struct BlockCount {
  Group from;
  Group to;
  Count edges;
};

// The non-zero edge counts between the groups of `level`, by `from` and then by `to`. Each edge
// counts once, so an undirected network gives the upper triangle: from <= to.
std::vector<BlockCount> block_counts(const Network& network, const Labelling& labelling,
                                     std::int64_t level);

// What PP knows of each group of a partition.
std::vector<Community> community_counts(const Network& network, const Labels& membership);

// As igraph defines it, with any `strengths` as the edges' weights. NaN if there are no edges.
double modularity(const Network& network, const Labels& membership, Span<double> strengths = {});

struct MixtureShare {
  Vertex vertex;
  Group group;
  // Of the vertex's half-edges. It is 1 for an isolated vertex.
  double share;
};

// By vertex and then by group.
std::vector<MixtureShare> mixture_shares(const Network& network, const Labelling& labelling);

// The mean number of groups that a vertex is in. It is 1 without overlap, and with no vertices.
double mean_mixture_size(const Network& network, const Labelling& labelling);

// The type of each group, numbered by first appearance among the vertices. All have type 0 if
// `types` is empty. Throws std::invalid_argument if a group has two.
Labels group_types(const Labels& membership, const Labels& types);
Labels group_types(const Network& network, const Labelling& labelling, const Labels& types);

}  // namespace igraphsbm
