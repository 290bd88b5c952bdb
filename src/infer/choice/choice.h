// The choice of an edge model. docs/edge-models.md gives the rules.
//
// It rests on quick fits with a seed of their own. So it depends on the data and the types alone,
// and any two calls on the same data give fits that compare.
#pragma once

#include <vector>

#include "infer/choice/completion.h"
#include "infer/executor.h"

namespace igraphsbm {

// The data under one edge model or, where a full matrix competes with a sparse one, two. Of
// `options` it reads the types, the threads and the time limit.
std::vector<SharedCoding> choose_codings(const Data& data, const Leeway& leeway,
                                         const SearchOptions& options, const Host& host);

// Whether the data have weights or repeats, and these behave as counts of independent events.
bool are_independent_events(const Data& data, const SearchOptions& options, const Host& host);

}  // namespace igraphsbm
