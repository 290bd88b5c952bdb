// Starts for deep overlap, where most vertices are in several groups. No short walk leads there
// from a plain fit, as the first vertices to overlap pay for mixtures that only many can afford.
// So the edges are first clustered under a smooth model that has no such barrier: the link
// communities of Ball, Karrer and Newman (2011), by collapsed Gibbs sampling.
#pragma once

#include "search/overlap/job.h"

namespace igraphsbm::overlap {

struct LinkModel {
  // The Dirichlet prior on a community's vertices. The smaller it is, the smaller the mixtures.
  double concentration = 0.1;
  // Whether a vertex's out-edges and in-edges are clustered as if they were two vertices'.
  bool by_side = false;
  int sweeps = 0;
};

// `communities` has one for each edge to start from. Both ends of an edge get the same group,
// unless their types differ. The result may have gaps, and has no hierarchy.
Labelling link_communities(Job& job, Labels communities, const LinkModel& model);

}  // namespace igraphsbm::overlap
