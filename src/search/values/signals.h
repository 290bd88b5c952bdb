// The values as weights that a spectrum or a clustering can read.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "graph/network.h"
#include "runtime/random.h"

namespace igraphsbm {

// By edge: how far one feature of its value lies above what its class leads one to expect.
using Signal = std::vector<float>;

// For numbers, their level and, if asked for, their spread. For categories, each against the rest
// or, if they are many, a few ways to halve them. `classes` is empty, or has a class for each edge.
void for_each_signal(const Column& column, const Labels& classes, bool with_spreads, Random& random,
                     const std::function<void(const Signal&)>& visit);

// The first signal of a column of numbers, with no classes.
Signal levels_of(const Column& column);

// The signal of each of `edges`, as find_weighted_spectrum() needs its weights.
std::vector<float> tempered(const Signal& signal, Span<std::int32_t> edges);

}  // namespace igraphsbm
