#include "state/layers/layer_graph.h"

#include <algorithm>

namespace igraphsbm {

void LayerGraph::Copies::add_node(const Labels& in_layers) {
  layers.insert(layers.end(), in_layers.begin(), in_layers.end());
  nodes.resize(layers.size(), static_cast<Vertex>(firsts.size()) - 1);
  firsts.push_back(static_cast<Vertex>(layers.size()));
}

std::pair<LayerGraph::Copies, Labels> LayerGraph::copies_of(const Labels& nodes, Vertex node_count,
                                                            const Labels& layers,
                                                            Group layer_count) {
  const Buckets items(nodes, node_count);
  Copies copies;
  copies.layer_count = layer_count;
  Labels copy_of_item(nodes.size());
  Labels copy_in_layer(layer_count);
  Tally present;
  Labels sorted;
  for (Vertex v = 0; v < node_count; ++v) {
    present.reset(layer_count);
    for (const auto item : items[v]) present.add(layers[item], 1);
    sorted.assign(present.labels().begin(), present.labels().end());
    std::sort(sorted.begin(), sorted.end());
    Vertex copy = copies.firsts.back();
    for (const Group layer : sorted) copy_in_layer[layer] = copy++;
    for (const auto item : items[v]) copy_of_item[item] = copy_in_layer[layers[item]];
    copies.add_node(sorted);
  }
  return {std::move(copies), std::move(copy_of_item)};
}

LayerGraph LayerGraph::of(const Network& network, Team& team) {
  Labels vertices(network.half_edge_count());
  Labels layers(vertices.size());
  for (std::size_t h = 0; h < vertices.size(); ++h) {
    vertices[h] = network.vertex_of(h);
    layers[h] = network.layers().ids()[h / 2];
  }
  auto [copies, ends] =
      copies_of(vertices, network.vertex_count(), layers, network.layers().distinct_count());
  std::vector<Edge> edges = network.edges();
  for (std::size_t e = 0; e < edges.size(); ++e)
    edges[e] = {ends[2 * e], ends[2 * e + 1], edges[e].weight};
  Graph graph(copies.firsts.back(), network.directed(), edges, team);
  return {std::move(copies), std::move(graph)};
}

LayerGraph::LayerGraph(const Network& network, Team& team) : LayerGraph(of(network, team)) {}

LayerGraph LayerGraph::quotient(const Labels& labels, Team& team) const {
  auto [copies, holders] =
      copies_of(compose(copies_.nodes, labels), label_count(labels), copies_.layers, layer_count());
  Graph graph = graph_.quotient(holders, copies.firsts.back(), team);
  return {std::move(copies), std::move(graph)};
}

LayerGraph LayerGraph::in_order(const Labels& old_numbers, Team& team) const {
  auto [copies, numbers] = copies_of(compose(copies_.nodes, inverse(old_numbers)), node_count(),
                                     copies_.layers, layer_count());
  return {std::move(copies), graph_.in_order(inverse(numbers), team)};
}

Span<Arc> LayerGraph::arcs(Vertex v, Group layer) const {
  const auto first = copies_.layers.begin();
  const auto last = first + first_copy(v + 1);
  const auto found = std::lower_bound(first + first_copy(v), last, layer);
  if (found == last || *found != layer) return {};
  return graph_.arcs(static_cast<Vertex>(found - first));
}

}  // namespace igraphsbm
