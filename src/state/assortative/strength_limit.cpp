#include "state/assortative/strength_limit.h"

#include <algorithm>

namespace igraphsbm {

Graph strength_graph(const Network& network) {
  std::vector<Edge> edges;
  for (std::size_t e = 0; e < network.edges().size(); ++e) {
    const Edge& edge = network.edges()[e];
    if (network.strengths()[e] > 0) edges.push_back({edge.from, edge.to, network.strengths()[e]});
  }
  return {network.vertex_count(), network.directed(), edges};
}

StrengthLimit::StrengthLimit(const Graph& graph, const Labels& labels, Count edges)
    : graph_(&graph), groups_(label_count(labels)) {
  Count ends = 0;
  for (Vertex v = 0; v < graph.node_count(); ++v) {
    // Each edge counts at its later end.
    Count between = 0;
    for (const Arc& arc : graph.arcs(v))
      between += arc.to < v && labels[arc.to] == labels[v] ? arc.weight : 0;
    const Community node{1, graph.ends(v), graph.loops(v)};
    groups_[labels[v]] = groups_[labels[v]].with(node, between);
    ends += node.ends.total();
  }
  total_ = ends / 2;
  edges_per_unit_ = static_cast<double>(edges) / static_cast<double>(std::max<Count>(total_, 1));
}

void StrengthLimit::gather(Move& move, Vertex v, const Labels& labels, Group label_bound) const {
  move.moving = {1, graph_->ends(v), graph_->loops(v)};
  move.links.reset(label_bound);
  add_by_label(move.links, graph_->arcs(v), labels);
}

void StrengthLimit::move(const Move& move, Group source, Group target) {
  groups_.resize(std::max<std::size_t>(groups_.size(), target + 1));
  groups_[source] = groups_[source].without(move.moving, move.links[source]);
  groups_[target] = groups_[target].with(move.moving, move.links[target]);
}

}  // namespace igraphsbm
