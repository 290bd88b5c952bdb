// PP's limit where edges have strengths: a group must hold the strength that chance gives it.
#pragma once

#include <vector>

#include "graph/graph.h"
#include "model/assortative.h"
#include "util/tally.h"

namespace igraphsbm {

// The graph whose edges count as often as they are strong. The network must have strengths.
Graph strength_graph(const Network& network);

// The communities of such a graph. It follows the moves of a state.
class StrengthLimit {
 public:
  // A node that leaves its community.
  struct Move {
    Community moving;
    Tally links;
  };

  // `graph` must outlive it. It stands for a network of so many `edges`.
  StrengthLimit(const Graph& graph, const Labels& labels, Count edges);

  void gather(Move& move, Vertex v, const Labels& labels, Group label_bound) const;
  void move(const Move& move, Group source, Group target);

  // Each is the shortfall() of a community in edges of the mean strength: as it is, as the node
  // would leave it, and as the node would join it.
  double shortfall_of(Group r) const { return in_edges(group(r)); }
  double shortfall_without(const Move& move, Group r) const {
    return in_edges(group(r).without(move.moving, move.links[r]));
  }
  double shortfall_with(const Move& move, Group r) const {
    return in_edges(group(r).with(move.moving, move.links[r]));
  }

 private:
  Community group(Group r) const {
    return static_cast<std::size_t>(r) < groups_.size() ? groups_[r] : Community();
  }
  double in_edges(const Community& group) const {
    return shortfall(group, total_, graph_->directed()) * edges_per_unit_;
  }

  const Graph* graph_;
  std::vector<Community> groups_;
  Count total_ = 0;
  double edges_per_unit_;
};

}  // namespace igraphsbm
