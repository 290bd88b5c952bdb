// The functions that read a fit's values and layers.
#include <igraph_sbm.h>

#include <utility>
#include <vector>

#include "capi/edge_data.h"
#include "capi/handles.h"
#include "capi/host.h"
#include "capi/outputs.h"
#include "fit/compare.h"
#include "infer/choice/choice.h"
#include "predict/block_values.h"
#include "util/require.h"

using namespace igraphsbm;
using namespace igraphsbm::capi;

namespace {

const Column& column_of(const Fit& fit, const Network& own, igraph_integer_t column) {
  return own.columns()[column_index(*fit.coding, column)];
}

}  // namespace

igraph_bool_t igraph_sbm_fit_rests_on_family(const igraph_sbm_fit_t* fit) {
  return fit != nullptr && fit->is_misfit;
}

igraph_error_t igraph_sbm_fit_values(const igraph_sbm_fit_t* fit, igraph_matrix_t* values,
                                     igraph_vector_int_t* families, igraph_vector_int_t* layers) {
  return guarded([&] {
    const Data& data = required(fit, "`fit`").coding->data();
    std::vector<std::vector<double>> columns;
    std::vector<Family> of_values;
    for (const Attribute& attribute : data.attributes()) {
      if (attribute.role != Role::kWeights) columns.push_back(attribute.numbers);
      if (attribute.role == Role::kValues) of_values.push_back(attribute.column_family());
    }
    write_columns(std::move(columns), data.find(Role::kLayers) != nullptr,
                  data.graph()->edges().size(), values, layers);
    write_vector(families, of_values);
  });
}

igraph_error_t igraph_sbm_fit_categories(const igraph_sbm_fit_t* fit, igraph_integer_t column,
                                         igraph_vector_t* categories) {
  return read_own_edges(fit, [&](const Network& network, const Labelling&) {
    write_vector(categories, distinct_values(column_of(*fit, network, column)));
  });
}

igraph_error_t igraph_sbm_fit_relatedness(const igraph_sbm_fit_t* fit, igraph_integer_t column,
                                          igraph_real_t* log10_odds) {
  return guarded([&] {
    const std::size_t index = column_index(*required(fit, "`fit`").coding, column);
    const Relatedness lengths = fit->own_relatedness().at(index);
    write_value(log10_odds, igraphsbm::log10_odds(lengths.unrelated - lengths.related));
  });
}

igraph_error_t igraph_sbm_fit_block_values(const igraph_sbm_fit_t* fit, igraph_integer_t level,
                                           igraph_integer_t column, igraph_matrix_int_t* blocks,
                                           igraph_vector_t* edge_counts, igraph_vector_t* means,
                                           igraph_vector_t* spreads) {
  return read_own_edges(fit, [&](const Network& network, const Labelling& labelling) {
    const Column& numbers = column_of(*fit, network, column);
    require(
        numbers.family() != Family::kCategorical,
        "`column` holds categories, which have no mean: see igraph_sbm_fit_block_categories().");
    const std::vector<BlockMoments> all = block_moments(network, labelling, level, numbers);
    write_pairs(blocks, all, &BlockMoments::from, &BlockMoments::to);
    write_column(edge_counts, all, &BlockMoments::edges);
    write_column(means, all, &BlockMoments::mean);
    write_column(spreads, all, &BlockMoments::spread);
  });
}

igraph_error_t igraph_sbm_fit_block_categories(const igraph_sbm_fit_t* fit, igraph_integer_t level,
                                               igraph_integer_t column, igraph_matrix_int_t* blocks,
                                               igraph_vector_t* categories,
                                               igraph_vector_t* edge_counts) {
  return read_own_edges(fit, [&](const Network& network, const Labelling& labelling) {
    const Column& labels = column_of(*fit, network, column);
    const std::vector<double> names = distinct_values(labels);
    const std::vector<BlockCategory> all = block_categories(network, labelling, level, labels);
    write_pairs(blocks, all, &BlockCategory::from, &BlockCategory::to);
    write_column(categories, all, [&](const BlockCategory& row) { return names[row.category]; });
    write_column(edge_counts, all, &BlockCategory::edges);
  });
}

igraph_error_t igraph_sbm_fit_weights_suit_values(const igraph_sbm_fit_t* fit,
                                                  igraph_bool_t* result) {
  return guarded([&] {
    const Coding& coding = *required(fit, "`fit`").coding;
    const bool are_counted =
        coding.edge_model().counts_weights() && coding.data().find(Role::kWeights) != nullptr;
    SearchOptions options;
    options.types = fit->constraints.types;
    write_value(result, are_counted && !with_progress(kFitting, [&](const Monitor& monitor) {
                          return are_independent_events(coding.data(), options, {monitor});
                        }));
  });
}
