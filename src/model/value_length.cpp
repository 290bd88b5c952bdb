#include "model/value_length.h"

#include <array>
#include <cmath>
#include <utility>

#include "model/kernels.h"

namespace igraphsbm {
namespace {

std::vector<ValueSums> class_sums(const Network& network, const std::vector<Score>& scores,
                                  const Labels& classes) {
  std::vector<ValueSums> sums(label_count(classes));
  for (std::size_t e = 0; e < classes.size(); ++e) {
    sums[classes[e]] += {network.edges()[e].weight, scores.empty() ? Score() : scores[e]};
  }
  return sums;
}

double length_by(const Network& network, const Column& column, const Labels& classes) {
  if (!column.varies()) return 0;
  const Standardised& standardised = column.standardised();
  const bool has_categories = column.kernel() == Kernel::kCategorical;
  double length = standardised.constant + kLog2;
  for (const ValueSums& sums : class_sums(network, standardised.scores, classes)) {
    length += has_categories ? categories_cost(sums.edges, column.distinct_count())
                             : kernel_cost(column.kernel(), sums, standardised.mean);
  }
  if (!has_categories) return length;
  for (const ValueSums& sums : class_sums(network, {}, intersection(classes, column.ids()))) {
    length -= log_factorial(sums.edges);
  }
  return length;
}

// The shares of the categories have a symmetric Dirichlet prior, whose concentration is sent too.
double length_by_evenness(const Network& network, const Column& column) {
  constexpr int kLeastExponent = -4;
  constexpr int kExponents = 16;
  const std::vector<ValueSums> categories = class_sums(network, {}, column.ids());
  double shortest = kEndless;
  for (int exponent = kLeastExponent; exponent < kLeastExponent + kExponents; ++exponent) {
    const double concentration = std::ldexp(1, exponent);
    double length =
        log_rising_real(concentration * column.distinct_count(), network.total_weight());
    for (const ValueSums& sums : categories) length -= log_rising_real(concentration, sums.edges);
    shortest = std::min(shortest, length);
  }
  return kLog2 + log_count(kExponents) + shortest;
}

// By pair, the arcs between each two groups have a share that leads each way.
double directions_by_pair(const Network& network, const Column& column, const Labelling& labelling,
                          const Labels& classes) {
  std::vector<std::array<Count, 2>> arcs(label_count(classes));
  double length = kLog2;
  for (std::size_t e = 0; e < classes.size(); ++e) {
    if (column.ids()[e] == 0) continue;
    const Group from = labelling.label_of(network, 2 * e);
    const Group to = labelling.label_of(network, 2 * e + 1);
    if (from == to) {
      length += kLog2;
    } else {
      ++arcs[classes[e]][from < to ? 0 : 1];
    }
  }
  for (const auto& [up, down] : arcs)
    length += log_count(up + down + 1) + log_binomial(up + down, up);
  return length;
}

}  // namespace

Labels edge_classes(const Network& network, const Labelling& labelling, Model model) {
  Labels from(network.edges().size());
  Labels to(model == Model::kPp ? 0 : from.size());
  for (std::size_t e = 0; e < from.size(); ++e) {
    Group r = labelling.label_of(network, 2 * e);
    Group s = labelling.label_of(network, 2 * e + 1);
    if (!network.directed() && r > s) std::swap(r, s);
    from[e] = model != Model::kPp ? r : r == s ? r + 1 : 0;
    if (model != Model::kPp) to[e] = s;
  }
  return intersection(from, to);
}

std::vector<ColumnLength> column_lengths(const Network& network, const Labelling& labelling,
                                         Model model) {
  std::vector<ColumnLength> lengths;
  if (network.columns().empty()) return lengths;
  const Labels classes = edge_classes(network, labelling, model);
  for (const Column& column : network.columns()) {
    const double pooled = pooled_length(network, column);
    if (!column.holds_directions()) {
      lengths.push_back({length_by(network, column, classes), pooled});
    } else if (model == Model::kPp) {
      lengths.push_back({pooled, pooled});
    } else {
      lengths.push_back({directions_by_pair(network, column, labelling, classes), pooled});
    }
  }
  return lengths;
}

double pooled_length(const Network& network, const Column& column) {
  if (column.holds_directions())
    return kLog2 * static_cast<double>(1 + std::count(column.ids().begin(), column.ids().end(), 1));
  if (column.infers_evenness() && column.varies()) return length_by_evenness(network, column);
  return length_by(network, column, Labels(network.edges().size(), 0));
}

}  // namespace igraphsbm
