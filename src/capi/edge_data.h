// Edge values and layers as the C API takes, gives and saves them, and their way into a network.
#pragma once

#include <igraph_sbm.h>

#include <cstddef>
#include <cstdint>
#include <vector>

#include "graph/network.h"

namespace igraphsbm::capi {

// Not checked until it is added to a network.
struct EdgeData {
  // By column, and then by edge.
  std::vector<std::vector<double>> values;
  std::vector<std::int64_t> families;
  bool has_layers = false;
  Labels layers;
};

// These throw std::invalid_argument with a message that names the argument.
EdgeData read_edge_data(const igraph_sbm_options_t& options);
void add_edge_data(EdgeData data, Network& network);
// The place in network.columns() of a `column` argument.
std::size_t column_index(const Network& network, igraph_integer_t column);

EdgeData edge_data_of(const Network& network);
// With `columns` in place of the values of network.columns().
EdgeData edge_data_like(const Network& network, std::vector<std::vector<double>> columns);

void write_edge_data(const EdgeData& data, std::size_t edge_count, igraph_matrix_t* values,
                     igraph_vector_int_t* layers);

}  // namespace igraphsbm::capi
