// Takes a fit's check, main groups and pieces through the C API, and checks what holds for any fit.
#pragma once

#include <cmath>
#include <set>

#include "support/audit.h"

namespace igraphsbm::test {

inline void audit_check(const igraph_sbm_fit_t* fit) {
  const IntVector statistics;
  const RealMatrix table;
  igraph_bool_t passes = false;
  ensure_success(igraph_sbm_fit_check(fit, nullptr, statistics, table, &passes));
  const igraph_integer_t rows = igraph_vector_int_size(statistics);
  ensure(igraph_matrix_nrow(table) == rows, "each statistic has a row");
  for (const double cell : table.columns()) ensure(!std::isnan(cell), "the check has no NaN");
  const auto is_usual = [&](igraph_integer_t row) { return MATRIX(*table.get(), row, 3) <= 3; };
  ensure(passes == (rows == 0 || (is_usual(0) && is_usual(1))), "the verdict follows the table");
}

inline void audit_main_groups(const igraph_t* graph, const igraph_vector_t* weights,
                              const igraph_sbm_fit_t* fit) {
  FitHandle main;
  ensure_success(igraph_sbm_fit_main_groups(fit, IGRAPH_SBM_UNSET, nullptr, nullptr, main.out()));
  audit(graph, weights, main);
  ensure(plain_form(main.get()->result.model) == plain_form(fit->result.model),
         "the main groups are of the fit's model");
  ensure(main.get()->constraints.types == fit->constraints.types, "they keep the types apart");
  ensure_success(igraph_sbm_compare(fit, main, nullptr));
}

inline void audit_pieces(const igraph_sbm_fit_t* fit) {
  const IntLists pieces;
  const IntVector groups;
  const IntMatrix mixtures;
  ensure_success(igraph_sbm_fit_pieces(fit, 0, pieces, groups, nullptr));
  ensure_success(igraph_sbm_fit_mixtures(fit, mixtures, nullptr));
  const Ids group_of = groups.values();
  std::multiset<Ids> in_pieces;
  std::size_t piece = 0;
  for (const Ids& members : pieces.values()) {
    for (const auto v : members) in_pieces.insert({v, group_of.at(piece)});
    ++piece;
  }
  const Ids rows = mixtures.values();
  std::multiset<Ids> in_groups;
  for (std::size_t i = 0; i < rows.size(); i += 2) in_groups.insert({rows[i], rows[i + 1]});
  ensure(in_pieces == in_groups, "a vertex is in one piece of each of its groups");
}

// Throws std::logic_error with the first claim that is false.
inline void audit_reading(const igraph_t* graph, const igraph_vector_t* weights,
                          const igraph_sbm_fit_t* fit) {
  audit_check(fit);
  audit_main_groups(graph, weights, fit);
  audit_pieces(fit);
}

}  // namespace igraphsbm::test
