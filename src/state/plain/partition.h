// A group for each node, with the hierarchy above them, and its description length kept current.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "state/hierarchy.h"
#include "state/plain/problem.h"
#include "state/values/pair_values.h"
#include "util/count_table.h"

namespace igraphsbm {

// Nodes of one group that move together. See HierarchyMove for how long it stays valid.
class NodeMove {
 public:
  Group source() const { return edges_.source(); }
  const Links& links() const { return edges_.links(); }
  const Ends& ends() const { return edges_.ends(); }
  Count node_count() const { return edges_.leaving(); }

 private:
  friend class Partition;

  HierarchyMove edges_;
  std::vector<Vertex> nodes_;
  bool is_gathered_as_group_ = false;
  Tally degree_bins_;
  std::vector<std::uint8_t> contains_;
  // The source group as the move would leave it. Many moves are given up before they are priced.
  bool has_source_price_ = false;
  double source_repeats_ = 0;
  double source_cost_ = 0;
  double source_layer_price_ = 0;
  Group last_target_ = kNoGroup;
  double last_price_ = 0;
  double last_price_above_ = 0;
  ValueMove values_;
  std::vector<NodeMove> layers_;
  DegreeSet layer_degrees_;
};

// Const members may be called from several threads, each with a NodeMove of its own.
class Partition {
 public:
  // `problem` must outlive the partition. parents[0] must cover every label. `team` only
  // helps to build it.
  Partition(const PlainProblem& problem, Labels labels, const Parents& parents,
            Team& team = Team::solo());

  const PlainProblem& problem() const { return *problem_; }
  const Hierarchy& hierarchy() const { return hierarchy_; }
  const Level& groups() const { return hierarchy_.first(); }
  Group group_count() const { return groups().group_count(); }
  const Labels& labels() const { return labels_; }
  Span<Vertex> members(Group r) const { return records_[r].members; }
  // Where a node is among the members of its group.
  std::int32_t position(Vertex v) const { return positions_[v]; }

  // Since it was built, counting each as often as it has moved.
  Count moved_nodes() const { return moved_nodes_; }

  // The same groups on each of the problem's layers.
  const std::vector<Partition>& layers() const { return layers_; }

  // Of this level and all above it. At the bottom that is the whole description length, less the
  // problem's pooled_length().
  double length() const;
  // The part of it above this level.
  double length_above() const;

  void gather_node(NodeMove& move, Vertex v) const;
  // `nodes` must be distinct members of one group.
  void gather_nodes(NodeMove& move, Span<Vertex> nodes) const;
  void gather_group(NodeMove& move, Group r) const;

  bool is_whole_group(const NodeMove& move) const {
    return groups().size(move.source()) == move.node_count();
  }

  // Whether the types allow nodes like `v` in `target`.
  bool admits(Group target, Vertex v) const {
    return problem_->types().empty() || members(target).empty() ||
           problem_->type(members(target)[0]) == problem_->type(v);
  }

  // Whether `target` is another group that is not empty, and that the types allow.
  bool can_join(const NodeMove& move, Group target) const {
    return target != move.source() && groups().size(target) > 0 &&
           (problem_->types().empty() || admits(target, members(move.source())[0]));
  }

  // The change in length if `move` goes to another group. That may be groups().vacant().
  double price(NodeMove& move, Group target) const;
  // The same in two parts, so that a search can give up on a target before it climbs.
  double price_first(NodeMove& move, Group target) const;
  double price_above(NodeMove& move, Group target) const;

  // Starts to load what a move of the node reads, apart from its edges.
  void prefetch_node(Vertex v) const {
    prefetch_line(&labels_[v]);
    prefetch_line(&positions_[v]);
    prefetch_line(problem_->degree_bins(v).begin());
  }
  // Starts to load what price_first() will read for the first `links` links on each side.
  void prefetch(const NodeMove& move, Group target, std::size_t links) const;
  // See Hierarchy::saving_above().
  double saving_above(NodeMove& move) const;
  // See Hierarchy::price_resizes().
  void price_resizes(std::size_t lowest, Team& team) {
    hierarchy_.price_resizes(lowest, team);
    for (Partition& layer : layers_) layer.price_resizes(lowest, team);
  }

  void move(NodeMove& move, Group target);

  // See Hierarchy::move_child(). `scratch` is for the layers.
  double price_child(HierarchyMove& edges, std::size_t level, Group target,
                     HierarchyMove& scratch) const;
  void move_child(HierarchyMove& edges, std::size_t level, Group target, HierarchyMove& scratch);

  // See Hierarchy::place().
  void place(std::size_t level, Group empty_group, Group parent) {
    hierarchy_.place(level, empty_group, parent);
    for (Partition& layer : layers_) layer.place(level, empty_group, parent);
  }

 private:
  struct Record {
    std::vector<Vertex> members;
    double repeats = 0;
    double cost = 0;
  };

  double count_degrees(Group r);
  void begin(NodeMove& move) const;
  void gather_values(NodeMove& move, Span<Vertex> nodes) const;
  void gather_layers(NodeMove& move, Span<Vertex> nodes) const;
  void price_source(NodeMove& move) const;
  void price_layer_source(NodeMove& move) const;
  // Without the values and layers().
  double price_own_first(NodeMove& move, Group target) const;
  double price_own(NodeMove& move, Group target) const;
  double repeats_with(const NodeMove& move, Group target) const;
  void relabel(Vertex v, Group target);

  const PlainProblem* problem_;
  Labels labels_;
  Hierarchy hierarchy_;
  std::vector<Record> records_;
  std::vector<std::int32_t> positions_;
  CountTable degree_histograms_;
  std::optional<PairValues> values_;
  std::vector<Partition> layers_;
  // Of thin layers, whose edge counts are in the hierarchy.
  std::optional<LayerDegrees> layer_degrees_;
  Count moved_nodes_ = 0;
  // Without the values and layers().
  double own_length_;
  double own_length_above_;
};

}  // namespace igraphsbm
