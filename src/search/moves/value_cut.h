// A first cut of one group, by the values on its inner edges.
#pragma once

#include "runtime/random.h"
#include "search/moves/half_counts.h"

namespace igraphsbm {

// Cuts along the leading eigenvector, of either sign, of the values of a random column less their
// mean. Single members see too little of that to follow it. Returns the size of half 1.
std::size_t cut_by_values(const Partition& partition, Group group, HalfOf& cut, Random& random);

}  // namespace igraphsbm
