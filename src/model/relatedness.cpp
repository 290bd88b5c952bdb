#include "model/relatedness.h"

#include "model/description_length.h"
#include "model/value_length.h"

namespace igraphsbm {

std::vector<Relatedness> relatedness(const Network& network, const Labelling& labelling,
                                     Model model, double length) {
  if (model == Model::kDcl) {
    const Terms merged = description_length(network, labelling, {Model::kDc, Encoding::kExact});
    const double unrelated =
        merged.total() - merged.values + pooled_length(network, network.layers());
    return {{length, network.layers().varies() ? unrelated : length}};
  }
  std::vector<Relatedness> all;
  for (const ColumnLength& column : column_lengths(network, labelling, model)) {
    all.push_back({length + (column.by_pair - column.shorter()),
                   length + (column.pooled - column.shorter())});
  }
  return all;
}

}  // namespace igraphsbm
