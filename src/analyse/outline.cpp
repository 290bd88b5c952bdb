#include "analyse/outline.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>
#include <numeric>
#include <utility>

#include "infer/choice/completion.h"
#include "model/value_length.h"

namespace igraphsbm {
namespace {

// More kinds would leave most pairs of groups with too few edges of each.
constexpr Group kClassesOfNumbers = 3;
constexpr Group kClassesOfCategories = 8;
constexpr Group kMaxKinds = 32;

bool has_every_pair(const Network& network) {
  if (network.is_dense()) return true;
  const Count vertices = network.vertex_count();
  const Count pairs = vertices * (vertices - 1) / (network.directed() ? 1 : 2);
  if (!network.has_varying_values() || static_cast<Count>(network.edges().size()) < pairs)
    return false;
  std::vector<Edge> ties;
  std::copy_if(network.edges().begin(), network.edges().end(), std::back_inserter(ties),
               [](const Edge& edge) { return edge.from != edge.to; });
  return !network.has_layers() && label_count(pair_labels(ties, network.directed())) == pairs;
}

// The nats that the groups save on each column.
std::vector<double> column_savings(const Fit& fit) {
  std::vector<double> savings;
  for (const ColumnLength& length :
       column_lengths(fit.network(), fit.result.labelling, fit.result.model))
    savings.push_back(length.pooled - length.by_pair);
  return savings;
}

// By edge, turned so that it is higher inside the groups: distances are lower there.
std::vector<double> closeness(const Network& network, const Column& column,
                              const Labels& membership) {
  std::vector<double> scores(column.ids().begin(), column.ids().end());
  const std::vector<Score>& standard = column.standardised().scores;
  std::transform(standard.begin(), standard.end(), scores.begin(), std::mem_fn(&Score::z));
  const double mean =
      std::accumulate(scores.begin(), scores.end(), 0.0) / static_cast<double>(scores.size());
  double inner_excess = 0;
  for (std::size_t e = 0; e < scores.size(); ++e) {
    const Edge& edge = network.edges()[e];
    if (membership[edge.from] == membership[edge.to]) inner_excess += scores[e] - mean;
  }
  if (inner_excess < 0 && label_count(membership) > 1)
    std::transform(scores.begin(), scores.end(), scores.begin(), std::negate<>());
  return scores;
}

// Of its d edges a vertex keeps the closest sqrt(d), and any that are level with those. No edge of
// the lowest score is kept, since that is how a matrix writes an absent tie.
std::vector<Edge> strong_ties(const Network& network, const std::vector<double>& scores) {
  const double lowest = *std::min_element(scores.begin(), scores.end());
  const Buckets ends = half_edges_by_vertex(network);
  std::vector<double> bars(ends.size());
  std::vector<double> own;
  for (std::size_t v = 0; v < ends.size(); ++v) {
    own.clear();
    for (const auto half_edge : ends[v]) own.push_back(scores[half_edge / 2]);
    if (own.empty()) continue;
    const auto last = own.begin() + std::lround(std::sqrt(static_cast<double>(own.size()))) - 1;
    std::nth_element(own.begin(), last, own.end(), std::greater<>());
    bars[v] = *last;
  }
  std::vector<Edge> ties;
  for (std::size_t e = 0; e < scores.size(); ++e) {
    const Edge& edge = network.edges()[e];
    if (scores[e] > lowest && scores[e] >= std::min(bars[edge.from], bars[edge.to]))
      ties.push_back({edge.from, edge.to});
  }
  return ties;
}

// By the column on which the groups save most.
Network strong_ties(const Fit& fit) {
  const Network& full = fit.network();
  const std::vector<double> savings = column_savings(fit);
  const Column* best = nullptr;
  double most = -kEndless;
  for (std::size_t c = 0; c < savings.size(); ++c) {
    if (!full.columns()[c].varies() || savings[c] <= most) continue;
    best = &full.columns()[c];
    most = savings[c];
  }
  std::vector<Edge> ties;
  if (best != nullptr)
    ties = strong_ties(full, closeness(full, *best, fit.result.labelling.membership));
  // Mutual ties are listed once, even where unobserved pairs keep the network directed.
  const bool directed = full.directed() && !fit.coding->edge_model().mutual;
  return {full.vertex_count(), directed, std::move(ties)};
}

// By half-edge. Few values are a class each, and many are cut into classes of about equal size.
Labels value_classes(const Column& column) {
  const Labels& ids = column.ids();
  const Group most =
      column.family() == Family::kCategorical ? kClassesOfCategories : kClassesOfNumbers;
  Labels class_of = identity_labels(column.distinct_count());
  if (column.distinct_count() > most) {
    const Buckets edges(ids, column.distinct_count());
    for (std::size_t id = 0; id < edges.size(); ++id) {
      const std::size_t middle = ids.size() - edges.from(id).size() + edges[id].size() / 2;
      class_of[id] = static_cast<Group>(middle * most / ids.size());
    }
  }
  Labels classes(2 * ids.size());
  for (std::size_t h = 0; h < classes.size(); ++h) {
    const bool is_head = column.holds_directions() && ids[h / 2] == 1 && h % 2 == 1;
    classes[h] = is_head ? 2 : class_of[ids[h / 2]];
  }
  return classes;
}

Labels related_kinds(const Fit& fit) {
  const std::vector<double> savings = column_savings(fit);
  Labels kinds;
  for (std::size_t c = 0; c < savings.size(); ++c) {
    const Column& column = fit.network().columns()[c];
    if (!column.varies() || (savings[c] <= 0 && fit.result.model != Model::kDcl)) continue;
    Labels finer = intersection(value_classes(column), kinds);
    if (label_count(finer) <= kMaxKinds) kinds = std::move(finer);
  }
  return kinds;
}

}  // namespace

Outline::Outline(const Fit& fit)
    : coding_(fit.coding),
      network_(fit.coding->recoding().network),
      holds_strong_ties_(fit.result.labelling.edge_labels.empty() && has_every_pair(*network_)),
      groups_{fit.result.labelling.membership, fit.result.labelling.edge_labels, {}},
      types_(fit.constraints.types),
      is_two_mode_(igraphsbm::is_two_mode(*network_, types_)) {
  if (holds_strong_ties_) {
    network_ = std::make_shared<const Network>(strong_ties(fit));
  } else if (!network_->columns().empty()) {
    kinds_ = related_kinds(fit);
    kind_count_ = std::max(1, label_count(kinds_));
  }
}

int Outline::side_of(std::size_t half_edge) const {
  if (!is_two_mode_ || network_->directed()) return network_->side_of(half_edge);
  const std::size_t other = half_edge ^ 1U;
  return std::pair(types_[network_->vertex_of(half_edge)], half_edge) <
                 std::pair(types_[network_->vertex_of(other)], other)
             ? kOut
             : kIn;
}

}  // namespace igraphsbm
