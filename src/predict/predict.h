// Edges as the Poisson form of the model expects them: Peixoto (2015), appendix B.
//
// The rate of a pair is the sum over r and s of theta_ir theta_js lambda_rs, halved for an
// undirected loop. So the rates of all pairs add up to the number of edges. Under DCL it is the sum
// of the layers' own rates.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/network.h"
#include "model/labelling.h"
#include "runtime/control.h"

namespace igraphsbm {

struct VertexPair {
  Vertex from;
  Vertex to;
};

// theta by side: the labelled degrees under degree correction, and otherwise 1. An undirected
// network has the same on both sides.
struct Propensity {
  Vertex vertex;
  Group group;
  double out;
  double in;
};

// lambda: e_rs / (e_r e_s) under degree correction, and otherwise e_rs / (n_r n_s).
struct BlockRate {
  Group from;
  Group to;
  double rate;
};

struct Coefficients {
  // By vertex and then by group.
  std::vector<Propensity> propensities;
  // Those that are not 0, by `from` and then by `to`. An undirected network has each both ways.
  std::vector<BlockRate> rates;
};

// Means over the states.
struct PairScore {
  VertexPair pair;
  // The expected number of edges.
  double rate = 0;
  // Of at least one edge.
  double probability = 0;
  // The share of the states in which the two have a group in common.
  double together = 0;
};

struct MissingEdges {
  // From the highest rate down. There are fewer than were asked for if the other rates are 0.
  std::vector<PairScore> pairs;
  // False if so many pairs came close that the search gave up, and may have missed better ones.
  bool complete = true;
};

// `states` is one fit, or the samples of chains. All of these throw std::invalid_argument with a
// message that names the argument, std::bad_alloc, or Interrupted.
//
// `types` is empty, or those that the states keep apart. Only PP reads them: its rates between
// groups then add up to the edges of each pair of types, and so are 0 where that has none.

// The maximum-likelihood estimates. PP's B^2 rates are given by B + 1: every vertex is also in a
// background group, number B, with its expected ends between groups as its theta, and a group's own
// rate is what it has above the background. That can be negative. With `types`, each has a
// background of its own, in the order in which they first appear. Under DCL, group r of layer l has
// the number l B + r, and holds the vertices of r with edges there. Layer 0 has those with none.
Coefficients coefficients(const Network& network, const Labelling& state, Model model,
                          const Labels& types = {});

std::vector<PairScore> score_pairs(const Network& network, const std::vector<Labelling>& states,
                                   Model model, const std::vector<VertexPair>& pairs,
                                   const Labels& types = {}, const Monitor& monitor = {});

// The `count` pairs of distinct vertices with no edge that have the highest rates. It looks at
// O(count + E) pairs at most. An undirected pair has from < to.
MissingEdges missing_edges(const Network& network, const std::vector<Labelling>& states,
                           Model model, std::int64_t count, const Labels& types = {},
                           const Monitor& monitor = {});

}  // namespace igraphsbm
