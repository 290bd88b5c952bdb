// The user's edges on their way to a network. Each step of an edge model drops or joins some.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "data/data.h"

namespace igraphsbm {

// The chances that a tie is in a layer, if it was in the one before, and if it was only earlier.
struct Persistence {
  double stays = 0;
  double returns = 0;
};

struct Ties {
  explicit Ties(const Data& data);

  const Attribute* find(Role role) const;
  void erase(Role role);
  void add_unit_weights();
  bool has_numbers() const;
  bool has_loops() const;

  // Compact labels that two edges share if they join one pair and agree in their categories. The
  // layers are among those unless they are `kIgnored`.
  enum Heed { kHeeded, kIgnored };
  Labels alike(Heed directions, Heed layers) const;

  // Edge e becomes part of edge places[e], or is dropped if that is kNoGroup. The places must be
  // compact. A new edge has the ends and the categories of its first part, and the mean of its
  // parts' numbers. Its weight is their mean or their sum.
  enum Weights { kAveraged, kAdded };
  void gather(const Labels& places, Weights weights);
  template <class IsDropped>
  void drop(const IsDropped& is_dropped) {
    Labels places(edges.size());
    Group next = 0;
    for (std::size_t e = 0; e < edges.size(); ++e) places[e] = is_dropped(e) ? kNoGroup : next++;
    gather(places, kAdded);
  }

  Vertex vertex_count;
  bool directed;
  std::vector<Edge> edges;
  // In the order of their roles. Weights that count have gone into the edges.
  std::vector<Attribute> attributes;
  // For each half-edge of the data, the one here that stands for it, or -1. Empty if they are
  // alike.
  std::vector<std::int32_t> half_edges;

  // What the steps have cost, in nats.
  double fixed_length = 0;
  // The steps that have left some numbers undescribed. Fits compare only if they agree in this.
  std::string losses;
  // Empty, or for each edge the number of the data's that it stands for in its layer: from 0 to 2.
  std::vector<double> arcs;
  Persistence persistence;
  // Whether pairs with no tie have been added, with zeros in every column.
  bool is_filled = false;
};

}  // namespace igraphsbm
