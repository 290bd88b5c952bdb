// The description length of given labels, from scratch.
#pragma once

#include "model/types.h"
#include "state/labelling.h"
#include "state/network.h"

namespace igraphsbm {

// `labelling` must pass validate(). Takes O(E log E) time.
Terms description_length(const Network& network, const Labelling& labelling, Objective objective);

}  // namespace igraphsbm
