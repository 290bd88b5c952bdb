#include "model/misfit.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "model/description_length.h"

namespace igraphsbm {
namespace {

bool has_shape(const Column& column) { return column.varies() && is_parametric(column.family()); }

}  // namespace

bool may_misfit(const Network& network) {
  return std::any_of(network.columns().begin(), network.columns().end(), has_shape);
}

double length_by_rank(const Network& network, const Labelling& labelling, Model model) {
  std::vector<Column> ranked;
  for (const Column& column : network.columns())
    ranked.push_back(has_shape(column) ? Column(column.values(), Family::kRank) : column);
  return description_length(network.with_columns(std::move(ranked)), labelling,
                            {model, Encoding::kExact})
      .total();
}

}  // namespace igraphsbm
