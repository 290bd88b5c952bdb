// The length of the edge values under given labels, from scratch.
#pragma once

#include <algorithm>
#include <vector>

#include "graph/network.h"
#include "model/labelling.h"

namespace igraphsbm {

// The two codes for one column, each with the constant and the choice between them.
struct ColumnLength {
  // Each class of edges has parameters of its own.
  double by_pair = 0;
  // The values are unrelated to the groups.
  double pooled = 0;

  double shorter() const { return std::min(by_pair, pooled); }
};

// For each edge, its class, numbered with no gaps: its block pair or, under PP, the group that it
// lies inside, with one more class for the edges between groups.
Labels edge_classes(const Network& network, const Labelling& labelling, Model model);

// One for each of network.columns().
std::vector<ColumnLength> column_lengths(const Network& network, const Labelling& labelling,
                                         Model model);

// What the column costs if all edges are one class. It must be one of the network's.
double pooled_length(const Network& network, const Column& column);

}  // namespace igraphsbm
