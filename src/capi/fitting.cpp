// The functions that make fits.
#include <igraph_sbm.h>

#include <algorithm>
#include <utility>

#include "capi/boundary.h"
#include "capi/handles.h"
#include "capi/host.h"
#include "capi/inputs.h"
#include "capi/outputs.h"

using namespace igraphsbm;
using namespace igraphsbm::capi;

namespace {

// Plain models come first, and so win a tie with their collapsed overlapping forms.
igraph_sbm_fit_t shortest_fit(const igraph_t* graph, const igraph_vector_t* weights,
                              igraph_sbm_model_t model_flags, const igraph_sbm_options_t* options) {
  const std::vector<Model> models = read_models(model_flags);
  const auto network = read_network(graph, weights, options);
  const SearchOptions search = read_options(*network, options);
  std::vector<Fit> fits = with_progress(kFitting, [&](const Monitor& monitor) {
    return fit_models(*network, models, search, monitor);
  });
  const auto is_shorter = [](const Fit& a, const Fit& b) {
    return a.terms.total() < b.terms.total();
  };
  return {network, std::move(*std::min_element(fits.begin(), fits.end(), is_shorter))};
}

igraph_sbm_fit_t scored(const std::shared_ptr<const Network>& network, Labelling labelling,
                        Model model, igraph_sbm_encoding_t encoding) {
  const Objective objective{form_for(labelling, model), read_encoding(encoding)};
  return {network, scored_fit(*network, std::move(labelling), objective)};
}

// The model, or DCL if that applies too and is shorter.
Fit shortest_hierarchy(const Network& network, const Labelling& bottom, Model model,
                       const SearchOptions& search, const Monitor& monitor) {
  const bool has_layers_alone = network.has_layers() && network.columns().size() == 1;
  if (model != Model::kDc || !has_layers_alone || !bottom.edge_labels.empty()) {
    return fit_hierarchy(network, bottom, model, search, monitor);
  }
  SearchOptions half = search;
  half.time_limit /= 2;
  const auto fit_half = [&](Model form, double done) {
    return fit_hierarchy(network, bottom, form, half, part_of(monitor, done, done + 0.5));
  };
  Fit best = fit_half(Model::kDc, 0);
  Fit other = fit_half(Model::kDcl, 0.5);
  if (other.terms.total() < best.terms.total()) std::swap(best, other);
  keep_shortest(best.relatedness, other.relatedness);
  best.timed_out = best.timed_out || other.timed_out;
  return best;
}

}  // namespace

igraph_error_t igraph_community_sbm(const igraph_t* graph, const igraph_vector_t* weights,
                                    igraph_integer_t restarts, igraph_vector_int_t* membership,
                                    igraph_real_t* description_length) {
  return guarded([&] {
    igraph_sbm_options_t options;
    igraph_sbm_options_init(&options);
    options.restarts = restarts;
    const Fit best = shortest_fit(graph, weights, IGRAPH_SBM_NDC | IGRAPH_SBM_DC, &options).fit;
    write_vector(membership, best.labelling.membership);
    write_value(description_length, best.terms.total());
  });
}

igraph_error_t igraph_sbm_fit(const igraph_t* graph, const igraph_vector_t* weights,
                              igraph_sbm_model_t models, const igraph_sbm_options_t* options,
                              igraph_sbm_fit_t** fit) {
  return guarded_new(fit, "`fit`", [&] { return shortest_fit(graph, weights, models, options); });
}

igraph_error_t igraph_sbm_score(const igraph_t* graph, const igraph_vector_t* weights,
                                const igraph_vector_int_t* membership,
                                const igraph_matrix_int_t* edge_labels,
                                const igraph_vector_int_list_t* parents,
                                igraph_bool_t degree_corrected, igraph_sbm_encoding_t encoding,
                                igraph_sbm_fit_t** fit) {
  return guarded_new(fit, "`fit`", [&] {
    const auto network = read_network(graph, weights, nullptr);
    return scored(network, read_labelling(*network, membership, edge_labels, parents),
                  read_correction(degree_corrected), encoding);
  });
}

igraph_error_t igraph_sbm_score_assortative(const igraph_t* graph, const igraph_vector_t* weights,
                                            const igraph_vector_int_t* membership,
                                            igraph_sbm_fit_t** fit) {
  return guarded_new(fit, "`fit`", [&] {
    const auto network = read_network(graph, weights, nullptr);
    return scored(network,
                  read_labelling(*network, &required(membership, "`membership`"), nullptr, nullptr),
                  Model::kPp, IGRAPH_SBM_ENCODING_EXACT);
  });
}

igraph_error_t igraph_sbm_score_model(const igraph_t* graph, const igraph_vector_t* weights,
                                      const igraph_vector_int_t* membership,
                                      const igraph_matrix_int_t* edge_labels,
                                      const igraph_vector_int_list_t* parents,
                                      igraph_sbm_model_t model, const igraph_sbm_options_t* options,
                                      igraph_sbm_fit_t** fit) {
  return guarded_new(fit, "`fit`", [&] {
    if (igraph_sbm_model_name(model) == nullptr) {
      throw std::invalid_argument("`model` must be one model, such as IGRAPH_SBM_DC.");
    }
    const auto network = read_network(graph, weights, options);
    return scored(network, read_labelling(*network, membership, edge_labels, parents),
                  read_models(model).front(), given_options(options).encoding);
  });
}

igraph_error_t igraph_sbm_fit_hierarchy(const igraph_t* graph, const igraph_vector_t* weights,
                                        const igraph_vector_int_t* membership,
                                        const igraph_matrix_int_t* edge_labels,
                                        igraph_bool_t degree_corrected,
                                        const igraph_sbm_options_t* options,
                                        igraph_sbm_fit_t** fit) {
  return guarded_new(fit, "`fit`", [&] {
    const auto network = read_network(graph, weights, options);
    const Labelling bottom = read_labelling(*network, membership, edge_labels, nullptr);
    const SearchOptions search = read_options(*network, options);
    return igraph_sbm_fit_t(network, with_progress(kFitting, [&](const Monitor& monitor) {
                              return shortest_hierarchy(*network, bottom,
                                                        read_correction(degree_corrected), search,
                                                        monitor);
                            }));
  });
}

igraph_error_t igraph_sbm_fit_cover(const igraph_t* graph, const igraph_vector_t* weights,
                                    const igraph_vector_int_list_t* cover,
                                    igraph_bool_t degree_corrected,
                                    const igraph_sbm_options_t* options, igraph_sbm_fit_t** fit) {
  return guarded_new(fit, "`fit`", [&] {
    const auto network = read_network(graph, weights, options);
    const std::vector<Labels> sets = read_id_lists(&required(cover, "`cover`"), "`cover`");
    const SearchOptions search = read_options(*network, options);
    return igraph_sbm_fit_t(network, with_progress(kFitting, [&](const Monitor& monitor) {
                              return fit_cover(*network, sets, read_correction(degree_corrected),
                                               search, monitor);
                            }));
  });
}
