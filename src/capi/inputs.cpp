#include "capi/inputs.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <string>
#include <utility>

#include "capi/boundary.h"
#include "capi/edge_data.h"
#include "capi/handles.h"
#include "capi/host.h"
#include "graph/read_igraph.h"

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

// canonical() finds the dominant groups, and its renumbering is then undone.
void set_dominant_groups(const Network& network, Labelling& labelling) {
  const Labelling dominant = canonical(network, labelling);
  Labels given_number(group_count(network, dominant));
  for (Vertex v = 0; v < network.vertex_count(); ++v) {
    given_number[dominant.membership[v]] = labelling.membership[v];
  }
  for (std::size_t h = 0; h < network.half_edge_count(); ++h) {
    given_number[dominant.label_of(network, h)] = labelling.edge_labels[h];
  }
  labelling.membership = compose(dominant.membership, given_number);
  if (dominant.edge_labels.empty()) labelling.edge_labels.clear();
}

Effort read_effort(igraph_sbm_effort_t effort) {
  if (effort == IGRAPH_SBM_EFFORT_DEFAULT) return Effort::kDefault;
  if (effort == IGRAPH_SBM_EFFORT_FAST) return Effort::kFast;
  if (effort == IGRAPH_SBM_EFFORT_THOROUGH) return Effort::kThorough;
  throw std::invalid_argument("`effort` must be one of the IGRAPH_SBM_EFFORT_ constants.");
}

// Weights that count nothing are most likely measurements, so the error says where those go.
Network read_graph(const igraph_t* graph, const igraph_vector_t* weights) {
  try {
    return read_igraph(graph, weights);
  } catch (const std::invalid_argument& fault) {
    const auto counts_nothing = [](double x) { return x < 1 || x > std::floor(x); };
    if (graph == nullptr || weights == nullptr ||
        std::none_of(VECTOR(*weights), VECTOR(*weights) + igraph_vector_size(weights),
                     counts_nothing)) {
      throw;
    }
    throw std::invalid_argument(std::string(fault.what()) +
                                " To fit measurements, pass them as the `values` of the options.");
  }
}

}  // namespace

std::shared_ptr<const Network> read_network(const igraph_t* graph, const igraph_vector_t* weights,
                                            const igraph_sbm_options_t* options) {
  Network network = read_graph(graph, weights);
  add_edge_data(read_edge_data(given_options(options)), network);
  return std::make_shared<const Network>(std::move(network));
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

Labelling read_labelling(const Network& network, const igraph_vector_int_t* membership,
                         const igraph_matrix_int_t* edge_labels,
                         const igraph_vector_int_list_t* parents) {
  Labelling labelling{
      read_ids(membership, "`membership`"), {}, read_id_lists(parents, "`parents`")};
  if (edge_labels != nullptr) {
    check_shape(*edge_labels, network.edges().size(), 2, "`edge_labels`");
    labelling.edge_labels = read_id_pairs(edge_labels, "`edge_labels`");
  }
  if (membership == nullptr) {
    if (edge_labels == nullptr || has_isolated_vertex(network)) {
      throw std::invalid_argument(
          "`membership` may be NULL only if there are `edge_labels` and no vertex is isolated.");
    }
    labelling.membership.resize(network.vertex_count());
  }
  validate(network, labelling);
  if (!labelling.edge_labels.empty()) set_dominant_groups(network, labelling);
  return labelling;
}

Model read_correction(igraph_bool_t degree_corrected) {
  return degree_corrected ? Model::kDc : Model::kNdc;
}

igraph_sbm_model_t model_flag(Model model) { return 1U << index_of(model); }

std::vector<Model> read_models(igraph_sbm_model_t models) {
  if (models == 0 || models >= 1U << kModels.size()) {
    throw std::invalid_argument(
        "`models` must be IGRAPH_SBM_NDC, _DC, _NDCO, _DCO, _PP or _DCL, "
        "or several joined with |.");
  }
  std::vector<Model> chosen;
  for (const ModelTraits& known : kModels) {
    if ((models & model_flag(known.model)) != 0) chosen.push_back(known.model);
  }
  return chosen;
}

Encoding read_encoding(igraph_sbm_encoding_t encoding) {
  if (encoding == IGRAPH_SBM_ENCODING_EXACT) return Encoding::kExact;
  if (encoding == IGRAPH_SBM_ENCODING_PEIXOTO2015) return Encoding::kPeixoto2015;
  throw std::invalid_argument("`encoding` must be one of the IGRAPH_SBM_ENCODING_ constants.");
}

Labels read_types(const Network& network, const igraph_vector_int_t* types) {
  if (types != nullptr && igraph_vector_int_empty(types) && network.vertex_count() > 0) {
    throw std::invalid_argument("`types` is empty: give one for each vertex, or pass NULL.");
  }
  return read_ids(types, "`types`");
}

igraph_sbm_options_t given_options(const igraph_sbm_options_t* options) {
  igraph_sbm_options_t given;
  igraph_sbm_options_init(&given);
  if (options != nullptr) given = *options;
  if (given.threads == 0 && given.max_groups == 0) {
    throw std::invalid_argument("`options` must be set up by igraph_sbm_options_init().");
  }
  return given;
}

SearchOptions with_resources(SearchOptions search, const igraph_sbm_options_t& given) {
  search.effort = read_effort(given.effort);
  search.restarts = saturated(given.restarts);
  search.first_restart = saturated(given.first_restart);
  search.threads = saturated(given.threads);
  search.time_limit = given.time_limit;
  search.seed = draw_seed();
  return search;
}

SearchOptions read_options(const Network& network, const igraph_sbm_options_t* options) {
  const igraph_sbm_options_t given = given_options(options);
  SearchOptions search;
  search.encoding = read_encoding(given.encoding);
  search.nested = given.nested;
  search.groups = {saturated(given.min_groups), saturated(given.max_groups)};
  search.types = read_types(network, given.types);
  if (given.start != nullptr) {
    if (!same_network(*given.start->network, network)) {
      throw std::invalid_argument(
          "`start` is a fit of another graph, or of other weights: score its labels on this one "
          "with igraph_sbm_score().");
    }
    search.start = given.start->fit.labelling;
  }
  return with_resources(std::move(search), given);
}

bool same_network(const Network& a, const Network& b) {
  const auto same_edge = [](const Edge& x, const Edge& y) {
    return x.from == y.from && x.to == y.to && x.weight == y.weight;
  };
  return &a == &b || (a.vertex_count() == b.vertex_count() && a.directed() == b.directed() &&
                      std::equal(a.edges().begin(), a.edges().end(), b.edges().begin(),
                                 b.edges().end(), same_edge));
}

}  // namespace igraphsbm::capi
