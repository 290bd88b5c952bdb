// What the opaque types of igraph_sbm.h hold.
#pragma once

#include <igraph_sbm.h>

#include <memory>
#include <vector>

#include "capi/boundary.h"
#include "graph/network.h"
#include "mcmc/mcmc.h"
#include "search/search.h"
#include "search/selection/record.h"

struct igraph_sbm_fit_t {
  igraph_sbm_fit_t(std::shared_ptr<const igraphsbm::Network> fitted_network, igraphsbm::Fit result);

  // The fits of one call share it.
  std::shared_ptr<const igraphsbm::Network> network;
  igraphsbm::Fit fit;
  // Worked out once, so that the functions that return them cannot fail.
  std::vector<igraphsbm::Group> groups_by_level;
  double mean_mixture;
};

struct igraph_sbm_selection_t {
  struct Standing {
    igraphsbm::GroupRange groups;
    igraphsbm::Record record;
    bool is_settled;
  };

  // Best first, and at least one.
  std::vector<igraph_sbm_fit_t> fits;
  std::vector<Standing> standings;
  // What a later search must keep to.
  igraphsbm::SearchOptions search;
};

struct igraph_sbm_mcmc_t {
  std::shared_ptr<const igraphsbm::Network> network;
  igraphsbm::ChainOptions options;
  // At least one, and all have recorded equally many sweeps.
  std::vector<igraphsbm::Chain> chains;
};

namespace igraphsbm::capi {

// Runs read(network, fit) behind the boundary.
template <class Read>
igraph_error_t read_fit(const igraph_sbm_fit_t* fit, const Read& read) {
  return guarded([&] {
    const igraph_sbm_fit_t& handle = required(fit, "`fit`");
    read(*handle.network, handle.fit);
  });
}

}  // namespace igraphsbm::capi
