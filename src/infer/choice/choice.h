// The choice of an edge model. docs/edge-models.md gives the rules.
//
// It rests on quick fits with a seed of their own. So it depends on the data and the types alone,
// and any two calls on the same data give fits that compare.
#pragma once

#include <vector>

#include "data/coding.h"
#include "infer/executor.h"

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

// One edge model or, where a full matrix competes with a sparse one, two. Of `options` it reads the
// types, the threads and the time limit.
std::vector<EdgeModel> choose_edge_models(const Data& data, const Leeway& leeway,
                                          const SearchOptions& options, const Host& host);

// The data under `model`, with the steps that they demand, without those that would do nothing, and
// with any effects that it lacks.
SharedCoding coded_under(const Data& data, EdgeModel model, const Leeway& leeway,
                         const Labels& types);

// Whether the data have weights or repeats, and these behave as counts of independent events.
bool are_independent_events(const Data& data, const SearchOptions& options, const Host& host);

// Whether there are types, and no edge but a loop lies within one.
bool is_two_mode(const Network& graph, const Labels& types);

}  // namespace igraphsbm
