// Conversions between R's values and the core's. R counts from 1, and the core from 0.
//
// No R error may jump over C++ frames, so whatever here can raise one turns it into an exception.
// Rcpp resumes the jump once the stack has unwound and the threads are joined.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "igraphsbm_types.h"
#include "infer/request.h"
#include "infer/sampling.h"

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

template <class Convert>
auto list_from_r(const Rcpp::List& list, const Convert& convert) {
  std::vector<decltype(convert(R_NilValue))> records;
  records.reserve(list.size());
  for (const SEXP entry : list) records.push_back(convert(entry));
  return records;
}

template <class Record, class Convert>
Rcpp::List list_to_r(const std::vector<Record>& records, const Convert& convert) {
  Rcpp::List list(records.size());
  for (R_xlen_t i = 0; i < list.size(); ++i) list[i] = convert(records[i]);
  return list;
}

// NULL if the list has no such field.
SEXP field(const Rcpp::List& list, const char* name);

template <class Convert>
auto optional_from_r(SEXP value, const Convert& convert) {
  return value == R_NilValue ? std::nullopt : std::optional(convert(value));
}

// R has checked that these are whole. Clamping leaves the core to refuse those that are too large.
inline Count count_from_r(double count) { return static_cast<Count>(std::min(count, 0x1p62)); }

// NULL gives no labels, and NA a negative one.
Labels labels_from_r(SEXP labels);
Rcpp::IntegerVector labels_to_r(const Labels& labels);
// From a matrix with a row for each, or NULL.
std::vector<Edge> edges_from_r(SEXP matrix);
// From any list with `membership`, `edge_labels` and `parents`, such as a fit. It is not validated.
Labelling labelling_from_r(SEXP labelling);
Rcpp::List labelling_to_r(const Labelling& labelling);

Model model_from_r(SEXP name);
Family family_from_r(SEXP name);
Encoding encoding_from_r(SEXP name);
const char* encoding_to_r(Encoding encoding);
// From the number that draw_seed() gives, or from the digits of a Seed.
Seed seed_from_r(SEXP seed);

// r_network.cpp: from the list that as_network() makes.
Data data_from_r(const Rcpp::List& network);
// Of a fit or a chain.
EdgeModel edge_model_from_r(const Rcpp::List& network);
SharedCoding coding_from_r(const Rcpp::List& network);
// The fields of a network that hold its edge model.
Rcpp::List edge_model_to_r(const EdgeModel& model);

Rcpp::List result_to_r(const FitResult& result);
FitResult result_from_r(SEXP list);
// The list that fit_from_core() takes.
Rcpp::List fit_to_r(const Fit& fit);
// From fits that have been checked. Those with identical networks share a coding.
std::vector<Fit> fits_from_r(const Rcpp::List& fits);

// From the list that search_request() makes.
SearchOptions options_from_r(const Rcpp::List& given);

// r_chains.cpp: as a chain stores them.
ChainOptions chain_options_from_r(const Rcpp::List& given);
Rcpp::List chain_options_to_r(const ChainOptions& options);
Rcpp::List shares_to_r(const std::vector<MixtureShare>& shares);
Chain chain_from_r(SEXP list);
Rcpp::List chain_to_r(const Chain& chain);

// r_reading.cpp: igraph's matrix of merges.
Rcpp::NumericVector merges_to_r(const Fit& fit);

// r_host.cpp: from the list that with_host() makes. An empty one only serves Ctrl-C.
Host host_from_r(const Rcpp::List& host = {});

}  // namespace igraphsbm
