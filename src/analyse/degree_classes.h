// The partition that the degrees alone would give, to hold beside a fitted one.
#pragma once

#include "analyse/outline.h"

namespace igraphsbm {

// Groups of the sizes and types of the compact `membership`, which take the vertices in the order
// of their degrees.
Labels classes_of_degree(const Outline& outline, const Labels& membership);

}  // namespace igraphsbm
