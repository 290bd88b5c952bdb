// The user's edges on their way to a network. Each step of an edge model drops or joins some.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "data/data.h"
#include "util/log_math.h"

namespace igraphsbm {

// Whether something is there, in cases that all have one unknown chance of it.
struct Trials {
  void add(bool is_there) {
    ++all;
    there += is_there ? 1 : 0;
  }
  double length() const { return log_count(all + 1) + log_binomial(all, there); }
  double chance() const {
    return static_cast<double>(there) / static_cast<double>(std::max<Count>(all, 1));
  }

  Count all = 0;
  Count there = 0;
};

// Whether an edge is there, after another that it depends on was there, and after that was not.
struct Sequel {
  double length() const { return after_present.length() + after_absent.length(); }
  double chance(bool was_there) const {
    return (was_there ? after_present : after_absent).chance();
  }

  Trials after_present;
  Trials after_absent;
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
  void drop_loops() {
    drop([&](std::size_t e) { return edges[e].from == edges[e].to; });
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
  // Of a tie from layer to layer.
  Sequel persistence;
  // Of an arc's way back, where no column says which ties are returned.
  std::optional<Sequel> returns;
  // Whether pairs with no tie have been added, with zeros in every column.
  bool is_filled = false;
};

}  // namespace igraphsbm
