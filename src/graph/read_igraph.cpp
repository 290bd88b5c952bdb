#include "graph/read_igraph.h"

#include <utility>
#include <vector>

namespace igraphsbm {

Network read_igraph(const igraph_t& graph) {
  const igraph_integer_t edge_count = igraph_ecount(&graph);
  Network::check_size(igraph_vcount(&graph), edge_count);
  std::vector<Edge> edges;
  edges.reserve(edge_count);
  for (igraph_integer_t e = 0; e < edge_count; ++e) {
    igraph_integer_t from = 0;
    igraph_integer_t to = 0;
    igraph_edge(&graph, e, &from, &to);
    edges.push_back({static_cast<Vertex>(from), static_cast<Vertex>(to)});
  }
  return {igraph_vcount(&graph), igraph_is_directed(&graph), std::move(edges)};
}

}  // namespace igraphsbm
