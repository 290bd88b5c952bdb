// Belief propagation that learns its block model as it goes (Decelle et al. 2011).
//
// A vertex keeps a probability for every group in place of one label, so faint evidence adds up
// where hard labels would freeze, and a whole branch of a sparse graph can change sides at once.
#pragma once

#include "graph/graph.h"
#include "search/context.h"
#include "search/starts/belief_model.h"
#include "search/values/kinds.h"

namespace igraphsbm {

// Whether so many groups fit the time and memory that it may take, which are in proportion to them.
bool can_propagate(const Graph& graph, Group groups);

struct BeliefRule {
  DegreeModel degrees = DegreeModel::kHistogram;
  // Unless 0, the model is at first a colouring, in place of what the labels would teach it.
  Group colours = 0;
  // By arc, or null. Each kind has a pattern of its own, which is how values and layers are read.
  const EdgeKinds* kinds = nullptr;
};

// From compact `labels` to the likeliest groups. It must be possible. Multiplicities are not read.
Labels propagate_beliefs(const Graph& graph, const Labels& labels, const BeliefRule& rule,
                         SearchContext& context);

}  // namespace igraphsbm
