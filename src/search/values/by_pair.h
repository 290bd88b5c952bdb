// The search for groups that the values or the layers help to show.
#pragma once

#include "search/context.h"
#include "state/plain/problem.h"

namespace igraphsbm {

// `problem` follows values of the network by pair, or is that of its independent layers. `earlier`
// is a fit that ignored them or read other columns, within context.groups. The result is no longer
// than it, and compact. `to_beat` is the length of the best other basin, as the states of `problem`
// count it.
Labelling search_by_pair(const Network& network, const PlainProblem& problem,
                         const Labelling& earlier, double to_beat, SearchContext& context);

}  // namespace igraphsbm
