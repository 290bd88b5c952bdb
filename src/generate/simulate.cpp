#include "generate/simulate.h"

#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>

#include "generate/draw_values.h"
#include "graph/limits.h"
#include "model/check_model.h"
#include "model/value_length.h"

namespace igraphsbm {
namespace {

// generate() and the assortative family have the streams before it.
constexpr std::uint64_t kValueStream = 2;

// Numbers the labels from 0 in their order, and returns the old number of each.
Labels close_gaps(Labels& labels) {
  Labels old = labels;
  std::sort(old.begin(), old.end());
  old.erase(std::unique(old.begin(), old.end()), old.end());
  for (Group& label : labels)
    label = static_cast<Group>(std::lower_bound(old.begin(), old.end(), label) - old.begin());
  return old;
}

// Appends a draw of one layer, which is made among the vertices and groups that have edges there.
void draw_layer(const Network& layer, const Labels& membership, Seed seed, const Monitor& monitor,
                std::vector<Edge>& edges, Labels& edge_labels) {
  Labels ends(layer.half_edge_count());
  for (std::size_t h = 0; h < ends.size(); ++h) ends[h] = layer.vertex_of(h);
  const Labels vertices = close_gaps(ends);
  Labelling state{compose(vertices, membership), {}, {}};
  const Labels groups = close_gaps(state.membership);
  std::vector<Edge> given = layer.edges();
  for (std::size_t e = 0; e < given.size(); ++e)
    given[e] = {ends[2 * e], ends[2 * e + 1], given[e].weight};
  const Network active(static_cast<Vertex>(vertices.size()), layer.directed(), std::move(given));
  const auto [drawn, labels] = generate(block_model(active, state, Model::kDc), seed, monitor);
  for (const Edge& edge : drawn.edges()) edges.push_back({vertices[edge.from], vertices[edge.to]});
  for (const Group r : labels.edge_labels) edge_labels.push_back(groups[r]);
}

Simulation simulate_layers(const Network& network, const Labelling& labelling, Random& random,
                           const Monitor& monitor) {
  if (network.total_weight() > kMaxEdges) {
    throw std::length_error("The layers have more than the limit of " + std::to_string(kMaxEdges) +
                            " edges.");
  }
  const Column& observed = network.layers();
  std::vector<double> names(observed.distinct_count());
  for (std::size_t e = 0; e < observed.ids().size(); ++e) {
    names[observed.ids()[e]] = observed.values()[e];
  }
  std::vector<Edge> edges;
  Labels edge_labels;
  std::vector<double> layers;
  auto name = names.begin();
  for (const Network& layer : network.split_layers()) {
    draw_layer(layer, labelling.membership, random.next(), monitor, edges, edge_labels);
    layers.resize(edges.size(), *name++);
  }
  return {{{network.vertex_count(), network.directed(), std::move(edges)},
           {labelling.membership, std::move(edge_labels), {}}},
          {std::move(layers)}};
}

// A dense network keeps its pairs, and isolated vertices that are set apart stay so.
PlantedNetwork draw_edges(const Network& network, Labelling labelling, Model model, Seed seed,
                          const Labels& types, const Monitor& monitor) {
  if (network.is_dense()) {
    for (std::size_t h = 0; h < network.half_edge_count(); ++h)
      labelling.edge_labels.push_back(labelling.membership[network.vertex_of(h)]);
    return {{network.vertex_count(), network.directed(), network.edges()}, std::move(labelling)};
  }
  BlockModel blocks = block_model(network, labelling, model, types);
  if (network.linked() == nullptr || blocks.degree_corrected)
    return generate(blocks, seed, monitor);
  const Group groups = group_count(network, labelling);
  std::vector<bool> has_edges(groups);
  for (const BlockCount& block : blocks.blocks) has_edges[block.from] = has_edges[block.to] = true;
  const Labels& linked = network.linked_vertices();
  for (Membership& member : blocks.memberships) {
    if (has_edges[member.group] && !std::binary_search(linked.begin(), linked.end(), member.vertex))
      member.group = groups;
  }
  PlantedNetwork planted = generate(blocks, seed, monitor);
  for (Vertex v = 0; v < network.vertex_count(); ++v) {
    Group& r = planted.labelling.membership[v];
    if (r == groups) r = labelling.membership[v];
  }
  return planted;
}

// Numbering the two networks' edges together gives a class one number in both.
EdgeClasses common_classes(const Network& network, const Labelling& labelling,
                           const PlantedNetwork& planted, Model model) {
  std::vector<Edge> edges = network.edges();
  edges.insert(edges.end(), planted.network.edges().begin(), planted.network.edges().end());
  Labels ends(network.half_edge_count());
  for (std::size_t h = 0; h < ends.size(); ++h) ends[h] = labelling.label_of(network, h);
  const Labels& drawn_ends = planted.labelling.edge_labels;
  ends.insert(ends.end(), drawn_ends.begin(), drawn_ends.end());
  const Labels classes =
      edge_classes({network.vertex_count(), network.directed(), std::move(edges)},
                   {{}, std::move(ends), {}}, model);
  const auto first_drawn = classes.begin() + static_cast<std::ptrdiff_t>(network.edges().size());
  return {{classes.begin(), first_drawn}, {first_drawn, classes.end()}};
}

}  // namespace

Simulation simulate(const Network& network, const Labelling& labelling, Model model, Seed seed,
                    const Labels& types, const Monitor& monitor) {
  check_form(network, labelling, {model, Encoding::kExact});
  Random random(seed, kValueStream);
  if (model == Model::kDcl) return simulate_layers(network, labelling, random, monitor);
  Simulation result{draw_edges(network, labelling, model, seed, types, monitor), {}};
  if (network.columns().empty()) return result;

  const EdgeClasses by_pair = common_classes(network, labelling, result.planted, model);
  const EdgeClasses pooled{Labels(by_pair.observed.size(), 0), Labels(by_pair.drawn.size(), 0)};
  const std::vector<ColumnLength> lengths = column_lengths(network, labelling, model);
  Control control(monitor);
  for (std::size_t c = 0; c < lengths.size(); ++c) {
    const EdgeClasses& classes = lengths[c].by_pair < lengths[c].pooled ? by_pair : pooled;
    result.columns.push_back(draw_values(network, network.columns()[c], result.planted.network,
                                         classes, random, control));
  }
  return result;
}

}  // namespace igraphsbm
