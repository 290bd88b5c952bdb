// The functions that predict edges and their values.
#include <igraph_sbm.h>

#include "capi/boundary.h"
#include "capi/edge_data.h"
#include "capi/handles.h"
#include "capi/host.h"
#include "capi/inputs.h"
#include "capi/outputs.h"
#include "fit/ensemble.h"

using namespace igraphsbm;
using namespace igraphsbm::capi;

namespace {

constexpr const char* kPredicting = "Predicting edges: ";

Ensemble ensemble_of(const igraph_sbm_fit_t* fit) { return Ensemble::of(required(fit, "`fit`")); }
Ensemble ensemble_of(const igraph_sbm_mcmc_t* mcmc) {
  return required(mcmc, "`mcmc`").kept_states();
}

std::vector<VertexPair> read_pairs(const igraph_matrix_int_t* pairs) {
  const Labels ends = read_id_pairs(pairs, "`pairs`");
  std::vector<VertexPair> all(ends.size() / 2);
  for (std::size_t i = 0; i < all.size(); ++i) all[i] = {ends[2 * i], ends[2 * i + 1]};
  return all;
}

template <class Source>
igraph_error_t predict(const Source* source, const igraph_matrix_int_t* pairs,
                       igraph_vector_t* rates, igraph_vector_t* probabilities,
                       igraph_vector_t* together) {
  return guarded([&] {
    const Ensemble ensemble = ensemble_of(source);
    const std::vector<VertexPair> wanted = read_pairs(pairs);
    const std::vector<PairScore> scores = with_progress(
        kPredicting, [&](const Monitor& monitor) { return ensemble.score_pairs(wanted, monitor); });
    write_column(rates, scores, &PairScore::rate);
    write_column(probabilities, scores, &PairScore::probability);
    write_column(together, scores, &PairScore::together);
  });
}

template <class Source>
igraph_error_t predict_values(const Source* source, igraph_integer_t column,
                              const igraph_matrix_int_t* pairs, igraph_matrix_t* expected) {
  return guarded([&] {
    const Ensemble ensemble = ensemble_of(source);
    const std::size_t index = column_index(*ensemble.coding, column);
    const std::vector<VertexPair> wanted = read_pairs(pairs);
    const ExpectedValues values = with_progress(kPredicting, [&](const Monitor& monitor) {
      return ensemble.expected_values(index, wanted, monitor);
    });
    write_matrix(expected, wanted.size(), values.width,
                 [&](std::size_t pair, std::size_t entry) { return values.at(pair, entry); });
  });
}

template <class Source>
igraph_error_t find_missing(const Source* source, igraph_integer_t top, igraph_matrix_int_t* pairs,
                            igraph_vector_t* rates, igraph_bool_t* complete) {
  return guarded([&] {
    const Ensemble ensemble = ensemble_of(source);
    const MissingEdges missing = with_progress(
        kPredicting, [&](const Monitor& monitor) { return ensemble.missing_edges(top, monitor); });
    write_pairs(
        pairs, missing.pairs, [](const PairScore& score) { return score.pair.from; },
        [](const PairScore& score) { return score.pair.to; });
    write_column(rates, missing.pairs, &PairScore::rate);
    write_value(complete, missing.complete);
  });
}

}  // namespace

igraph_error_t igraph_sbm_fit_coefficients(const igraph_sbm_fit_t* fit,
                                           igraph_matrix_int_t* mixtures,
                                           igraph_matrix_t* propensities,
                                           igraph_matrix_int_t* blocks, igraph_vector_t* rates) {
  return guarded([&] {
    const Coefficients estimates = ensemble_of(fit).coefficients();
    write_pairs(mixtures, estimates.propensities, &Propensity::vertex, &Propensity::group);
    write_pairs(propensities, estimates.propensities, &Propensity::out, &Propensity::in);
    write_pairs(blocks, estimates.rates, &BlockRate::from, &BlockRate::to);
    write_column(rates, estimates.rates, &BlockRate::rate);
  });
}

igraph_error_t igraph_sbm_fit_predict(const igraph_sbm_fit_t* fit, const igraph_matrix_int_t* pairs,
                                      igraph_vector_t* rates, igraph_vector_t* probabilities,
                                      igraph_vector_t* together) {
  return predict(fit, pairs, rates, probabilities, together);
}

igraph_error_t igraph_sbm_mcmc_predict(const igraph_sbm_mcmc_t* mcmc,
                                       const igraph_matrix_int_t* pairs, igraph_vector_t* rates,
                                       igraph_vector_t* probabilities, igraph_vector_t* together) {
  return predict(mcmc, pairs, rates, probabilities, together);
}

igraph_error_t igraph_sbm_fit_expected_values(const igraph_sbm_fit_t* fit, igraph_integer_t column,
                                              const igraph_matrix_int_t* pairs,
                                              igraph_matrix_t* expected) {
  return predict_values(fit, column, pairs, expected);
}

igraph_error_t igraph_sbm_mcmc_expected_values(const igraph_sbm_mcmc_t* mcmc,
                                               igraph_integer_t column,
                                               const igraph_matrix_int_t* pairs,
                                               igraph_matrix_t* expected) {
  return predict_values(mcmc, column, pairs, expected);
}

igraph_error_t igraph_sbm_fit_missing_edges(const igraph_sbm_fit_t* fit, igraph_integer_t top,
                                            igraph_matrix_int_t* pairs, igraph_vector_t* rates,
                                            igraph_bool_t* complete) {
  return find_missing(fit, top, pairs, rates, complete);
}

igraph_error_t igraph_sbm_mcmc_missing_edges(const igraph_sbm_mcmc_t* mcmc, igraph_integer_t top,
                                             igraph_matrix_int_t* pairs, igraph_vector_t* rates,
                                             igraph_bool_t* complete) {
  return find_missing(mcmc, top, pairs, rates, complete);
}
