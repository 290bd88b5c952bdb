#include "capi/inputs.h"

#include <algorithm>
#include <limits>
#include <stdexcept>
#include <string>
#include <utility>

#include "capi/boundary.h"
#include "capi/edge_data.h"
#include "capi/handles.h"
#include "capi/host.h"
#include "graph/read_igraph.h"
#include "util/require.h"

namespace igraphsbm::capi {
namespace {

using Int32 = std::numeric_limits<std::int32_t>;

Group read_id(igraph_integer_t id, const char* name) {
  if (id >= 0 && id < Int32::max()) return static_cast<Group>(id);
  throw std::invalid_argument(std::string(name) + " holds " + std::to_string(id) +
                              "; ids count up from 0 and stay below 2^31 - 1.");
}

bool has_isolated_vertex(const Network& network) {
  const Buckets half_edges = half_edges_by_vertex(network);
  for (Vertex v = 0; v < network.vertex_count(); ++v) {
    if (half_edges[v].empty()) return true;
  }
  return false;
}

Effort read_effort(igraph_sbm_effort_t effort) {
  if (effort == IGRAPH_SBM_EFFORT_DEFAULT) return Effort::kDefault;
  if (effort == IGRAPH_SBM_EFFORT_FAST) return Effort::kFast;
  if (effort == IGRAPH_SBM_EFFORT_THOROUGH) return Effort::kThorough;
  throw std::invalid_argument("`effort` must be one of the IGRAPH_SBM_EFFORT_ constants.");
}

Encoding read_encoding(igraph_sbm_encoding_t encoding) {
  if (encoding == IGRAPH_SBM_ENCODING_EXACT) return Encoding::kExact;
  if (encoding == IGRAPH_SBM_ENCODING_PEIXOTO2015) return Encoding::kPeixoto2015;
  throw std::invalid_argument("`encoding` must be one of the IGRAPH_SBM_ENCODING_ constants.");
}

std::vector<Model> read_models(igraph_sbm_model_t models) {
  require(
      models < 1U << kModels.size(),
      "`models` must be IGRAPH_SBM_NDC, _DC, _NDCO, _DCO, _PP or _DCL, or several joined with |.");
  std::vector<Model> chosen;
  for (const ModelTraits& known : kModels) {
    if ((models & model_flag(known.model)) != 0) chosen.push_back(known.model);
  }
  return chosen;
}

igraph_sbm_options_t given_options(const igraph_sbm_options_t* options) {
  igraph_sbm_options_t given;
  igraph_sbm_options_init(&given);
  if (options != nullptr) given = *options;
  require(given.threads != 0 || given.max_groups != 0,
          "`options` must be set up by igraph_sbm_options_init().");
  return given;
}

}  // namespace

Call read_call(const igraph_t* graph, const igraph_vector_t* weights, igraph_sbm_model_t models,
               const igraph_sbm_options_t* options) {
  const igraph_sbm_options_t given = given_options(options);
  Call call{Data(read_igraph(required(graph, "`graph`"))), {}};
  Request& request = call.request;
  request.models.models = read_models(models);
  request.named = add_attributes(call.data, weights, given);
  request.families = read_families(given.families);
  if (given.unobserved != nullptr) {
    const Labels ends = read_id_pairs(given.unobserved, "`unobserved`");
    std::vector<Edge> pairs(ends.size() / 2);
    for (std::size_t i = 0; i < pairs.size(); ++i) pairs[i] = {ends[2 * i], ends[2 * i + 1]};
    call.data.set_unobserved(std::move(pairs));
    request.names_unobserved = true;
  }
  if (given.correlations) call.data.mark_correlations();
  if (given.edge_model != nullptr) request.name_edge_model(given.edge_model);
  if (given.encoding != IGRAPH_SBM_UNSET) request.encoding = read_encoding(given.encoding);
  if (given.nested != IGRAPH_SBM_UNSET) request.nested = given.nested != 0;
  if (given.types != nullptr) request.types = read_ids(given.types, "`types`");
  require(given.start != nullptr || request.types != Labels() || igraph_vcount(graph) == 0,
          "`types` is empty: give one for each vertex, or pass NULL.");
  return call;
}

Call read_search(const igraph_t* graph, const igraph_vector_t* weights, igraph_sbm_model_t models,
                 const igraph_sbm_options_t* options) {
  Call call = read_call(graph, weights, models, options);
  const igraph_sbm_options_t given = given_options(options);
  call.request.start = given.start;
  call.request.search = read_resources(options);
  call.request.search.groups = {saturated(given.min_groups), saturated(given.max_groups)};
  return call;
}

SearchOptions read_resources(const igraph_sbm_options_t* options) {
  const igraph_sbm_options_t given = given_options(options);
  SearchOptions search;
  search.effort = read_effort(given.effort);
  search.restarts = saturated(given.restarts);
  search.first_restart = saturated(given.first_restart);
  search.threads = saturated(given.threads);
  search.time_limit = given.time_limit;
  search.seed = draw_seed();
  return search;
}

std::int32_t saturated(igraph_integer_t count) {
  return static_cast<std::int32_t>(std::clamp<igraph_integer_t>(count, Int32::min(), Int32::max()));
}

Labels read_ids(const igraph_vector_int_t* ids, const char* name) {
  Labels labels(ids == nullptr ? 0 : igraph_vector_int_size(ids));
  for (std::size_t i = 0; i < labels.size(); ++i) labels[i] = read_id(VECTOR(*ids)[i], name);
  return labels;
}

std::vector<Labels> read_id_lists(const igraph_vector_int_list_t* lists, const char* name) {
  std::vector<Labels> all(lists == nullptr ? 0 : igraph_vector_int_list_size(lists));
  for (std::size_t i = 0; i < all.size(); ++i) all[i] = read_ids(&VECTOR(*lists)[i], name);
  return all;
}

void check_shape(const igraph_matrix_int_t& matrix, std::size_t rows, int columns,
                 const char* name) {
  if (static_cast<std::size_t>(igraph_matrix_int_nrow(&matrix)) == rows &&
      igraph_matrix_int_ncol(&matrix) == columns)
    return;
  throw std::invalid_argument(std::string(name) + " needs " + std::to_string(rows) +
                              " row(s) and " + std::to_string(columns) + " column(s).");
}

Labels read_id_pairs(const igraph_matrix_int_t* pairs, const char* name) {
  const std::size_t rows = igraph_matrix_int_nrow(&required(pairs, name));
  check_shape(*pairs, rows, 2, name);
  Labels ids(2 * rows);
  for (std::size_t i = 0; i < ids.size(); ++i) ids[i] = read_id(MATRIX(*pairs, i / 2, i % 2), name);
  return ids;
}

Labelling read_labelling(const Network& graph, const igraph_vector_int_t* membership,
                         const igraph_matrix_int_t* edge_labels,
                         const igraph_vector_int_list_t* parents) {
  Labelling labelling{
      read_ids(membership, "`membership`"), {}, read_id_lists(parents, "`parents`")};
  if (edge_labels != nullptr) {
    check_shape(*edge_labels, graph.edges().size(), 2, "`edge_labels`");
    labelling.edge_labels = read_id_pairs(edge_labels, "`edge_labels`");
  }
  if (membership == nullptr) {
    if (edge_labels == nullptr || has_isolated_vertex(graph)) {
      throw std::invalid_argument(
          "`membership` may be NULL only if there are `edge_labels` and no vertex is isolated.");
    }
    labelling.membership.resize(graph.vertex_count());
  }
  return labelling;
}

std::optional<Model> read_model(igraph_sbm_model_t model) {
  if (model == IGRAPH_SBM_DEFAULT_MODELS) return std::nullopt;
  require(igraph_sbm_model_name(model) != nullptr,
          "`model` must be one model, such as IGRAPH_SBM_DC, or IGRAPH_SBM_DEFAULT_MODELS.");
  return read_models(model)[0];
}

igraph_sbm_model_t model_flag(Model model) { return 1U << index_of(model); }

}  // namespace igraphsbm::capi
