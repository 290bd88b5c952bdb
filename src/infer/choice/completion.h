// From an edge model as it was named, inherited or chosen, to a coding of the data at hand.
#pragma once

#include "data/coding.h"

namespace igraphsbm {

// What the rest of a call leaves open.
struct Leeway {
  // Whether any of its models has a dense form, and whether one that it names has none.
  bool allows_dense = true;
  bool needs_sparse = false;
  bool allows_strengths = true;
  // The most groups that it is sure to ask for.
  Group groups = 1;
};

// The data under `model`, with the steps that they demand, without those that would do nothing, and
// with any effects that it lacks.
SharedCoding coded_under(const Data& data, EdgeModel model, const Leeway& leeway,
                         const Labels& types);

// Whether there are types, and no edge but a loop lies within one.
bool is_two_mode(const Network& graph, const Labels& types);

}  // namespace igraphsbm
