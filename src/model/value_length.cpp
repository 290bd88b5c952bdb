#include "model/value_length.h"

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
    lengths.push_back({length_by(network, column, classes), pooled_length(network, column)});
  }
  return lengths;
}

double pooled_length(const Network& network, const Column& column) {
  return length_by(network, column, Labels(network.edges().size(), 0));
}

}  // namespace igraphsbm
