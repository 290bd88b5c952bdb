// Which models, encodings, values and states go together.
#pragma once

#include "graph/network.h"
#include "model/labelling.h"

namespace igraphsbm {

// Each throws std::invalid_argument, saying why.

// That the objective has a code for the network, and `labelling` is one of its states.
void check_form(const Network& network, const Labelling& labelling, Objective objective);
// That the objective has a code for the network, under which it is safe to search or to sample.
void check_objective(const Network& network, Objective objective);

}  // namespace igraphsbm
