// The values as weights that a spectrum or a clustering can read.
#pragma once

#include <functional>
#include <vector>

#include "graph/network.h"
#include "runtime/random.h"

namespace igraphsbm {

// By edge: how far one feature of its value lies above what its class leads one to expect. The
// squares and the fourth powers have the same sum, as they would if each were 1, -1 or 0.
using Signal = std::vector<float>;

// For numbers, their level and their spread. For categories, each against the rest or, if they are
// many, a few ways to halve them. `classes` is empty, or has a class for each edge.
void for_each_signal(const Column& column, const Labels& classes, Random& random,
                     const std::function<void(const Signal&)>& visit);

}  // namespace igraphsbm
