// Values for drawn edges, like those that their classes have in an observed network.
#pragma once

#include <vector>

#include "graph/network.h"
#include "runtime/control.h"
#include "runtime/random.h"

namespace igraphsbm {

// For each edge. A class has as many drawn edges as observed ones, counted by their weights.
struct EdgeClasses {
  Labels observed;
  Labels drawn;
};

// One for each drawn edge. Categories keep their count in each class. Numbers come from the class's
// fitted distribution and lie in the family's range, and ranks are among the column's own values.
std::vector<double> draw_values(const Network& network, const Column& column, const Network& drawn,
                                const EdgeClasses& classes, Random& random, Control& control);

}  // namespace igraphsbm
