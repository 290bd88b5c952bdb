// The search for groups that the values or the layers help to show.
#pragma once

#include "search/context.h"
#include "state/plain/problem.h"

namespace igraphsbm {

// `problem` follows values of the network by pair, or is that of its independent layers. `blind`
// is a fit that ignored them, within context.groups. The result is no longer than it, and compact.
Labelling search_by_pair(const Network& network, const PlainProblem& problem,
                         const Labelling& blind, SearchContext& context);

}  // namespace igraphsbm
