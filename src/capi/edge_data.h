// Weights, values and layers as the C API takes and gives them.
#pragma once

#include <igraph_sbm.h>

#include <cstddef>
#include <cstdint>
#include <vector>

#include "data/coding.h"

namespace igraphsbm::capi {

// These throw std::invalid_argument with a message that names the argument.

// Returns the roles that the call names.
Roles add_attributes(Data& data, const igraph_vector_t* weights,
                     const igraph_sbm_options_t& options);
Family read_family(std::int64_t constant);
// NULL gives none.
std::vector<Family> read_families(const igraph_vector_int_t* families);
// The place in network.columns() of a `column` argument.
std::size_t column_index(const Coding& coding, igraph_integer_t column);

// If `has_layers`, they are the last of `columns`.
void write_columns(std::vector<std::vector<double>> columns, bool has_layers,
                   std::size_t edge_count, igraph_matrix_t* values, igraph_vector_int_t* layers);

}  // namespace igraphsbm::capi
