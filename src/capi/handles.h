// What the opaque types of igraph_sbm.h hold.
#pragma once

#include <igraph_sbm.h>

#include <string>
#include <vector>

#include "capi/boundary.h"
#include "infer/sampling.h"
#include "infer/selection.h"

struct igraph_sbm_fit_t : igraphsbm::Fit {
  explicit igraph_sbm_fit_t(igraphsbm::Fit fit);

  // Worked out once, so that the functions that return them cannot fail.
  std::vector<igraphsbm::Group> groups_by_level;
  double mean_mixture;
  bool is_misfit;
  std::string edge_model;
  std::string explanation;
};

struct igraph_sbm_selection_t : igraphsbm::Selection {
  explicit igraph_sbm_selection_t(igraphsbm::Selection selection);

  // Both by rank.
  std::vector<igraphsbm::Place> places;
  std::vector<igraph_sbm_fit_t> fits;
};

struct igraph_sbm_mcmc_t : igraphsbm::Chains {};

namespace igraphsbm::capi {

// Runs read(network, result) behind the boundary.
template <class Read>
igraph_error_t read_fit(const igraph_sbm_fit_t* fit, const Read& read) {
  return guarded([&] {
    const igraph_sbm_fit_t& handle = required(fit, "`fit`");
    read(handle.network(), handle.result);
  });
}

// Runs read(network, labelling) on the user's own edges.
template <class Read>
igraph_error_t read_own_edges(const igraph_sbm_fit_t* fit, const Read& read) {
  return guarded([&] {
    const OwnState own(required(fit, "`fit`"));
    read(own.network, own.labelling);
  });
}

}  // namespace igraphsbm::capi
