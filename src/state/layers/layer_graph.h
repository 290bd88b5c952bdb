// The edges of all the layers, in memory that follows them. A node has a copy in each layer where
// it has an edge, and the edges join the copies.
#pragma once

#include <utility>
#include <vector>

#include "graph/graph.h"

namespace igraphsbm {

class LayerGraph {
 public:
  // The network must have layers.
  LayerGraph(const Network& network, Team& team);

  // As Graph's, for compact labels.
  LayerGraph quotient(const Labels& labels, Team& team) const;
  LayerGraph in_order(const Labels& old_numbers, Team& team) const;

  Group layer_count() const { return copies_.layer_count; }
  Vertex node_count() const { return static_cast<Vertex>(copies_.firsts.size()) - 1; }
  // Its nodes are the copies.
  const Graph& graph() const { return graph_; }

  // A node's copies have consecutive numbers, by layer.
  Vertex first_copy(Vertex v) const { return copies_.firsts[v]; }
  Vertex node_of(Vertex copy) const { return copies_.nodes[copy]; }
  Group layer_of(Vertex copy) const { return copies_.layers[copy]; }
  // They lead to copies. Empty if the node has none in that layer.
  Span<Arc> arcs(Vertex v, Group layer) const;

 private:
  struct Copies {
    // Of the next node. `in_layers` must rise.
    void add_node(const Labels& in_layers);

    Group layer_count = 0;
    Labels firsts{0};
    Labels nodes;
    Labels layers;
  };

  // Numbers the copies that the items make, and says which each is in.
  static std::pair<Copies, Labels> copies_of(const Labels& nodes, Vertex node_count,
                                             const Labels& layers, Group layer_count);
  static LayerGraph of(const Network& network, Team& team);

  LayerGraph(Copies copies, Graph graph) : copies_(std::move(copies)), graph_(std::move(graph)) {}

  Copies copies_;
  Graph graph_;
};

}  // namespace igraphsbm
