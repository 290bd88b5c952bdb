#include "search/values/value_starts.h"

#include <algorithm>
#include <iterator>
#include <limits>
#include <utility>

#include "model/value_length.h"
#include "search/starts/faint.h"
#include "search/starts/k_means.h"
#include "search/starts/spectrum.h"
#include "search/starts/tuning.h"
#include "search/values/signals.h"
#include "search/values/tuning.h"

namespace igraphsbm {
namespace {

using namespace tuning::signals;

// The edges with the highest `sign` times `signal`: those above 0, or about `most` if they are
// more.
Graph highlight(const Network& network, const Signal& signal, float sign, std::size_t most) {
  float bar = std::numeric_limits<float>::min();
  if (most < signal.size()) {
    Signal sorted = signal;
    const auto last = sorted.begin() + static_cast<std::ptrdiff_t>(most);
    std::nth_element(sorted.begin(), last, sorted.end(),
                     [&](float a, float b) { return sign * a > sign * b; });
    bar = std::max(bar, sign * *last);
  }
  std::vector<Edge> edges;
  for (std::size_t e = 0; e < signal.size(); ++e) {
    if (sign * signal[e] >= bar) edges.push_back({network.edges()[e].from, network.edges()[e].to});
  }
  return {network.vertex_count(), network.directed(), edges};
}

// The known groups, cut by `roles` where some outlier is about at its strongest.
Labels cut_where_mixed(const Labels& known, Labels roles, Span<Outlier> outliers) {
  std::vector<double> sizes(label_count(known));
  for (const Group r : known) ++sizes[r];
  std::vector<bool> is_mixed(sizes.size());
  for (const Outlier& outlier : outliers) {
    std::vector<double> powers(sizes.size());
    for (const std::vector<float>& values : outlier.coordinates) {
      for (std::size_t v = 0; v < known.size(); ++v)
        powers[known[v]] += values[v] * values[v] / sizes[known[v]];
    }
    const double bar = kMixedShare * *std::max_element(powers.begin(), powers.end());
    for (std::size_t r = 0; r < sizes.size(); ++r) is_mixed[r] = is_mixed[r] || powers[r] > bar;
  }
  for (std::size_t v = 0; v < roles.size(); ++v) roles[v] = is_mixed[known[v]] ? roles[v] : 0;
  return intersection(roles, known);
}

}  // namespace

bool can_trust_starts(const Graph& graph, const SearchContext& context) {
  return context.effort != Effort::kThorough &&
         graph.arc_count() >= tuning::by_pair::kTrustedFromArcs;
}

ValueStarts::ValueStarts(const Network& network, const Graph& graph,
                         std::vector<const Column*> columns, SearchContext& context)
    : network_(network),
      graph_(graph),
      columns_(std::move(columns)),
      context_(context),
      edges_of_arcs_(graph.edges_of_arcs(network.edges())) {}

ValueStarts::Roles ValueStarts::roles(const Labels& known, Strength least, Sight sight) {
  const bool insists = least == Strength::kFaint;
  const auto is_weak = [](const Outlier& x) { return x.strength < tuning::faint::kNearThreshold; };
  const auto is_too_weak = [&](const Outlier& x) {
    if (least == Strength::kClear) return is_weak(x);
    return can_trust_starts(graph_, context_) && x.strength < kLeastOutlier;
  };
  const Labels classes =
      known.empty() ? Labels() : edge_classes(network_, {known, {}, {}}, Model::kDc);
  std::vector<View> views{View::kUndirected};
  if (graph_.directed() && sight == Sight::kEverything) views.push_back(View::kAlternating);
  std::vector<Outlier> all;
  std::size_t most = 0;
  bool is_saturated = false;
  const auto look = [&](const Signal& signal) {
    const std::vector<float> weights = tempered(signal, edges_of_arcs_);
    for (const View view : views) {
      Spectrum spectrum = find_weighted_spectrum(graph_, weights, view, insists, context_);
      const std::vector<Outlier>& found = spectrum.outliers;
      if (std::all_of(found.begin(), found.end(), is_too_weak)) continue;
      most = std::max(most, spectrum.outliers.size());
      is_saturated = is_saturated || spectrum.is_saturated;
      if (spectrum.is_saturated && view == View::kUndirected && known.empty()) {
        const float sign = spectrum.outliers[0].is_positive ? 1 : -1;
        crowded_.push_back(
            highlight(network_, signal, sign, kCrowdedDegree * network_.vertex_count() / 2));
      }
      std::move(spectrum.outliers.begin(), spectrum.outliers.end(), std::back_inserter(all));
    }
  };
  for (const Column* column : columns_)
    for_each_signal(*column, classes, sight != Sight::kLevels, context_.random, look);
  if (all.empty()) return {};
  std::size_t count = role_count(all, most, is_saturated);
  if (insists && std::any_of(all.begin(), all.end(), is_weak))
    count = std::max(count, kFewestFaintRoles);
  Labels roles = k_means(all, static_cast<Group>(count), context_);
  if (known.empty()) return {std::move(roles), {}};
  return {roles, cut_where_mixed(known, roles, all)};
}

void ValueStarts::for_each_highlight(bool insists, const std::function<void(const Graph&)>& visit) {
  for (const Graph& graph : std::exchange(crowded_, {})) visit(graph);
  // In a dense graph a few extreme values can say what all of them together drown.
  const std::size_t most = kExtremeDegree * network_.vertex_count() / 2;
  if (!insists || 4 * most > network_.edges().size()) return;
  for (const Column* column : columns_) {
    if (column->distinct_count() == 2 || column->kernel() == Kernel::kCategorical) continue;
    const Signal levels = levels_of(*column);
    for (const float sign : {1.0F, -1.0F}) {
      const Graph extremes = highlight(network_, levels, sign, most);
      if (find_spectrum(extremes, {}, View::kUndirected, true, context_).has_positive())
        visit(extremes);
    }
  }
}

EdgeKinds ValueStarts::arc_kinds() const {
  const EdgeKinds by_edge = edge_kinds(columns_, kMostLevels);
  EdgeKinds by_arc{{}, by_edge.count};
  by_arc.kinds.reserve(edges_of_arcs_.size());
  for (const std::int32_t edge : edges_of_arcs_) by_arc.kinds.push_back(by_edge.kinds[edge]);
  return by_arc;
}

}  // namespace igraphsbm
