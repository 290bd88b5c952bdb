// The values of one column as they lie on the block pairs of a level.
//
// An edge's block pair is that of its two labels, and has from <= to if the network is undirected.
// `column` must be one of the network's, and the rest is as for block_counts().
#pragma once

#include <cstdint>
#include <vector>

#include "graph/network.h"
#include "model/labelling.h"

namespace igraphsbm {

struct BlockMoments {
  Group from;
  Group to;
  Count edges;
  // Of the values as they were given.
  double mean;
  // Their sample standard deviation, which is NaN for one edge.
  double spread;
};

struct BlockCategory {
  Group from;
  Group to;
  // Its place in distinct_values().
  Group category;
  Count edges;
};

// In rising order: the value that each of column.ids() stands for.
std::vector<double> distinct_values(const Column& column);

// For each block pair with edges, by `from` and then by `to`.
std::vector<BlockMoments> block_moments(const Network& network, const Labelling& labelling,
                                        std::int64_t level, const Column& column);

// The counts that are not 0, by `from`, `to` and then category. Of the layers, these are their
// block matrices.
std::vector<BlockCategory> block_categories(const Network& network, const Labelling& labelling,
                                            std::int64_t level, const Column& column);

}  // namespace igraphsbm
