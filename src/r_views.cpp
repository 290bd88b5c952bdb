// The core's tables and limits, and the views of a fit, for R.
#include <string>
#include <utility>
#include <vector>

#include "graph/limits.h"
#include "model/summary.h"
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

OwnState own_state(const Rcpp::List& fit) {
  const Rcpp::List network = fit["network"];
  return {data_from_r(network), edge_model_from_r(network), labelling_from_r(fit)};
}

}  // namespace

// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector cpp_limits() {
  return Rcpp::NumericVector::create(Named("vertices") = kMaxVertices, Named("edges") = kMaxEdges,
                                     Named("total_weight") = kMaxTotalWeight,
                                     Named("threads") = kMaxThreads,
                                     Named("restarts") = kMaxRestarts);
}

// The traits of each model, by its name.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_models() {
  Rcpp::List models;
  for (const ModelTraits& traits : kModels) {
    models[traits.name] = Rcpp::List::create(Named("degree_corrected") = traits.degree_corrected,
                                             Named("plain_form") = model_name(traits.plain_form));
  }
  return models;
}

// Whether each family, by its name, is parametric.
// [[Rcpp::export(rng = false)]]
Rcpp::LogicalVector cpp_families() {
  Rcpp::LogicalVector families;
  for (const FamilyTraits& traits : kFamilies)
    families.push_back(static_cast<int>(is_parametric(traits.family)), traits.name);
  return families;
}

// For each of some finite numbers, its place among those that are distinct.
// [[Rcpp::export(rng = false)]]
Rcpp::IntegerVector cpp_value_ids(std::vector<double> values) {
  return labels_to_r(Column(std::move(values), Family::kCategorical).ids());
}

// An empty list if there is none.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_bad_value(const std::vector<double>& values, SEXP family) {
  const auto bad = find_bad_value(values, family_from_r(family));
  if (!bad) return {};
  return Rcpp::List::create(Named("edge") = static_cast<int>(bad->edge) + 1,
                            Named("value") = bad->value, Named("advice") = bad->advice);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_mixtures(const Rcpp::List& fit) {
  const SharedCoding coding = coding_from_r(fit["network"]);
  return shares_to_r(mixture_shares(coding->network(), coding->to_network(labelling_from_r(fit))));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_block_counts(const Rcpp::List& fit, int level) {
  const OwnState state = own_state(fit);
  return blocks_to_r(block_counts(state.network, state.labelling, level - 1));
}

// A table for each column.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_block_values(const Rcpp::List& fit, int level) {
  const OwnState state = own_state(fit);
  return list_to_r(state.network.columns(), [&](const Column& values) {
    if (values.family() == Family::kCategorical) {
      const auto counts = block_categories(state.network, state.labelling, level - 1, values);
      Rcpp::List table = blocks_to_r(counts);
      table.push_back(column(counts, &BlockCategory::category, 1), "category");
      return table;
    }
    const auto moments = block_moments(state.network, state.labelling, level - 1, values);
    Rcpp::List table = blocks_to_r(moments);
    table.push_back(column(moments, &BlockMoments::mean, 0), "mean");
    table.push_back(column(moments, &BlockMoments::spread, 0), "spread");
    return table;
  });
}
