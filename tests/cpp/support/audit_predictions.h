// Checks that predictions and simulations are in the user's own vertices and edges.
//
// Each audit throws std::logic_error with the first claim that is false.
#pragma once

#include <algorithm>
#include <functional>
#include <set>
#include <utility>

#include "support/audit_values.h"

namespace igraphsbm::test {

using PairSet = std::set<std::pair<igraph_integer_t, igraph_integer_t>>;

// Both ways, unless the graph is directed.
inline PairSet pairs_of(const igraph_t* graph, const Ids& ends) {
  PairSet pairs;
  for (std::size_t h = 0; h < ends.size(); h += igraph_is_directed(graph) ? 2 : 1)
    pairs.emplace(ends[h], ends[h ^ 1U]);
  return pairs;
}

// Without the edges that do not count.
inline Ids own_ends(const igraph_t* graph, const igraph_vector_t* weights,
                    const igraph_sbm_fit_t* fit) {
  const Reals counts = own_counts(graph, weights, fit);
  const Ids all = ends_of(graph);
  Ids ends;
  for (std::size_t h = 0; h < all.size(); ++h) {
    if (counts[h / 2] > 0) ends.push_back(all[h]);
  }
  return ends;
}

// `predict` and `find_missing` are the two functions that read `source`.
template <class Source, class Predict, class FindMissing>
void audit_rates(const igraph_t* graph, const PairSet& tied, const Source* source, Predict predict,
                 FindMissing find_missing) {
  const igraph_integer_t vertices = igraph_vcount(graph);
  Ids all;
  for (igraph_integer_t pair = 0; pair < vertices * vertices; ++pair)
    all.insert(all.end(), {pair / vertices, pair % vertices});
  const RealVector rates;
  const RealVector chances;
  ensure_success(predict(source, IntMatrix(all), rates, chances, nullptr));
  const Reals rate = rates.values();
  const auto has_rate = [&](igraph_integer_t from, igraph_integer_t to, double other) {
    return std::abs(rate.at(from * vertices + to) - other) <= 1e-9 * (1 + other);
  };
  for (igraph_integer_t pair = 0; pair < vertices * vertices; ++pair) {
    const double chance = VECTOR(*chances.get())[pair];
    ensure(std::isfinite(rate[pair]) && 0 <= chance && chance <= std::min(1.0, rate[pair]) + 1e-9,
           "a probability lies between 0 and its rate");
    ensure(igraph_is_directed(graph) || has_rate(pair % vertices, pair / vertices, rate[pair]),
           "an undirected pair has one rate");
  }
  for (const auto& [from, to] : tied)
    ensure(rate[from * vertices + to] > 0, "an edge that was seen is possible");

  const IntMatrix missing;
  ensure_success(find_missing(source, 5, missing, rates, nullptr));
  const Ids ends = missing.values();
  const Reals top = rates.values();
  ensure(std::is_sorted(top.rbegin(), top.rend()), "missing edges fall in rate");
  for (std::size_t i = 0; i < top.size(); ++i) {
    ensure(tied.count({ends[2 * i], ends[2 * i + 1]}) == 0, "a missing edge is not there");
    ensure(has_rate(ends[2 * i], ends[2 * i + 1], top[i]), "a missing edge has its pair's rate");
  }
}

inline void audit_predictions(const igraph_t* graph, const igraph_vector_t* weights,
                              const igraph_sbm_fit_t* fit) {
  audit_rates(graph, pairs_of(graph, own_ends(graph, weights, fit)), fit, igraph_sbm_fit_predict,
              igraph_sbm_fit_missing_edges);
  const IntMatrix mixtures;
  ensure_success(
      igraph_sbm_fit_coefficients(fit, mixtures, RealMatrix(), IntMatrix(), RealVector()));
  for (igraph_integer_t row = 0; row < igraph_matrix_int_nrow(mixtures); ++row)
    ensure(MATRIX(*mixtures.get(), row, 0) < igraph_vcount(graph), "a propensity is of a vertex");
}

// The chains must have kept a state.
inline void audit_predictions(const igraph_t* graph, const igraph_vector_t* weights,
                              const igraph_sbm_mcmc_t* mcmc) {
  FitHandle best;
  ensure_success(igraph_sbm_mcmc_best(mcmc, best.out()));
  audit_rates(graph, pairs_of(graph, own_ends(graph, weights, best)), mcmc, igraph_sbm_mcmc_predict,
              igraph_sbm_mcmc_missing_edges);
}

inline void audit_drawn_values(const igraph_sbm_fit_t* fit, const Reals& all,
                               igraph_integer_t edges) {
  const Ids families = column_families(fit);
  ensure(all.size() == families.size() * edges, "each drawn edge has a value in each column");
  for (std::size_t i = 0; i < all.size(); ++i) {
    const FamilyTraits& family = kFamilies[families[i / edges]];
    ensure(all[i] < family.highest &&
               (all[i] > family.lowest || (family.includes_lowest && all[i] == family.lowest)),
           "a drawn value is in its family's range");
  }
}

inline void audit_drawn_edges(const igraph_t* graph, const Ids& seen, const igraph_sbm_fit_t* fit,
                              const Ids& ends) {
  const PairSet unobserved = pairs_of(graph, unobserved_ends(fit));
  const Ids sides = FittedValues::sides_of(fit);
  for (std::size_t h = 0; h < ends.size(); ++h) {
    const igraph_integer_t from = ends[h & ~std::size_t{1}];
    const igraph_integer_t to = ends[h | 1U];
    ensure(unobserved.count({from, to}) == 0, "no edge is drawn on a pair that was not observed");
    ensure(sides.empty() || from == to || sides[from] != sides[to], "a drawn edge joins two sides");
    ensure(!takes(fit, "isolated") || std::count(seen.begin(), seen.end(), ends[h]) > 0,
           "an isolated vertex stays so");
  }
}

inline void audit_simulation(const igraph_t* graph, const igraph_vector_t* weights,
                             const igraph_sbm_fit_t* fit) {
  const Igraph drawn;
  const IntVector membership;
  const IntMatrix labels;
  const RealMatrix values;
  const IntVector layers;
  ensure_success(igraph_sbm_simulate_values(drawn, fit, membership, labels, values, layers));
  const igraph_integer_t edges = igraph_ecount(drawn);
  ensure(igraph_vcount(drawn) == igraph_vcount(graph) &&
             igraph_is_directed(drawn) == igraph_is_directed(graph),
         "a simulation has the user's vertices and direction");
  ensure(igraph_vector_int_size(membership) == igraph_vcount(graph) &&
             igraph_matrix_int_nrow(labels) == edges,
         "a simulation labels its vertices and edges");
  const Ids seen = own_ends(graph, weights, fit);
  // Repeats, later layers, and the zeros and ways back of a full matrix are drawn afresh.
  std::set<Ids> pairs;
  for (std::size_t h = 0; h < seen.size(); h += 2) pairs.insert({seen[h], seen[h + 1]});
  const bool may_vary =
      takes(fit, "ties") &&
      (2 * pairs.size() < seen.size() || takes(fit, "lasting") ||
       (takes(fit, "dense") && (!column_families(fit).empty() ||
                                (takes(fit, "mutual") && !unobserved_ends(fit).empty()))));
  ensure(may_vary || static_cast<double>(edges) == total_weight(graph, weights, fit),
         "a simulation has the fit's edge count");
  ensure(igraph_vector_int_size(layers) == (fit->network().has_layers() ? edges : 0),
         "each drawn edge has a layer if the fit's have");
  audit_drawn_values(fit, values.columns(), edges);
  audit_drawn_edges(graph, seen, fit, drawn.ends());
}

}  // namespace igraphsbm::test
