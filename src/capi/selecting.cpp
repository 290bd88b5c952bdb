// The functions that compare fits, and that make a selection, go on with it and read it.
#include <igraph_sbm.h>

#include <utility>

#include "capi/boundary.h"
#include "capi/handles.h"
#include "capi/host.h"
#include "capi/inputs.h"
#include "capi/outputs.h"
#include "fit/compare.h"
#include "infer/selecting.h"
#include "util/require.h"

using namespace igraphsbm;
using namespace igraphsbm::capi;

namespace {

Selection race(Data data, const SelectionRequest& request) {
  return with_progress(kFitting, [&](const Monitor& monitor) {
    return select_models(std::move(data), request, {monitor});
  });
}

}  // namespace

igraph_error_t igraph_sbm_compare(const igraph_sbm_fit_t* fit, const igraph_sbm_fit_t* other,
                                  igraph_real_t* log10_odds) {
  return guarded([&] {
    const std::string reason = why_incomparable(required(fit, "`fit`"), required(other, "`other`"));
    require(reason.empty(), "`fit` and `other` " + reason);
    write_value(log10_odds, igraphsbm::log10_odds(other->result.compared_length() -
                                                  fit->result.compared_length()));
  });
}

igraph_error_t igraph_sbm_select(const igraph_t* graph, const igraph_vector_t* weights,
                                 igraph_sbm_model_t models, const igraph_vector_int_t* group_counts,
                                 const igraph_sbm_options_t* options,
                                 igraph_sbm_selection_t** selection) {
  return guarded_new(selection, "`selection`", [&] {
    Call call = read_search(graph, weights, models, options);
    const Labels counts = read_ids(group_counts, "`group_counts`");
    require(group_counts == nullptr || !counts.empty(),
            "`group_counts` must have at least one number.");
    return race(std::move(call.data), {call.request, counts, nullptr});
  });
}

igraph_error_t igraph_sbm_selection_resume(const igraph_sbm_selection_t* earlier,
                                           const igraph_sbm_options_t* options,
                                           igraph_sbm_selection_t** selection) {
  return guarded_new(selection, "`selection`", [&] {
    SelectionRequest request;
    request.earlier = &required(earlier, "`earlier`");
    request.search = read_resources(options);
    return race(earlier->fits[0].coding->data(), request);
  });
}

void igraph_sbm_selection_destroy(igraph_sbm_selection_t* selection) { delete selection; }

igraph_integer_t igraph_sbm_selection_size(const igraph_sbm_selection_t* selection) {
  return selection == nullptr ? 0 : static_cast<igraph_integer_t>(selection->fits.size());
}

const igraph_sbm_fit_t* igraph_sbm_selection_fit(const igraph_sbm_selection_t* selection,
                                                 igraph_integer_t rank) {
  return rank < 0 || rank >= igraph_sbm_selection_size(selection) ? nullptr
                                                                  : &selection->fits[rank];
}

igraph_bool_t igraph_sbm_selection_settled(const igraph_sbm_selection_t* selection,
                                           igraph_integer_t rank) {
  return igraph_sbm_selection_fit(selection, rank) != nullptr &&
         selection->places[rank].is_settled == true;
}

igraph_real_t igraph_sbm_selection_log10_odds(const igraph_sbm_selection_t* selection,
                                              igraph_integer_t rank) {
  return igraph_sbm_selection_fit(selection, rank) == nullptr ? IGRAPH_NAN
                                                              : selection->places[rank].log10_odds;
}
