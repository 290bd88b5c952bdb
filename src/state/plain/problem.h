// What a plain state partitions: the vertices, or the groups of the level below. Any number of
// states can share it.
#pragma once

#include <optional>
#include <vector>

#include "graph/graph.h"
#include "graph/network.h"
#include "model/edges/codes.h"
#include "model/labelling.h"
#include "model/terms.h"
#include "state/layers/layer_degrees.h"
#include "state/layers/layer_graph.h"
#include "state/values/problem.h"
#include "util/types.h"

namespace igraphsbm {

class PlainProblem {
 public:
  // The vertices of a network, with any values pooled. `types` is empty, or has a type for each.
  PlainProblem(const Network& network, Objective objective, Labels types = {},
               Team& team = Team::solo());

  // The bottom groups of any labelling, overlapping or not.
  static PlainProblem above(const Network& network, const Labelling& labelling, Objective objective,
                            Team& team = Team::solo());
  // The groups that compact `labels` make of this problem's nodes.
  PlainProblem above(const Labels& labels, Team& team = Team::solo()) const;
  // The same problem, whose node i is node old_numbers[i] of this one. It follows no values.
  PlainProblem in_order(const Labels& old_numbers, Team& team) const {
    return {*this, old_numbers, team};
  }

  const Graph& graph() const { return graph_; }
  Vertex node_count() const { return graph_.node_count(); }
  bool is_bottom() const { return is_bottom_; }
  EdgeCode code() const { return code_; }
  Objective objective() const { return objective_; }
  Encoding encoding() const { return objective_.encoding; }

  // Null, or the values that new states of the vertices follow, which must outlive them.
  const ValueProblem* values() const { return values_; }
  void follow(const ValueProblem* values) { values_ = values; }

  // Under DCL each layer pays for its own edges and, at the bottom, its own degrees. This problem
  // has the edges of them all, as a guide for proposals, and pays only for the tree of groups.
  // While the layers are so few that a vertex can have an edge in most, each is a problem of its
  // own, which is the faster. Otherwise they are thin, and a node is kept only where it has edges.
  const std::vector<PlainProblem>& layers() const { return layers_; }
  const std::optional<LayerGraph>& thin_layers() const { return thin_layers_; }
  Group layer_count() const {
    return thin_layers_ ? thin_layers_->layer_count() : static_cast<Group>(layers_.size());
  }
  // Of thin layers.
  const std::optional<LayerBins>& layer_bins() const { return layer_bins_; }
  EdgeCode layer_code() const {
    return is_bottom_ ? bottom_code(kLayerObjective) : code_above(bottom_code(kLayerObjective));
  }
  bool has_only_edges() const { return values_ == nullptr && layer_count() == 0; }
  // The encoding of that tree, unless this is a layer. A dense network has no tree.
  std::optional<Encoding> tree_encoding() const {
    return is_layer_ || is_dense_ ? std::nullopt : std::optional(encoding());
  }

  // Numbered from 0 with no gaps, or empty if the nodes have no types.
  const Labels& types() const { return types_; }
  Group type(Vertex v) const { return types_.empty() ? 0 : types_[v]; }
  Group type_count() const { return type_count_; }
  // One group for each type.
  Labels coarsest() const { return types_.empty() ? Labels(node_count(), 0) : types_; }

  // The bins of its group's degree histogram in which a node is counted: one for each side under
  // the exact encoding, one for both under the paper's, and none without degree correction.
  Span<Group> degree_bins(Vertex v) const {
    return {degree_bins_.data() + v * bins_per_node_, bins_per_node_};
  }
  Group degree_bin_count() const { return degree_bin_count_; }

  // What a group costs, apart from its edge counts with other groups. `repeats` is the sum of
  // ln count! over its degree histogram.
  double group_cost(Count size, const Ends& ends, double repeats) const {
    if (size == 0) return 0;
    double cost = is_layer_ ? 0 : -log_factorial(size);
    if (!pays_for_ends_) return cost;
    cost += group_likelihood(size, ends, objective_);
    if (bins_per_node_ == 0) return cost;
    DegreeCode degrees(size, graph_.directed(), encoding());
    degrees.add(ends);
    return cost + degrees.length(repeats);
  }
  // The cost of there being so many groups.
  double count_cost(Group groups) const {
    return is_layer_ ? 0 : partition_prior(node_count(), groups, encoding());
  }

  // The part of a state's length that no partition changes.
  double constant() const { return constant_; }
  // What a state of the vertices leaves out of the description length: see ValueProblem.
  double pooled_length() const { return pooled_length_; }

 private:
  // The groups of a level, given as their block graph, and the code of that level.
  PlainProblem(Graph blocks, EdgeCode code_below, Encoding encoding);

  PlainProblem(const PlainProblem& other, const Labels& old_numbers, Team& team);

  void add_layer(PlainProblem layer);
  void assign_degree_bins(Team& team);

  Graph graph_;
  Objective objective_;
  EdgeCode code_;
  bool is_bottom_;
  bool pays_for_ends_;
  bool is_dense_ = false;
  bool is_layer_ = false;
  const ValueProblem* values_ = nullptr;
  std::vector<PlainProblem> layers_;
  std::optional<LayerGraph> thin_layers_;
  std::optional<LayerBins> layer_bins_;
  Labels types_;
  Group type_count_ = 1;
  Labels degree_bins_;
  std::size_t bins_per_node_ = 0;
  Group degree_bin_count_ = 0;
  double constant_ = 0;
  double pooled_length_ = 0;
};

}  // namespace igraphsbm
