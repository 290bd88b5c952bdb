#include "capi/handles.h"

#include <utility>

#include "model/summary.h"

using namespace igraphsbm;

igraph_sbm_fit_t::igraph_sbm_fit_t(Fit fit)
    : Fit(std::move(fit)),
      groups_by_level{group_count(network(), result.labelling)},
      mean_mixture(mean_mixture_size(network(), result.labelling)),
      is_misfit(rests_on_family()),
      edge_model(coding->edge_model().name()),
      explanation(coding->explanation()) {
  for (const Labels& level : result.labelling.parents)
    groups_by_level.push_back(label_count(level));
}

igraph_sbm_selection_t::igraph_sbm_selection_t(Selection selection)
    : Selection(std::move(selection)), places(igraphsbm::places(rows)) {
  for (const Place& place : places) fits.emplace_back(fit(place.row));
}
