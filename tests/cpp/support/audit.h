// Reads a fit through every accessor of the C API, and checks that the answers agree.
#pragma once

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>
#include <stdexcept>
#include <string>

#include "capi/handles.h"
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

// Whether the name of the fit's edge model has the word.
inline bool takes(const igraph_sbm_fit_t* fit, const char* word) {
  return std::string(igraph_sbm_fit_edge_model(fit)).find(word) != std::string::npos;
}

inline bool is_of_paper(const igraph_sbm_fit_t* fit) {
  return takes(fit, "multigraph") || takes(fit, "valued");
}

inline bool counts_weights(const igraph_sbm_fit_t* fit) {
  return takes(fit, "multigraph") || takes(fit, "counts");
}

// How often each of the user's edges counts in the tables of a fit.
inline Reals own_counts(const igraph_t* graph, const igraph_vector_t* weights,
                        const igraph_sbm_fit_t* fit) {
  Reals counts(igraph_ecount(graph), 1);
  if (weights == nullptr) return counts;
  const bool drops_zeros = !is_of_paper(fit) && !fit->coding->data().holds_correlations();
  for (std::size_t e = 0; e < counts.size(); ++e) {
    if (counts_weights(fit) || (drops_zeros && VECTOR(*weights)[e] == 0))
      counts[e] = VECTOR(*weights)[e];
  }
  return counts;
}

inline double total_weight(const igraph_t* graph, const igraph_vector_t* weights,
                           const igraph_sbm_fit_t* fit) {
  return sum_of(own_counts(graph, weights, fit));
}

inline Ids ends_of(const igraph_t* graph) {
  const IntVector ends;
  igraph_get_edgelist(graph, ends, false);
  return ends.values();
}

inline Ids unobserved_ends(const igraph_sbm_fit_t* fit) {
  Ids ends;
  for (const Edge& pair : fit->coding->data().unobserved())
    ends.insert(ends.end(), {pair.from, pair.to});
  return ends;
}

inline double values_term(const igraph_sbm_fit_t* fit) {
  double term = 0;
  ensure_success(igraph_sbm_fit_terms(fit, nullptr, nullptr, nullptr, nullptr, &term));
  return term;
}

inline bool is_degree_corrected(const igraph_sbm_fit_t* fit) {
  return (igraph_sbm_fit_model(fit) & (IGRAPH_SBM_NDC | IGRAPH_SBM_NDCO)) == 0;
}

// Weights that are no counts come after the values.
inline Ids column_families(const igraph_sbm_fit_t* fit) {
  Ids families;
  for (const Attribute& attribute : fit->coding->data().attributes()) {
    if (attribute.role == Role::kValues ||
        (attribute.role == Role::kWeights && !counts_weights(fit)))
      families.push_back(static_cast<igraph_integer_t>(attribute.column_family()));
  }
  return families;
}

// A fit's values and layers, with the options that score its labels again.
struct FittedValues {
  explicit FittedValues(const igraph_sbm_fit_t* fit)
      : unobserved(unobserved_ends(fit)), sides(sides_of(fit)), with_weights(column_families(fit)) {
    ensure_success(igraph_sbm_fit_values(fit, values, families, layers));
    options.encoding = igraph_sbm_fit_encoding(fit);
    options.values = values;
    const Attribute* const weights = fit->coding->data().find(Role::kWeights);
    options.families =
        weights != nullptr && weights->family && !weights->holds_counts() && !counts_weights(fit)
            ? with_weights
            : families;
    if (fit->network().has_layers()) options.layers = layers;
    options.edge_model = igraph_sbm_fit_edge_model(fit);
    options.unobserved = unobserved;
    options.correlations = fit->coding->data().holds_correlations();
    if (!sides.values().empty()) options.types = sides;
  }

  static Ids sides_of(const igraph_sbm_fit_t* fit) {
    const Labels& sides = fit->coding->edge_model().sides;
    return {sides.begin(), sides.end()};
  }

  const RealMatrix values;
  const IntVector families;
  const IntVector layers;
  const IntMatrix unobserved;
  const IntVector sides;
  const IntVector with_weights;
  igraph_sbm_options_t options = default_options();
};

// The total weight for nearly_equal(). Values that are counts make terms as large as weights do.
inline double total_count(const igraph_t* graph, const igraph_vector_t* weights,
                          const igraph_sbm_fit_t* fit) {
  double total = total_weight(graph, weights, fit);
  for (const Attribute& attribute : fit->coding->data().attributes())
    total += is_count(attribute.column_family()) ? sum_of(attribute.numbers) : 0;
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
  ensure(std::string(igraph_sbm_fit_edge_model(fresh)) == igraph_sbm_fit_edge_model(fit),
         "the name of an edge model gives that edge model");
  double odds = 1;
  ensure_success(igraph_sbm_compare(fit, fresh, &odds));
  ensure(nearly_equal(odds, 0, weight), "a fit and the score of its labels are level");
}

// The bottom block matrix is what the edge labels make of the user's own edges.
inline void audit_blocks(const igraph_t* graph, const igraph_vector_t* weights,
                         const igraph_sbm_fit_t* fit) {
  const Ids labels = edge_labels_of(fit);
  const Reals own = own_counts(graph, weights, fit);
  ensure(labels.size() == 2 * own.size(), "each edge has two labels");
  ensure(static_cast<igraph_integer_t>(membership_of(fit).size()) == igraph_vcount(graph),
         "each vertex has a group");
  std::map<Ids, double> expected;
  for (std::size_t e = 0; e < own.size(); ++e) {
    Ids block{labels[2 * e], labels[2 * e + 1]};
    if (!igraph_is_directed(graph)) std::sort(block.begin(), block.end());
    if (own[e] > 0) expected[block] += own[e];
  }
  const IntMatrix blocks;
  const RealVector counts;
  ensure_success(igraph_sbm_fit_block_matrix(fit, 0, blocks, counts));
  const Ids groups = blocks.values();
  std::map<Ids, double> given;
  for (const double count : counts.values())
    given.emplace(Ids{groups[2 * given.size()], groups[2 * given.size() + 1]}, count);
  ensure(given == expected, "the block matrix counts the user's edges by their labels");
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
    ensure(sum_of(counts.values()) == total_weight(graph, weights, fit), "each edge counts once");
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
  audit_blocks(graph, weights, fit);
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
