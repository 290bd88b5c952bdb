// From the arguments of the C API to the types of the core.
// All of these throw std::invalid_argument with a message that names the argument.
#pragma once

#include <igraph_sbm.h>

#include <cstdint>
#include <memory>
#include <vector>

#include "search/search.h"

namespace igraphsbm::capi {

// With the values and layers of `options`, unless that is null.
std::shared_ptr<const Network> read_network(const igraph_t* graph, const igraph_vector_t* weights,
                                            const igraph_sbm_options_t* options);

// The nearest 32-bit number, for a count whose range the core checks.
std::int32_t saturated(igraph_integer_t count);

// Ids of vertices, groups or types. NULL gives none.
Labels read_ids(const igraph_vector_int_t* ids, const char* name);
std::vector<Labels> read_id_lists(const igraph_vector_int_list_t* lists, const char* name);

void check_shape(const igraph_matrix_int_t& matrix, std::size_t rows, int columns,
                 const char* name);
// The ids of a matrix of two columns, row by row.
Labels read_id_pairs(const igraph_matrix_int_t* pairs, const char* name);

// Valid, with the dominant groups as its membership, and numbered as given.
Labelling read_labelling(const Network& network, const igraph_vector_int_t* membership,
                         const igraph_matrix_int_t* edge_labels,
                         const igraph_vector_int_list_t* parents);

// In the order of their flags, so plain models come first.
std::vector<Model> read_models(igraph_sbm_model_t models);
// For the functions that take a flag in place of a model.
Model read_correction(igraph_bool_t degree_corrected);
igraph_sbm_model_t model_flag(Model model);

Encoding read_encoding(igraph_sbm_encoding_t encoding);
Labels read_types(const Network& network, const igraph_vector_int_t* types);

// The defaults for null.
igraph_sbm_options_t given_options(const igraph_sbm_options_t* options);
// Draws the seed too.
SearchOptions read_options(const Network& network, const igraph_sbm_options_t* options);
// The same `search`, with the effort, restarts, threads and time limit given, and a new seed.
SearchOptions with_resources(SearchOptions search, const igraph_sbm_options_t& given);

// Whether two networks have the same edges in the same order, with the same weights.
bool same_network(const Network& a, const Network& b);

}  // namespace igraphsbm::capi
