#include "search/values/value_starts.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "model/value_length.h"
#include "search/starts/k_means.h"
#include "search/starts/spectrum.h"
#include "search/tuning.h"
#include "search/values/signals.h"

namespace igraphsbm {
namespace {

// The edges whose signal has the given sign.
Graph side_of(const Network& network, const Signal& signal, float sign) {
  std::vector<Edge> edges;
  for (std::size_t e = 0; e < signal.size(); ++e) {
    if (sign * signal[e] > 0) edges.push_back({network.edges()[e].from, network.edges()[e].to});
  }
  return {network.vertex_count(), network.directed(), edges};
}

}  // namespace

ValueStarts::ValueStarts(const Network& network, const Graph& graph,
                         std::vector<const Column*> columns, SearchContext& context)
    : network_(network), graph_(graph), columns_(std::move(columns)), context_(context) {}

std::vector<Labels> ValueStarts::roles(const Labels& known) {
  const Labels classes =
      known.empty() ? Labels() : edge_classes(network_, {known, {}, {}}, Model::kDc);
  std::vector<Outlier> all;
  std::size_t most = 0;
  bool is_saturated = false;
  crowded_sides_.clear();
  const auto look = [&](const Signal& signal) {
    const std::vector<float> weights = graph_.by_arc(network_.edges(), signal);
    for (const View view : {View::kUndirected, View::kAlternating}) {
      if (view == View::kAlternating && !graph_.directed()) break;
      Spectrum spectrum = find_weighted_spectrum(graph_, weights, view, known.empty(), context_);
      most = std::max(most, spectrum.outliers.size());
      is_saturated = is_saturated || spectrum.is_saturated;
      if (spectrum.is_saturated && view == View::kUndirected && known.empty()) {
        crowded_sides_.push_back(
            side_of(network_, signal, spectrum.outliers[0].is_positive ? 1 : -1));
      }
      std::move(spectrum.outliers.begin(), spectrum.outliers.end(), std::back_inserter(all));
    }
  };
  for (const Column* column : columns_) {
    for_each_signal(*column, classes, context_.random, look);
  }
  if (all.empty()) return {};
  const std::size_t count = is_saturated ? tuning::faint::kRolesIfSaturated : most + 1;
  std::vector<Labels> found{k_means(all, static_cast<Group>(count), context_)};
  return found;
}

}  // namespace igraphsbm
