// A coded network as R's data, for the workers of a future plan.
#pragma once

#include "r_bridge.h"

namespace igraphsbm {

Rcpp::List network_to_r(const Network& network);
Network network_from_r(const Rcpp::List& list);

}  // namespace igraphsbm
