// Edges are independent events, and a weight counts parallel edges: the model of Peixoto (2015).
#include <algorithm>
#include <utility>

#include "data/edge_model.h"
#include "graph/limits.h"

namespace igraphsbm {
namespace {

bool has_only_counts(const Data& data) {
  const Attribute* weights = data.find(Role::kWeights);
  return weights == nullptr || weights->holds_counts();
}

Recoding as_multigraph(const Data& data) {
  if (data.attributes().empty()) return {data.graph(), {}};
  const Network& graph = *data.graph();
  std::vector<Edge> edges = graph.edges();
  if (const Attribute* weights = data.find(Role::kWeights)) {
    // The network refuses a count past its limit, which must first fit in an integer.
    for (std::size_t e = 0; e < edges.size(); ++e)
      edges[e].weight = static_cast<Count>(std::min(weights->numbers[e], kMaxTotalWeight + 1.0));
  }
  Network counted(graph.vertex_count(), graph.directed(), std::move(edges));
  return {with_columns(std::move(counted), data, WeightsAs::kCounts), {}};
}

}  // namespace

const EdgeModel kMultigraph{"multigraph", WeightsAs::kCounts, has_only_counts, as_multigraph};

}  // namespace igraphsbm
