#include "r_bridge.h"

#include <algorithm>
#include <cstdint>
#include <stdexcept>

#include "model/summary.h"
#include "model/value_length.h"

namespace igraphsbm {
namespace {

Group index_from_r(int index) { return index < 1 ? kNoGroup : index - 1; }

Labels edge_labels_from_r(SEXP matrix) {
  const Labels cells = labels_from_r(matrix);
  Labels labels(cells.size());
  for (std::size_t h = 0; h < labels.size(); ++h) labels[h] = cells[matrix_cell(h, cells.size())];
  return labels;
}

Rcpp::RObject edge_labels_to_r(const Labels& labels) {
  if (labels.empty()) return R_NilValue;
  Rcpp::IntegerVector matrix = new_integers(labels.size());
  for (std::size_t h = 0; h < labels.size(); ++h) {
    matrix[static_cast<R_xlen_t>(matrix_cell(h, labels.size()))] = labels[h] + 1;
  }
  matrix.attr("dim") = Rcpp::Dimension(labels.size() / 2, 2);
  return static_cast<SEXP>(matrix);
}

Rcpp::NumericVector terms_to_r(const Terms& terms, bool has_values) {
  Rcpp::NumericVector named = Rcpp::NumericVector::create(
      Rcpp::Named("likelihood") = terms.likelihood, Rcpp::Named("partition") = terms.partition,
      Rcpp::Named("degrees") = terms.degrees, Rcpp::Named("hierarchy") = terms.hierarchy);
  if (has_values) named.push_back(terms.values, "values");
  named.push_back(terms.total(), "total");
  return named;
}

// The entry of `table` that has this name.
template <class Table>
const auto& named_in(const Table& table, SEXP name, const char* what) {
  const auto text = Rcpp::as<std::string>(name);
  for (const auto& entry : table) {
    if (text == entry.name) return entry;
  }
  throw std::invalid_argument(std::string("There is no ") + what + " \"" + text + "\".");
}

// For each of the user's columns, whether the fit's own labels leave it pooled.
std::vector<bool> pooled_columns(const Fit& fit) {
  const Network& network = fit.network();
  if (fit.result.model == Model::kDcl) {
    std::vector<bool> pooled(fit.coding->own_columns().size(), true);
    pooled.back() = !network.layers().varies();
    return pooled;
  }
  const std::vector<ColumnLength> lengths =
      column_lengths(network, fit.result.labelling, fit.result.model);
  std::vector<bool> pooled;
  for (const std::optional<std::size_t> c : fit.coding->own_columns())
    pooled.push_back(!c || lengths[*c].pooled <= lengths[*c].by_pair);
  return pooled;
}

// R keeps only those of the user's columns. Of the others nothing is known.
std::vector<Relatedness> of_coded_columns(const std::vector<Relatedness>& own,
                                          const Coding& coding) {
  std::vector<Relatedness> coded(coding.network().columns().size(), {kEndless, kEndless});
  const std::vector<std::optional<std::size_t>> columns = coding.own_columns();
  for (std::size_t c = 0; c < columns.size(); ++c) {
    if (columns[c]) coded[*columns[c]] = own.at(c);
  }
  return coded;
}

SEXP new_vector(SEXPTYPE type, std::size_t size) {
  return Rcpp::unwindProtect([&] { return Rf_allocVector(type, static_cast<R_xlen_t>(size)); });
}

}  // namespace

Rcpp::IntegerVector new_integers(std::size_t size) { return new_vector(INTSXP, size); }
Rcpp::NumericVector new_doubles(std::size_t size) { return new_vector(REALSXP, size); }

Labels labels_from_r(SEXP labels) {
  if (labels == R_NilValue) return {};
  const Rcpp::IntegerVector given(labels);
  Labels converted(given.size());
  std::transform(given.begin(), given.end(), converted.begin(), index_from_r);
  return converted;
}

Rcpp::IntegerVector labels_to_r(const Labels& labels) {
  Rcpp::IntegerVector converted = new_integers(labels.size());
  std::transform(labels.begin(), labels.end(), converted.begin(), [](Group r) { return r + 1; });
  return converted;
}

std::vector<Edge> edges_from_r(SEXP matrix) {
  const Labels ends = edge_labels_from_r(matrix);
  std::vector<Edge> edges(ends.size() / 2);
  for (std::size_t e = 0; e < edges.size(); ++e) edges[e] = {ends[2 * e], ends[2 * e + 1]};
  return edges;
}

SEXP field(const Rcpp::List& list, const char* name) {
  return list.containsElementNamed(name) ? static_cast<SEXP>(list[name]) : R_NilValue;
}

Labelling labelling_from_r(SEXP labelling) {
  const Rcpp::List given(labelling);
  return {labels_from_r(given["membership"]), edge_labels_from_r(given["edge_labels"]),
          list_from_r(given["parents"], labels_from_r)};
}

Rcpp::List labelling_to_r(const Labelling& labelling) {
  return Rcpp::List::create(Rcpp::Named("membership") = labels_to_r(labelling.membership),
                            Rcpp::Named("edge_labels") = edge_labels_to_r(labelling.edge_labels),
                            Rcpp::Named("parents") = list_to_r(labelling.parents, labels_to_r));
}

Model model_from_r(SEXP name) { return named_in(kModels, name, "model").model; }
Family family_from_r(SEXP name) { return named_in(kFamilies, name, "family").family; }

Encoding encoding_from_r(SEXP name) {
  return Rcpp::as<std::string>(name) == "exact" ? Encoding::kExact : Encoding::kPeixoto2015;
}

const char* encoding_to_r(Encoding encoding) {
  return encoding == Encoding::kExact ? "exact" : "peixoto2015";
}

Seed seed_from_r(SEXP seed) {
  if (Rf_isString(seed) == TRUE) return std::stoull(Rcpp::as<std::string>(seed));
  return scramble(static_cast<std::uint64_t>(Rcpp::as<double>(seed)));
}

Rcpp::List result_to_r(const FitResult& result) {
  Rcpp::List list = labelling_to_r(result.labelling);
  list.push_back(model_name(result.model), "model");
  list.push_back(encoding_to_r(result.encoding), "encoding");
  list.push_back(terms_to_r(result.terms, !result.relatedness.empty() || result.terms.values != 0),
                 "terms");
  list.push_back(result.restart_lengths, "restart_lengths");
  list.push_back(result.timed_out, "timed_out");
  if (result.credit != 0) list.push_back(result.credit, "credit");
  if (result.relatedness.empty()) return list;
  list.push_back(column(result.relatedness, &Relatedness::related, 0), "related");
  list.push_back(column(result.relatedness, &Relatedness::unrelated, 0), "unrelated");
  list.push_back(result.blind_length, "blind_length");
  return list;
}

FitResult result_from_r(SEXP list) {
  const Rcpp::List given(list);
  const std::vector<double> terms = given["terms"];
  FitResult result{model_from_r(given["model"]),
                   encoding_from_r(given["encoding"]),
                   labelling_from_r(list),
                   {terms.at(0), terms.at(1), terms.at(2), terms.at(3)},
                   given["restart_lengths"],
                   given["timed_out"],
                   {}};
  // The last is the total.
  if (terms.size() > 5) result.terms.values = terms[4];
  result.credit = optional_from_r(field(given, "credit"), Rcpp::as<double>).value_or(0);
  if (!given.containsElementNamed("related")) return result;
  const std::vector<double> related = given["related"];
  const std::vector<double> unrelated = given["unrelated"];
  for (std::size_t c = 0; c < related.size(); ++c)
    result.relatedness.push_back({related[c], unrelated.at(c)});
  result.blind_length = given["blind_length"];
  return result;
}

Rcpp::List fit_to_r(const Fit& fit) {
  const Network& network = fit.network();
  FitResult in_own_edges = fit.result;
  in_own_edges.labelling = fit.labelling();
  in_own_edges.relatedness = fit.own_relatedness();
  Rcpp::List list = result_to_r(in_own_edges);
  list.push_back(edge_model_to_r(fit.coding->edge_model()), "edge_model");
  list.push_back(fit.coding->edge_model().counts_weights(), "counts_weights");
  list.push_back(fit.coding->data().holds_correlations(), "correlations");
  list.push_back(fit.coding->explanation(), "explanation");
  list.push_back(fit.constraints.nested, "nested");
  if (!fit.constraints.types.empty()) list.push_back(labels_to_r(fit.constraints.types), "types");
  list.push_back(fit.modularity(), "modularity");
  list.push_back(mean_mixture_size(network, fit.result.labelling), "mean_mixture");
  list.push_back(merges_to_r(fit), "merges");
  if (in_own_edges.relatedness.empty()) return list;
  const Attribute& first = fit.coding->data().attributes()[0];
  if (first.family) list.push_back(traits_of(*first.family).name, "first_family");
  list.push_back(pooled_columns(fit), "pooled");
  list.push_back(fit.rests_on_family(), "rests_on_family");
  return list;
}

std::vector<Fit> fits_from_r(const Rcpp::List& fits) {
  std::vector<Fit> all;
  for (const Rcpp::List fit : fits) {
    const Rcpp::List network = fit["network"];
    SharedCoding coding;
    for (std::size_t i = 0; i < all.size() && !coding; ++i) {
      const SEXP earlier = field(fits[static_cast<R_xlen_t>(i)], "network");
      if (R_compute_identical(earlier, network, 0) == TRUE) coding = all[i].coding;
    }
    if (!coding) coding = coding_from_r(network);
    FitResult result = result_from_r(fit);
    result.labelling = coding->to_network(std::move(result.labelling));
    result.relatedness = of_coded_columns(result.relatedness, *coding);
    all.emplace_back(coding, Constraints{fit["nested"], labels_from_r(field(network, "types"))},
                     std::move(result));
  }
  return all;
}

SearchOptions options_from_r(const Rcpp::List& given) {
  SearchOptions options;
  options.effort = static_cast<Effort>(Rcpp::as<int>(given["effort"]));
  options.groups = {given["min_groups"], given["max_groups"]};
  options.start = optional_from_r(given["start_labels"], labelling_from_r);
  options.restarts = given["restarts"];
  options.seed = seed_from_r(given["seed"]);
  options.threads = given["threads"];
  options.time_limit = given["time_limit"];
  return options;
}

}  // namespace igraphsbm
