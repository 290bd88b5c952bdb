// Two checks on whether a fit's groups come from how its numbers were read. Neither changes a fit.
#pragma once

#include "graph/network.h"
#include "model/labelling.h"

namespace igraphsbm {

// A family that does not suit the values buys groups to mend that. This says whether `fitted` would
// lose to `blind`, a fit that ignored the values, if every number were coded by its rank. It also
// flags real groups that differ only in spread.
bool rests_on_family(const Network& network, const Labelling& fitted, const Labelling& blind,
                     Model model);

// Whether the weights, for which `labelling` reached `length` as parallel edges, are described
// decisively more briefly as values on single edges. It only scores the levels of that labelling.
bool weights_suit_values(const Network& network, const Labelling& labelling, Objective objective,
                         double length);

}  // namespace igraphsbm
