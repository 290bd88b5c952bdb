// Reads a fit through every accessor of the C API, and checks that the answers agree.
#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <stdexcept>
#include <string>

#include "support/igraph_objects.h"

namespace igraphsbm::test {

inline void ensure(bool holds, const char* claim) {
  if (!holds) throw std::logic_error(std::string("false: ") + claim);
}

inline void ensure_success(igraph_error_t code) {
  ensure(code == IGRAPH_SUCCESS, "the call works");
}

// Weights of 10^9 make terms near 10^11, so the tolerance follows the total weight.
inline bool nearly_equal(double a, double b, double total_weight) {
  return std::abs(a - b) <= 1e-6 + 1e-12 * total_weight;
}

inline double sum_of(const Reals& values) {
  return std::accumulate(values.begin(), values.end(), 0.0);
}

inline bool are_counts(const igraph_vector_t* weights) {
  return weights != nullptr && std::all_of(weights->stor_begin, weights->end,
                                           [](double x) { return x >= 1 && x == std::floor(x); });
}

inline double total_weight(const igraph_t* graph, const igraph_vector_t* weights) {
  return are_counts(weights) ? igraph_vector_sum(weights)
                             : static_cast<double>(igraph_ecount(graph));
}

inline double values_term(const igraph_sbm_fit_t* fit) {
  double term = 0;
  ensure_success(igraph_sbm_fit_terms(fit, nullptr, nullptr, nullptr, nullptr, &term));
  return term;
}

inline bool is_degree_corrected(const igraph_sbm_fit_t* fit) {
  return (igraph_sbm_fit_model(fit) & (IGRAPH_SBM_NDC | IGRAPH_SBM_NDCO)) == 0;
}

// A fit's values and layers, with the options that score its labels again.
struct FittedValues {
  explicit FittedValues(const igraph_sbm_fit_t* fit) {
    ensure_success(igraph_sbm_fit_values(fit, values, families, layers));
    options.encoding = igraph_sbm_fit_encoding(fit);
    options.values = values;
    options.families = families;
    const bool has_layers = !layers.values().empty() || igraph_sbm_fit_model(fit) == IGRAPH_SBM_DCL;
    if (has_layers) options.layers = layers;
  }

  const RealMatrix values;
  const IntVector families;
  const IntVector layers;
  igraph_sbm_options_t options = default_options();
};

// The total weight for nearly_equal(). Values that are counts make terms as large as weights do.
inline double total_count(const igraph_t* graph, const igraph_vector_t* weights,
                          const igraph_sbm_fit_t* fit) {
  const FittedValues fitted(fit);
  double total = total_weight(graph, weights);
  const Ids families = fitted.families.values();
  for (std::size_t c = 0; c < families.size(); ++c) {
    if (families[c] < IGRAPH_SBM_FAMILY_POISSON) continue;
    for (igraph_integer_t e = 0; e < igraph_ecount(graph); ++e) {
      total += MATRIX(*fitted.values.get(), e, c);
    }
  }
  return total;
}

inline Ids membership_of(const igraph_sbm_fit_t* fit, igraph_integer_t level = 0) {
  const IntVector membership;
  ensure_success(igraph_sbm_fit_membership(fit, level, membership));
  return membership.values();
}

inline Ids edge_labels_of(const igraph_sbm_fit_t* fit) {
  const IntMatrix labels;
  ensure_success(igraph_sbm_fit_edge_labels(fit, labels));
  return labels.values();
}

inline void audit_length(const igraph_t* graph, const igraph_vector_t* weights,
                         const igraph_sbm_fit_t* fit) {
  const double length = igraph_sbm_fit_description_length(fit);
  const double weight = total_count(graph, weights, fit);
  ensure(std::isfinite(length), "the length is finite");
  Reals terms(5);
  ensure_success(
      igraph_sbm_fit_terms(fit, terms.data(), &terms[1], &terms[2], &terms[3], &terms[4]));
  ensure(nearly_equal(sum_of(terms), length, weight), "the terms add up to the length");

  const IntLists parents;
  ensure_success(igraph_sbm_fit_parents(fit, parents));
  FitHandle fresh;
  const FittedValues fitted(fit);
  ensure_success(igraph_sbm_score_model(graph, weights, IntVector(membership_of(fit)),
                                        IntMatrix(edge_labels_of(fit)), parents,
                                        igraph_sbm_fit_model(fit), &fitted.options, fresh.out()));
  ensure(nearly_equal(igraph_sbm_fit_description_length(fresh), length, weight),
         "the labels score the length");
}

inline void audit_levels(const igraph_t* graph, const igraph_vector_t* weights,
                         const igraph_sbm_fit_t* fit) {
  for (igraph_integer_t level = 0; level < igraph_sbm_fit_level_count(fit); ++level) {
    const igraph_integer_t groups = igraph_sbm_fit_group_count(fit, level);
    const auto are_groups = [&](const Ids& ids) {
      return std::all_of(ids.begin(), ids.end(), [&](auto id) { return 0 <= id && id < groups; });
    };
    const IntMatrix blocks;
    const RealVector counts;
    ensure_success(igraph_sbm_fit_block_matrix(fit, level, blocks, counts));
    ensure(sum_of(counts.values()) == total_weight(graph, weights), "each edge counts once");
    ensure(are_groups(blocks.values()), "blocks join groups of their level");
    ensure(are_groups(membership_of(fit, level)), "vertices are in groups of the level");
  }
  const IntMatrix merges;
  ensure_success(igraph_sbm_fit_merges(fit, merges, nullptr));
  Ids merged = merges.values();
  std::sort(merged.begin(), merged.end());
  Ids clusters(2 * std::max<igraph_integer_t>(igraph_vcount(graph) - 1, 0));
  std::iota(clusters.begin(), clusters.end(), 0);
  ensure(merged == clusters, "every cluster but the root is merged once");
}

inline void audit_mixtures(const igraph_t* graph, const igraph_sbm_fit_t* fit) {
  const IntMatrix mixtures;
  const RealVector shares;
  ensure_success(igraph_sbm_fit_mixtures(fit, mixtures, shares));
  const auto vertices = static_cast<double>(igraph_vcount(graph));
  const auto rows = static_cast<double>(shares.values().size());
  ensure(std::abs(sum_of(shares.values()) - vertices) < 1e-6, "each vertex's shares add up to 1");
  ensure(std::abs(igraph_sbm_fit_mean_mixture(fit) * vertices - rows) < 1e-6,
         "the mean mixture counts the memberships");
  ensure((igraph_sbm_fit_model(fit) & (IGRAPH_SBM_NDCO | IGRAPH_SBM_DCO)) != 0 || rows == vertices,
         "a plain model has no overlap");
}

// Throws std::logic_error with the first claim that is false.
inline void audit(const igraph_t* graph, const igraph_vector_t* weights,
                  const igraph_sbm_fit_t* fit) {
  audit_length(graph, weights, fit);
  audit_levels(graph, weights, fit);
  audit_mixtures(graph, fit);
}

// A search also promises that levels shrink, and that the membership has no gaps.
inline void audit_found(const igraph_t* graph, const igraph_vector_t* weights,
                        const igraph_sbm_fit_t* fit) {
  audit(graph, weights, fit);
  for (igraph_integer_t level = 1; level < igraph_sbm_fit_level_count(fit); ++level) {
    ensure(igraph_sbm_fit_group_count(fit, level) < igraph_sbm_fit_group_count(fit, level - 1),
           "each level has fewer groups than the one below");
  }
  const Ids membership = membership_of(fit);
  const std::set<igraph_integer_t> used(membership.begin(), membership.end());
  ensure(used.empty() || *used.rbegin() + 1 == static_cast<igraph_integer_t>(used.size()),
         "the membership has no gaps");
}

}  // namespace igraphsbm::test
