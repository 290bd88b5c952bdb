// The search for half-edge labels within given sets of vertices.
#pragma once

#include <vector>

#include "search/context.h"

namespace igraphsbm {

// A vertex takes labels only from the sets that hold it, and the vertices in no set share one more
// group. The hierarchy is searched too, if context.nested.
Labelling search_cover(const Network& network, Objective objective,
                       const std::vector<std::vector<Vertex>>& sets, SearchContext& context);

}  // namespace igraphsbm
