// The few edges of a network that are not simple, found without sorting the rest.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/network.h"
#include "runtime/team.h"

namespace igraphsbm {

// The numbers, in rising order, of every loop, every edge with a weight above 1 and every edge that
// has a parallel one. About an eighth of the others are listed too.
std::vector<std::int32_t> maybe_repeated_edges(const Network& network, Team& team = Team::solo());

}  // namespace igraphsbm
