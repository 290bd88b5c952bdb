// Conversions between R's values and the core's. R counts from 1, and the core from 0.
//
// No R error may jump over C++ frames, so whatever here can raise one turns it into an exception.
// Rcpp resumes the jump once the stack has unwound and the threads are joined.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "graph/network.h"
#include "igraphsbm_types.h"
#include "model/labelling.h"
#include "runtime/control.h"
#include "runtime/random.h"
#include "search/search.h"
#include "util/types.h"

namespace igraphsbm {

// Not initialised. Unlike Rcpp's constructors, these leak nothing when R is out of memory.
Rcpp::IntegerVector new_integers(std::size_t size);
Rcpp::NumericVector new_doubles(std::size_t size);

// R holds an E x 2 matrix column by column, and the core holds it row by row.
inline std::size_t matrix_cell(std::size_t half_edge, std::size_t half_edges) {
  return half_edge / 2 + half_edge % 2 * (half_edges / 2);
}

// One field of each record, plus `offset`.
template <class Record, class Field>
Rcpp::NumericVector column(const std::vector<Record>& records, Field Record::*field, int offset) {
  Rcpp::NumericVector values = new_doubles(records.size());
  std::transform(records.begin(), records.end(), values.begin(),
                 [&](const Record& record) { return static_cast<double>(record.*field + offset); });
  return values;
}

// NULL gives no labels, and NA a negative one.
Labels labels_from_r(SEXP labels);
Rcpp::IntegerVector labels_to_r(const Labels& labels);
std::vector<Labels> label_lists_from_r(const Rcpp::List& lists);

// From the list that as_network() makes. A column sorts its values, so only the second has them.
Network topology_from_r(const Rcpp::List& network);
Network network_from_r(const Rcpp::List& network);

// From any list with `membership`, `edge_labels` and `parents`, such as a fit. It is validated.
Labelling labelling_from_r(const Rcpp::List& labelling, const Network& network);
Rcpp::List labelling_to_r(const Labelling& labelling);

// The list that new_fit() takes.
Rcpp::List fit_to_r(const Fit& fit, const Network& network);
Rcpp::List fits_to_r(const std::vector<Fit>& fits, const Network& network);
// From such a list, or from a fit. Its labels are scored again.
Fit fit_from_r(const Rcpp::List& result, const Network& network);

// From the list that search_options() makes. Its time limit counts from the start of `clock`.
SearchOptions options_from_r(const Rcpp::List& given, const Network& network,
                             const Control& clock = Control());

Effort effort_from_r(const std::string& name);
Model model_from_r(const std::string& name);
Encoding encoding_from_r(const std::string& name);
// From the number that draw_seed() gives.
Seed seed_from_r(double seed);

// Serves Ctrl-C, and calls report(fraction, model, groups, length) unless `report` is NULL.
Monitor monitor_from_r(SEXP report);

}  // namespace igraphsbm
