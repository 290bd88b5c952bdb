#include "state/overlap/problem.h"

#include <map>
#include <utility>

#include "model/labelling.h"

namespace igraphsbm {

OverlapProblem::OverlapProblem(const Network& network, Objective objective, Labels types)
    : network_(&network),
      objective_(objective),
      values_(network),
      pooled_length_(igraphsbm::pooled_length(network, objective.model)),
      types_(std::move(types)),
      half_edges_(half_edges_by_vertex(network)),
      weighted_(network.is_weighted()) {
  find_parallel_edges();
}

// A class takes the number of its first edge.
void OverlapProblem::find_parallel_edges() {
  std::vector<Vertex> seen_from(vertex_count(), -1);
  std::vector<std::int32_t> first_edge(vertex_count());
  for (Vertex v = 0; v < vertex_count(); ++v) {
    for (const HalfEdge h : half_edges(v)) {
      if (side(h) != kOut) continue;
      const Vertex u = vertex(h ^ 1);
      const bool is_first = std::exchange(seen_from[u], v) != v;
      if (is_first) first_edge[u] = h / 2;
      if (is_first && u != v) continue;
      parallel_classes_.resize(network_->edges().size(), kSimpleEdge);
      parallel_classes_[h / 2] = parallel_classes_[first_edge[u]] = first_edge[u];
    }
  }
  if (!parallel_classes_.empty() && values() != nullptr) part_by_values();
}

void OverlapProblem::part_by_values() {
  std::map<std::pair<std::int32_t, Group>, std::int32_t> first_edges;
  for (std::size_t e = 0; e < parallel_classes_.size(); ++e) {
    std::int32_t& known = parallel_classes_[e];
    if (known == kSimpleEdge) continue;
    known = first_edges.try_emplace({known, network_->signature(e)}, e).first->second;
  }
}

}  // namespace igraphsbm
