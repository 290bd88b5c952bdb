// The block model that belief propagation assumes, and how it is learnt from the beliefs.
#pragma once

#include <algorithm>
#include <vector>

#include "graph/graph.h"
#include "util/lanes.h"

namespace igraphsbm {

// Rows of one value for each group, padded with zeros to whole lanes.
class GroupRows {
 public:
  GroupRows(std::size_t rows, Group groups) : width_(lanes_for(groups)), lanes_(rows * width_) {}

  Lanes* operator[](std::size_t row) { return lanes_.data() + row * width_; }
  const Lanes* operator[](std::size_t row) const { return lanes_.data() + row * width_; }
  float at(std::size_t row, Group r) const { return float_at((*this)[row], r); }
  void set(std::size_t row, Group r, double value) {
    set_float((*this)[row], r, static_cast<float>(value));
  }
  void add(std::size_t row, const Lanes* values, float factor) {
    for (std::size_t i = 0; i < width_; ++i) (*this)[row][i] += factor * values[i];
  }
  void clear() { std::fill(lanes_.begin(), lanes_.end(), Lanes{}); }

 private:
  std::size_t width_;
  std::vector<Lanes> lanes_;
};

// What a node's degree says of its group.
enum class DegreeModel {
  // Each group has a histogram of its own, as under degree correction.
  kHistogram,
  kPoisson,
};

// The edges follow a degree-corrected model. With Poisson degrees that is the plain one.
class BeliefModel {
 public:
  // Its rows have room for `padded` groups.
  BeliefModel(const Graph& graph, Group groups, Group padded, int kinds, DegreeModel degrees);

  Group groups() const { return groups_; }

  // Row s: how well each group suits an arc on `side` that leads to group s. That is the pair's
  // edges, over those that its degrees would give it.
  const GroupRows& affinities(int side) const { return affinities_[side]; }
  // The same for the arcs of one kind.
  const GroupRows& affinities(int side, int kind) const {
    return affinities_[2 * (affinities_.size() > 2 ? kind + 1 : 0) + side];
  }
  // The prior of a node is the product of these over its sides.
  const Lanes* prior(Vertex v, int side) const { return priors_[prior_rows_[row_index(v, side)]]; }

  // By kind, and then in row s: the arcs that lead from the out side of each group to group s.
  void learn_edges(const std::vector<GroupRows>& pairs);
  void learn_degrees(const GroupRows& beliefs);
  // Hardly any edges inside a group, and all else alike.
  void assume_colouring();

 private:
  std::size_t row_index(Vertex v, int side) const {
    return static_cast<std::size_t>(v) * graph_.sides() + side;
  }
  void fit_poisson(const GroupRows& counts, const std::vector<double>& sizes);

  const Graph& graph_;
  Group groups_;
  DegreeModel degrees_;
  // By side: of all the arcs and then, if there are several kinds, of each.
  std::vector<GroupRows> affinities_;
  // Nodes with about the same degree on the same side share a row.
  Labels prior_rows_;
  struct Bin {
    int side;
    double degree;
    double nodes;
  };
  std::vector<Bin> bins_;
  GroupRows priors_;
};

}  // namespace igraphsbm
