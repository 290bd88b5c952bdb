// The functions that make a selection, go on with it, and read it.
#include <igraph_sbm.h>

#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "capi/boundary.h"
#include "capi/handles.h"
#include "capi/host.h"
#include "capi/inputs.h"
#include "search/selection/race.h"

using namespace igraphsbm;
using namespace igraphsbm::capi;

namespace {

igraph_sbm_selection_t ranked(const std::shared_ptr<const Network>& network, std::vector<Row> rows,
                              SearchOptions search) {
  search.start.reset();
  igraph_sbm_selection_t selection{{}, {}, std::move(search)};
  const Field order = ranking(rows);
  bool are_all_settled = true;
  for (const std::size_t i : order) {
    const bool is_settled = i == order[0] || rows[i].is_settled_against(rows[order[0]]);
    are_all_settled = are_all_settled && is_settled;
    selection.standings.push_back({rows[i].groups, rows[i].record, is_settled});
  }
  selection.standings[0].is_settled = are_all_settled;
  for (const std::size_t i : order) selection.fits.emplace_back(network, std::move(rows[i].fit));
  return selection;
}

}  // namespace

igraph_error_t igraph_sbm_select(const igraph_t* graph, const igraph_vector_t* weights,
                                 igraph_sbm_model_t models, const igraph_vector_int_t* group_counts,
                                 const igraph_sbm_options_t* options,
                                 igraph_sbm_selection_t** selection) {
  return guarded_new(selection, "`selection`", [&] {
    const std::vector<Model> wanted = read_models(models);
    const auto network = read_network(graph, weights, options);
    std::optional<Labels> counts;
    if (group_counts != nullptr) counts = read_ids(group_counts, "`group_counts`");
    const SearchOptions search = read_options(*network, options);
    std::vector<Row> rows = with_progress(kFitting, [&](const Monitor& monitor) {
      return select_rows(*network, wanted, counts, search, monitor);
    });
    return ranked(network, std::move(rows), search);
  });
}

igraph_error_t igraph_sbm_selection_resume(const igraph_sbm_selection_t* earlier,
                                           const igraph_sbm_options_t* options,
                                           igraph_sbm_selection_t** selection) {
  return guarded_new(selection, "`selection`", [&] {
    const igraph_sbm_selection_t& before = required(earlier, "`earlier`");
    const auto& network = before.fits[0].network;
    const SearchOptions search = with_resources(before.search, given_options(options));
    std::vector<Row> rows;
    for (std::size_t i = 0; i < before.fits.size(); ++i)
      rows.push_back(
          {0, before.standings[i].groups, before.fits[i].fit, before.standings[i].record});
    rows = with_progress(kFitting, [&](const Monitor& monitor) {
      return resume_race({network.get()}, std::move(rows), search, monitor);
    });
    return ranked(network, std::move(rows), search);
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
         selection->standings[rank].is_settled;
}
