// A check on whether a fit's groups come from how its numbers were read. It changes no fit.
#pragma once

#include "graph/network.h"
#include "model/labelling.h"

namespace igraphsbm {

// A family that does not suit the values buys groups to mend that. Such groups lose to a fit that
// ignored the values, once every number is coded by its rank. So do real groups that differ only in
// spread. This is the length under that code, which exists only if some family may misfit.
bool may_misfit(const Network& network);
double length_by_rank(const Network& network, const Labelling& labelling, Model model);

}  // namespace igraphsbm
