#include "state/values/problem.h"

#include <cmath>
#include <numeric>

#include "model/value_length.h"

namespace igraphsbm {

ValueProblem::ValueProblem(const Network& network)
    : ValueProblem(network, varying_columns(network)) {
  is_forced_ = false;
}

// No sum of standardised scores exceeds the number of edges. Counts are whole, and so on any grid.
ValueProblem::ValueProblem(const Network& network, const std::vector<std::size_t>& columns)
    : network_(&network),
      is_weighted_(network.is_weighted()),
      is_directed_(network.directed()),
      grid_offset_(std::ldexp(3, std::ilogb(static_cast<double>(network.edges().size() + 1)) + 1)) {
  for (const bool directions : {false, true}) {
    for (const std::size_t c : columns) {
      if (network.columns()[c].holds_directions() == directions) follow(network.columns()[c]);
    }
  }
  if (!columns_.empty()) list_ends();
}

std::vector<const Column*> ValueProblem::columns() const {
  std::vector<const Column*> all;
  all.reserve(columns_.size());
  for (const Followed& followed : columns_) all.push_back(followed.column);
  return all;
}

void ValueProblem::follow(const Column& column) {
  const Standardised& standardised = column.standardised();
  const bool has_categories = column.kernel() == Kernel::kCategorical;
  const auto first_bin = static_cast<Bin>(column_of_.size());
  Bin bins = 1 + (has_categories ? column.distinct_count() : 0);
  if (column.holds_directions()) {
    first_direction_bin_ = first_bin;
    bins = 4;
  }
  column_of_.resize(first_bin + bins, static_cast<std::uint32_t>(columns_.size()));
  columns_.push_back({&column, has_categories ? nullptr : standardised.scores.data(),
                      column.kernel(), standardised.mean, first_bin,
                      pooled_length(*network_, column) - standardised.constant - kLog2});
}

void ValueProblem::list_ends() {
  const auto half_edges = static_cast<std::uint32_t>(network_->half_edge_count());
  starts_.resize(network_->vertex_count() + 1);
  for (std::uint32_t h = 0; h < half_edges; ++h) ++starts_[network_->vertex_of(h)];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  ends_.resize(half_edges);
  for (std::uint32_t h = half_edges; h-- > 0;) {
    ends_[--starts_[network_->vertex_of(h)]] = {network_->vertex_of(h ^ 1U), h};
  }
}

std::vector<std::size_t> varying_columns(const Network& network) {
  std::vector<std::size_t> columns;
  for (std::size_t c = 0; c < network.columns().size(); ++c) {
    if (network.columns()[c].varies()) columns.push_back(c);
  }
  return columns;
}

double pooled_length(const Network& network, Model model) {
  double length = network.fixed_length();
  if (model == Model::kDcl) return length;
  for (const Column& column : network.columns()) length += pooled_length(network, column);
  return length;
}

}  // namespace igraphsbm
