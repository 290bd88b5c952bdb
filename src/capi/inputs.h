// From the arguments of the C API to the types of the core.
// All of these throw std::invalid_argument with a message that names the argument.
#pragma once

#include <igraph_sbm.h>

#include <cstdint>
#include <optional>
#include <vector>

#include "infer/request.h"

namespace igraphsbm::capi {

// A call's arguments, but for any groups that it gives.
struct Call {
  Data data;
  Request request;
};

// `options` may be null. It reads no start, and draws no seed.
Call read_call(const igraph_t* graph, const igraph_vector_t* weights, igraph_sbm_model_t models,
               const igraph_sbm_options_t* options);
// For a search: with the start, the bounds and the resources.
Call read_search(const igraph_t* graph, const igraph_vector_t* weights, igraph_sbm_model_t models,
                 const igraph_sbm_options_t* options);
// The effort, the restarts, the threads and the time limit, with a new seed.
SearchOptions read_resources(const igraph_sbm_options_t* options);

// The nearest 32-bit number, for a count whose range the core checks.
std::int32_t saturated(igraph_integer_t count);

// Ids of vertices, groups or types. NULL gives none.
Labels read_ids(const igraph_vector_int_t* ids, const char* name);
std::vector<Labels> read_id_lists(const igraph_vector_int_list_t* lists, const char* name);

void check_shape(const igraph_matrix_int_t& matrix, std::size_t rows, int columns,
                 const char* name);
// The ids of a matrix of two columns, row by row.
Labels read_id_pairs(const igraph_matrix_int_t* pairs, const char* name);

Labelling read_labelling(const Network& graph, const igraph_vector_int_t* membership,
                         const igraph_matrix_int_t* edge_labels,
                         const igraph_vector_int_list_t* parents);

// One model, or none for the default.
std::optional<Model> read_model(igraph_sbm_model_t model);
igraph_sbm_model_t model_flag(Model model);

}  // namespace igraphsbm::capi
