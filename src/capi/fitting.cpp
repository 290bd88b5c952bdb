// The functions that make fits.
#include "infer/fitting.h"

#include <igraph_sbm.h>

#include <utility>

#include "capi/boundary.h"
#include "capi/handles.h"
#include "capi/host.h"
#include "capi/inputs.h"
#include "capi/outputs.h"

using namespace igraphsbm;
using namespace igraphsbm::capi;

namespace {

Fit search(Call call) {
  return with_progress(kFitting, [&](const Monitor& monitor) {
    return fit(std::move(call.data), call.request, {monitor});
  });
}

// For a search within groups that are given.
Call read_within(const igraph_t* graph, const igraph_vector_t* weights,
                 igraph_bool_t degree_corrected, const igraph_sbm_options_t* options) {
  Call call = read_call(graph, weights, IGRAPH_SBM_DEFAULT_MODELS, options);
  call.request.models.degree_corrected = degree_corrected ? Switch::kYes : Switch::kNo;
  call.request.search = read_resources(options);
  return call;
}

}  // namespace

igraph_error_t igraph_community_sbm(const igraph_t* graph, const igraph_vector_t* weights,
                                    igraph_integer_t restarts, igraph_vector_int_t* membership,
                                    igraph_real_t* description_length) {
  return guarded([&] {
    igraph_sbm_options_t options;
    igraph_sbm_options_init(&options);
    options.restarts = restarts;
    const Fit best = search(read_search(graph, weights, IGRAPH_SBM_DEFAULT_MODELS, &options));
    write_vector(membership, best.result.labelling.membership);
    write_value(description_length, best.result.length());
  });
}

igraph_error_t igraph_sbm_fit(const igraph_t* graph, const igraph_vector_t* weights,
                              igraph_sbm_model_t models, const igraph_sbm_options_t* options,
                              igraph_sbm_fit_t** fit) {
  return guarded_new(fit, "`fit`",
                     [&] { return search(read_search(graph, weights, models, options)); });
}

igraph_error_t igraph_sbm_score_model(const igraph_t* graph, const igraph_vector_t* weights,
                                      const igraph_vector_int_t* membership,
                                      const igraph_matrix_int_t* edge_labels,
                                      const igraph_vector_int_list_t* parents,
                                      igraph_sbm_model_t model, const igraph_sbm_options_t* options,
                                      igraph_sbm_fit_t** fit) {
  return guarded_new(fit, "`fit`", [&] {
    Call call = read_call(graph, weights, IGRAPH_SBM_DEFAULT_MODELS, options);
    if (const auto named = read_model(model)) call.request.models.models = {*named};
    Labelling labelling = read_labelling(*call.data.graph(), membership, edge_labels, parents);
    return with_progress(kFitting, [&](const Monitor& monitor) {
      return score(std::move(call.data), call.request, std::move(labelling), {monitor});
    });
  });
}

igraph_error_t igraph_sbm_fit_hierarchy(const igraph_t* graph, const igraph_vector_t* weights,
                                        const igraph_vector_int_t* membership,
                                        const igraph_matrix_int_t* edge_labels,
                                        igraph_bool_t degree_corrected,
                                        const igraph_sbm_options_t* options,
                                        igraph_sbm_fit_t** fit) {
  return guarded_new(fit, "`fit`", [&] {
    Call call = read_within(graph, weights, degree_corrected, options);
    Labelling bottom = read_labelling(*call.data.graph(), membership, edge_labels, nullptr);
    return with_progress(kFitting, [&](const Monitor& monitor) {
      return fit_hierarchy(std::move(call.data), call.request, std::move(bottom), {monitor});
    });
  });
}

igraph_error_t igraph_sbm_fit_cover(const igraph_t* graph, const igraph_vector_t* weights,
                                    const igraph_vector_int_list_t* cover,
                                    igraph_bool_t degree_corrected,
                                    const igraph_sbm_options_t* options, igraph_sbm_fit_t** fit) {
  return guarded_new(fit, "`fit`", [&] {
    Call call = read_within(graph, weights, degree_corrected, options);
    const std::vector<Labels> sets = read_id_lists(&required(cover, "`cover`"), "`cover`");
    return with_progress(kFitting, [&](const Monitor& monitor) {
      return fit_cover(std::move(call.data), call.request, sets, {monitor});
    });
  });
}
