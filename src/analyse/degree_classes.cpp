#include "analyse/degree_classes.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "runtime/random.h"

namespace igraphsbm {

Labels classes_of_degree(const Outline& outline, const Labels& membership) {
  const Network& network = outline.network();
  std::vector<double> degrees(network.vertex_count());
  for (std::size_t h = 0; h < network.half_edge_count(); ++h)
    degrees[network.vertex_of(h)] += static_cast<double>(network.weight_of(h));
  const Buckets members(membership, label_count(membership));
  std::vector<double> group_degrees(members.size());
  for (std::size_t r = 0; r < members.size(); ++r) {
    for (const Vertex v : members[r]) group_degrees[r] += degrees[v];
    group_degrees[r] /= static_cast<double>(members[r].size());
  }
  const auto sorted_by = [&](const auto& key) {
    const auto type_of = [&](Vertex v) { return outline.types().empty() ? 0 : outline.types()[v]; };
    Labels order = identity_labels(network.vertex_count());
    std::sort(order.begin(), order.end(), [&](Vertex u, Vertex v) {
      return std::pair(type_of(u), key(u)) < std::pair(type_of(v), key(v));
    });
    return order;
  };
  // Equal degrees go by lot, since vertices are often listed group by group.
  const Labels by_degree = sorted_by([&](Vertex v) { return std::pair(degrees[v], scramble(v)); });
  const Labels by_group =
      sorted_by([&](Vertex v) { return std::pair(group_degrees[membership[v]], membership[v]); });
  return compose(compose(inverse(by_degree), by_group), membership);
}

}  // namespace igraphsbm
