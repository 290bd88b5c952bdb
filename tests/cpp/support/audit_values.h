// Reads a fit's values and layers through the C API, and checks that the answers agree.
#pragma once

#include <algorithm>
#include <cmath>

#include "support/audit.h"

namespace igraphsbm::test {

inline Reals categories_of(const igraph_sbm_fit_t* fit, igraph_integer_t column) {
  const RealVector categories;
  ensure_success(igraph_sbm_fit_categories(fit, column, categories));
  return categories.values();
}

inline void audit_categories(const igraph_sbm_fit_t* fit, igraph_integer_t column,
                             const igraph_matrix_int_t* pairs, double weight) {
  const RealVector counts;
  ensure_success(igraph_sbm_fit_block_categories(fit, igraph_sbm_fit_level_count(fit) - 1, column,
                                                 IntMatrix(), RealVector(), counts));
  ensure(sum_of(counts.values()) == weight, "each edge is in one category");
  const RealMatrix expected;
  ensure_success(igraph_sbm_fit_expected_values(fit, column, pairs, expected));
  const auto width = static_cast<igraph_integer_t>(categories_of(fit, column).size());
  ensure(igraph_matrix_ncol(expected) == width, "each category has a probability");
  if (fit->network().edges().empty() || weight == 0) return;
  const auto rows = static_cast<double>(igraph_matrix_int_nrow(pairs));
  ensure(std::abs(sum_of(expected.columns()) - rows) < 1e-9, "a pair's probabilities add up to 1");
}

inline void audit_numbers(const igraph_sbm_fit_t* fit, igraph_integer_t column,
                          const igraph_matrix_int_t* pairs, double weight) {
  const RealVector counts;
  const RealVector means;
  ensure_success(igraph_sbm_fit_block_values(fit, 0, column, nullptr, counts, means, RealVector()));
  ensure(sum_of(counts.values()) == weight, "each value is in one block");
  const RealMatrix expected;
  ensure_success(igraph_sbm_fit_expected_values(fit, column, pairs, expected));
  const Reals distinct = categories_of(fit, column);
  if (distinct.empty()) return;
  const double slack = 1e-9 * std::max(std::abs(distinct.front()), std::abs(distinct.back()));
  const auto lie_between = [&](const Reals& all, double low, double high) {
    return std::all_of(all.begin(), all.end(),
                       [&](double mean) { return low - slack <= mean && mean <= high + slack; });
  };
  ensure(lie_between(means.values(), distinct.front(), distinct.back()),
         "a mean lies among the values");
  if (fit->network().edges().empty()) return;
  // The entry of a full matrix may be 0, and the weight of a tie a sum.
  const double spare = takes(fit, "dense") ? 0 : distinct.front();
  const auto values = static_cast<igraph_integer_t>(FittedValues(fit).families.values().size());
  const double parts = column == values && takes(fit, "ties") ? weight : 1;
  const auto [low, high] = std::minmax({spare, distinct.front(), distinct.back(),
                                        parts * distinct.front(), parts * distinct.back()});
  ensure(lie_between(expected.columns(), low, high), "an expected value lies among the values");
}

// Throws std::logic_error with the first claim that is false.
inline void audit_values(const igraph_t* graph, const igraph_vector_t* weights,
                         const igraph_sbm_fit_t* fit) {
  const FittedValues fitted(fit);
  const double weight = total_weight(graph, weights, fit);
  const igraph_integer_t last = igraph_vcount(graph) - 1;
  const IntMatrix pairs(last < 0 ? Ids() : Ids{0, 0, 0, last, last, last / 2});
  const Ids families = column_families(fit);
  const igraph_integer_t first = fitted.options.layers == nullptr ? 0 : IGRAPH_SBM_LAYERS;
  for (igraph_integer_t c = first; c < static_cast<igraph_integer_t>(families.size()); ++c) {
    const bool has_categories = c < 0 || families[c] == IGRAPH_SBM_FAMILY_CATEGORICAL;
    (has_categories ? audit_categories : audit_numbers)(fit, c, pairs, weight);
    double odds = 0;
    ensure_success(igraph_sbm_fit_relatedness(fit, c, &odds));
    ensure(std::isfinite(odds), "the odds of a relation are finite");
  }
}

}  // namespace igraphsbm::test
