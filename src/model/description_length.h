// The description length of given labels, from scratch.
#pragma once

#include "graph/network.h"
#include "model/labelling.h"
#include "runtime/team.h"
#include "util/types.h"

namespace igraphsbm {

// `labelling` must pass validate() and check_form(). Takes O(E log E) time at worst.
Terms description_length(const Network& network, const Labelling& labelling, Objective objective,
                         Team& team = Team::solo());

// The part of the likelihood that makes parallel edges with the same values, and the two ends of a
// loop, alike.
double edge_symmetry(const Network& network, const Labelling& labelling, Team& team = Team::solo());

}  // namespace igraphsbm
