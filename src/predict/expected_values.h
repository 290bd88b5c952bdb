// The value that the model expects on an edge between two vertices, given that there is one.
//
// An edge's class is as in model/value_length.h. A class expects the mean of its own values and of
// one more edge, which has the column's mean; a category counts as 1 where it is and 0 elsewhere.
// A pooled column, and a class with no edge, expect the column's mean. With overlap, each two
// labels that the edge can have count by their rate. Under DCL a layer's probability is its share
// of the pair's rate, or of all the edges if that rate is 0. A column with effects expects the mean
// of the values that its class's scores give, once the effects of the two vertices are added.
#pragma once

#include <cstddef>
#include <vector>

#include "predict/predict.h"

namespace igraphsbm {

struct ExpectedValues {
  // 1 for numbers. For categories and layers, the length of distinct_values().
  std::size_t width = 1;
  // `width` for each pair in turn: the expected number, or each category's probability.
  std::vector<double> entries;

  double at(std::size_t pair, std::size_t entry = 0) const { return entries[pair * width + entry]; }
};

// The mean over the states, for network.columns()[column]. A number is NaN if the network has no
// edge. Throws as score_pairs() does.
ExpectedValues expected_values(const Network& network, const std::vector<Labelling>& states,
                               Model model, std::size_t column,
                               const std::vector<VertexPair>& pairs, const Monitor& monitor = {});

}  // namespace igraphsbm
