// The steps of the edge models, in the order in which they are taken. Most code the data as another
// network, and add what the rest costs to a length that no partition changes.
//
// Each throws std::invalid_argument for data that it does not suit.
#pragma once

#include <optional>
#include <string>

#include "data/edge_model.h"
#include "data/ties.h"

namespace igraphsbm {

// repeats.cpp
void drop_zeros(Ties& ties);
void count_weights(Ties& ties);
void add_up_repeats(Ties& ties);

// loops.cpp. `data` are those that the ties came from, here and below.
void set_loops_apart(Ties& ties, const Data& data);

// lasting.cpp
void keep_first_layers(Ties& ties, const Data& data);

// mutual.cpp. Once only first layers are left, the two arcs of a pair may lie in different ones.
void join_directions(Ties& ties, const Data& data, Ties::Heed layers);
// In its place where some pairs were not observed, after fill_pairs().
void keep_one_direction(Ties& ties);
// What it costs to say how many ties so many arcs make.
double tie_count_length(Count arcs);

// dense.cpp. The ties must have no loops.
Count observed_pairs(const Ties& ties, const Data& data, const EdgeModel& model);
// Why fill_pairs() would throw, or nothing.
std::string why_not_dense(const Ties& ties, Count pairs);
void fill_pairs(Ties& ties, const Data& data, const EdgeModel& model);

// strengths.cpp. `column` is one of the network's, by rank and with no effects yet. It gets none
// unless they pay for themselves.
RoundedEffects fit_effects(const Network& network, const Column& column);
VertexEffects effects_of(const RoundedEffects& rounded, const Network& network);

}  // namespace igraphsbm
