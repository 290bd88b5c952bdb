// The network that a model codes: a checked edge list, with any values on its edges.
#pragma once

#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "graph/column.h"
#include "graph/edge.h"
#include "graph/ends.h"
#include "util/types.h"

namespace igraphsbm {

class Network {
 public:
  // Throws std::invalid_argument for a bad id or a weight below 1, and std::length_error past a
  // limit of graph/limits.h.
  Network(std::int64_t vertex_count, bool directed, std::vector<Edge> edges);

  // Throws std::length_error past a limit. Call it before allocating anything of these sizes.
  static void check_size(std::int64_t vertex_count, std::int64_t edge_count);

  Vertex vertex_count() const { return vertex_count_; }
  bool directed() const { return directed_; }
  const std::vector<Edge>& edges() const { return edges_; }
  Count total_weight() const { return total_weight_; }
  bool is_weighted() const { return total_weight_ != static_cast<Count>(edges_.size()); }

  // Whether the two have the same vertices, and the same edges and weights in the same order.
  bool has_edges_of(const Network& other) const {
    return vertex_count_ == other.vertex_count_ && directed_ == other.directed_ &&
           (this == &other || edges_ == other.edges_);
  }

  // Each throws std::invalid_argument unless there is one value for each edge, or if numbers meet
  // weights. The layers are a categorical column, and are added last.
  void add_column(Column column);
  void add_layers(Column layers);
  // The layers included.
  const std::vector<Column>& columns() const { return columns_; }
  bool has_layers() const { return has_layers_; }
  const Column& layers() const { return columns_.back(); }
  // Whether some column has more than one value.
  bool has_varying_values() const;
  // A number that two edges share if they agree in every column.
  Group signature(std::size_t edge) const {
    if (columns_.empty()) return 0;
    return columns_.size() == 1 ? columns_[0].ids()[edge] : signatures_[edge];
  }
  // For each layer, the network of its edges alone, with all the vertices and no values.
  std::vector<Network> split_layers() const;
  // The same network with other columns, which stand for all of its own or are none.
  Network with_columns(std::vector<Column> columns) const;

  // The edges of a dense network are the pairs that were observed. They are taken as known, and
  // only their columns are coded. `credit` is what a code that takes the number of ties as known
  // must pay to be compared with it.
  void make_dense(double credit) {
    is_dense_ = true;
    credit_ = credit;
  }
  bool is_dense() const { return is_dense_; }
  double credit() const { return credit_; }

  // Empty, or a whole number from 0 for each edge. Under PP a group must hold its share of these.
  const std::vector<Count>& strengths() const { return strengths_; }
  void set_strengths(std::vector<Count> strengths) { strengths_ = std::move(strengths); }

  // After this, which comes last, the models see only linked(). See model/isolated.h.
  void set_isolated_apart();
  // Null, or the network of the vertices that have edges, which keep their order.
  const Network* linked() const { return linked_.get(); }
  const Labels& linked_vertices() const { return linked_vertices_; }

  // What the data cost beyond this network, in nats. It is part of every description length.
  double fixed_length() const { return fixed_length_; }
  void set_fixed_length(double nats) { fixed_length_ = nats; }

  // Half-edge 2e is the `from` end of edge e, and half-edge 2e + 1 its `to` end.
  std::size_t half_edge_count() const { return 2 * edges_.size(); }
  Vertex vertex_of(std::size_t half_edge) const {
    const Edge& edge = edges_[half_edge / 2];
    return half_edge % 2 == 0 ? edge.from : edge.to;
  }
  int side_of(std::size_t half_edge) const { return directed_ && half_edge % 2 == 1 ? kIn : kOut; }
  Count weight_of(std::size_t half_edge) const { return edges_[half_edge / 2].weight; }

 private:
  Vertex vertex_count_;
  bool directed_;
  std::vector<Edge> edges_;
  Count total_weight_ = 0;
  std::vector<Column> columns_;
  bool has_layers_ = false;
  double fixed_length_ = 0;
  // Only with several columns.
  Labels signatures_;
  bool is_dense_ = false;
  double credit_ = 0;
  std::vector<Count> strengths_;
  std::shared_ptr<const Network> linked_;
  Labels linked_vertices_;
};

// Compact labels that two edges share if they join the same pair.
Labels pair_labels(const std::vector<Edge>& edges, bool directed);
// In rising order: those of `vertex_count` vertices that are at an end of some edge.
Labels linked_vertices(Vertex vertex_count, const std::vector<Edge>& edges);

}  // namespace igraphsbm
