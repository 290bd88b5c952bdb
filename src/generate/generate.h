// Random networks from the block models, with their planted labels.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/network.h"
#include "model/labelling.h"
#include "model/summary.h"
#include "runtime/control.h"
#include "runtime/random.h"

namespace igraphsbm {

// The parameters of one level of a block model. Groups are numbered from 0, with no gaps.
struct BlockModel {
  std::int64_t vertex_count = 0;
  bool directed = false;
  bool degree_corrected = false;
  // In any order, with at least one for each vertex. `ends` are the labelled degrees, and are read
  // only under degree correction. An undirected model leaves ends[kIn] at 0.
  std::vector<Membership> memberships;
  // In any order. Each edge counts once, and entries for the same two groups add up.
  std::vector<BlockCount> blocks;
  // As in PP: the edges between groups only say how many ends lead out of each group.
  bool scattered = false;
  // Empty, or the type of each group of a scattered model. An end still leads to the same type.
  Labels types{};
};

// The family of section V of Peixoto (2015), which has no degree correction.
struct AssortativeFamily {
  std::int64_t vertex_count = 0;
  Count edge_count = 0;
  std::int64_t groups = 1;
  // c: the share of the edges whose two ends have the same label.
  double assortativity = 1;
  // mu: a mixture of d groups holds vertices in proportion to mu^d. At 0 there is no overlap.
  double overlap = 0;
  bool directed = false;
};

struct PlantedNetwork {
  // Every edge has weight 1. Loops and parallel edges occur as the model has them.
  Network network;
  // With the model's group numbers, edge labels and no parents. `membership` is each vertex's
  // dominant group, or its first if it drew no edge. A group that drew nothing leaves a gap.
  Labelling labelling;
};

// All of these throw std::invalid_argument with a message that names the argument,
// std::length_error past a limit, std::bad_alloc, or Interrupted.

// Has exactly the model's edge counts and, under degree correction, its labelled degrees. Takes
// time linear in the memberships, blocks and edges. A scattered model differs as scatter.h says.
PlantedNetwork generate(const BlockModel& model, Seed seed, const Monitor& monitor = {});

// The bottom level of a state. `labelling` must pass validate(). Only PP reads the
// `types` of the vertices.
BlockModel block_model(const Network& network, const Labelling& labelling, Model model,
                       const Labels& types = {});

// Vertices and edges are shared out evenly, and `seed` places those that are left over.
BlockModel block_model(const AssortativeFamily& family, Seed seed);

}  // namespace igraphsbm
