// Networks as the data of a call.
#pragma once

#include <utility>
#include <vector>

#include "infer/fitting.h"

namespace igraphsbm::test {

inline Data data_of(const Network& network) {
  std::vector<Edge> edges = network.edges();
  std::vector<double> weights;
  weights.reserve(edges.size());
  for (Edge& edge : edges) weights.push_back(static_cast<double>(std::exchange(edge.weight, 1)));
  Data data(Network(network.vertex_count(), network.directed(), std::move(edges)));
  data.add({Role::kWeights, std::move(weights), "`weights`", {}});
  for (const Column& column : network.columns()) {
    const bool is_layers = network.has_layers() && &column == &network.layers();
    data.add({is_layers ? Role::kLayers : Role::kValues, column.values(), column.name(),
              column.family()});
  }
  return data;
}

inline Request request_for(Model model, const SearchOptions& options = {}) {
  Request request;
  request.models.models = {model};
  request.encoding = options.encoding;
  request.nested = options.nested;
  request.search = options;
  return request;
}

}  // namespace igraphsbm::test
