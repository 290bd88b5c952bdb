// How many degree histograms have a given number of vertices and of half-edges.
#pragma once

#include "util/types.h"

namespace igraphsbm {

// ln q(total, parts): the partitions of `total` into at most `parts` parts. Exact up to a total
// of 2,000, and within 0.02 above. The process keeps a table, which grows to 2 MB at most.
double log_q(Count total, Count parts);

// ln Xi(parts, total): the paper's maximum-entropy estimate of the same number.
double log_xi(Count parts, Count total);

}  // namespace igraphsbm
