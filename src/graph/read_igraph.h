// The one place where the core reads an igraph_t.
#pragma once

#include <igraph.h>

#include "graph/network.h"

namespace igraphsbm {

// Edges, and the two ends of each, come in the order of igraph_get_edgelist(). Throws
// std::length_error past a limit, before allocating. Reaches no igraph error handler.
Network read_igraph(const igraph_t& graph);

}  // namespace igraphsbm
