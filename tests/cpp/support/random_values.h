// Random edge values for property tests.
#pragma once

#include <cmath>
#include <utility>
#include <vector>

#include "graph/network.h"
#include "runtime/random.h"
#include "support/random_states.h"

namespace igraphsbm::test {

inline double random_normal(Random& random) {
  const double radius = std::sqrt(2 * random.exponential());
  return radius * std::cos(2 * kPi * random.uniform());
}

// Within the family's range, with some ties. The values follow the edge's first vertex, so that
// either code can be the shorter.
inline Column random_column(const Network& network, Family family, Random& random) {
  std::vector<double> values;
  for (const Edge& edge : network.edges()) {
    const double share = (edge.from % 3 + 0.1 + 0.8 * random.uniform()) / 3;
    const bool is_whole = is_count(family) || family == Family::kCategorical;
    const double value = is_whole ? std::floor(9 * share * share) : share;
    values.push_back(!values.empty() && random.chance(0.1) ? random.pick(values) : value);
  }
  return {std::move(values), family};
}

// A random_multigraph() with a column for each family. It has weights only if all are categorical.
inline Network random_valued_multigraph(Vertex vertices, int edge_count, bool directed,
                                        const std::vector<Family>& families, Random& random) {
  Count max_weight = 3;
  for (const Family family : families) max_weight = family == Family::kCategorical ? max_weight : 1;
  Network network = random_multigraph(vertices, edge_count, directed, random, max_weight);
  for (const Family family : families) network.add_column(random_column(network, family, random));
  return network;
}

inline Network random_layered_multigraph(Vertex vertices, int edge_count, bool directed,
                                         Random& random) {
  Network network = random_multigraph(vertices, edge_count, directed, random);
  network.add_layers(random_column(network, Family::kCategorical, random));
  return network;
}

// Most of its vertices, and of their groups, have no edge in most of its layers.
inline Network random_thin_layers(Vertex vertices, int edge_count, Group layers, bool directed,
                                  Random& random) {
  Network network = random_multigraph(vertices, edge_count, directed, random);
  const Labels ids = random_labels(edge_count, layers, random);
  network.add_layers({{ids.begin(), ids.end()}, Family::kCategorical});
  return network;
}

}  // namespace igraphsbm::test
