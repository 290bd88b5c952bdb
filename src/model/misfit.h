// Two checks on whether a fit's groups come from how its numbers were read. Neither changes a fit.
#pragma once

#include "graph/network.h"
#include "model/labelling.h"

namespace igraphsbm {

// A family that does not suit the values buys groups to mend that. Such groups lose to a fit that
// ignored the values, once every number is coded by its rank. So do real groups that differ only in
// spread. This is the length under that code, which exists only if some family may misfit.
bool may_misfit(const Network& network);
double length_by_rank(const Network& network, const Labelling& labelling, Model model);

// Whether the weights, for which `labelling` reached `length` as parallel edges, are described
// decisively more briefly as values on single edges. It only scores the levels of that labelling.
bool weights_suit_values(const Network& network, const Labelling& labelling, Objective objective,
                         double length);

}  // namespace igraphsbm
