// The families of edge values, and what a fit says of the values, for R.
#include <string>
#include <vector>

#include "graph/family.h"
#include "predict/block_values.h"
#include "r_bridge.h"

using namespace igraphsbm;
using Rcpp::Named;

namespace {

template <class Block>
Rcpp::List blocks_to_r(const std::vector<Block>& blocks) {
  return Rcpp::List::create(Named("from") = column(blocks, &Block::from, 1),
                            Named("to") = column(blocks, &Block::to, 1),
                            Named("edges") = column(blocks, &Block::edges, 0));
}

}  // namespace

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_families() {
  const auto each = [](const auto& field) {
    std::vector<decltype(field(kFamilies[0]))> fields;
    fields.reserve(kFamilies.size());
    for (const FamilyTraits& traits : kFamilies) fields.push_back(field(traits));
    return fields;
  };
  return Rcpp::List::create(
      Named("name") = each([](const FamilyTraits& f) { return std::string(f.name); }),
      Named("lowest") = each([](const FamilyTraits& f) { return f.lowest; }),
      Named("highest") = each([](const FamilyTraits& f) { return f.highest; }),
      Named("includes_lowest") = each([](const FamilyTraits& f) { return f.includes_lowest; }),
      Named("is_count") = each([](const FamilyTraits& f) { return is_count(f.family); }),
      Named("range") = each([](const FamilyTraits& f) { return std::string(f.range); }));
}

// Of the network's first column.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_block_values(const Rcpp::List& network, const Rcpp::List& labelling, int level) {
  const Network core = network_from_r(network);
  const Labelling state = labelling_from_r(labelling, core);
  const Column& values = core.columns().at(0);
  if (values.family() == Family::kCategorical) {
    const auto counts = block_categories(core, state, level - 1, values);
    Rcpp::List result = blocks_to_r(counts);
    result.push_back(column(counts, &BlockCategory::category, 1), "category");
    return result;
  }
  const auto moments = block_moments(core, state, level - 1, values);
  Rcpp::List result = blocks_to_r(moments);
  result.push_back(column(moments, &BlockMoments::mean, 0), "mean");
  result.push_back(column(moments, &BlockMoments::spread, 0), "spread");
  return result;
}
