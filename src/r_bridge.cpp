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

Rcpp::NumericVector terms_to_r(const Terms& terms, const Network& network) {
  Rcpp::NumericVector named = Rcpp::NumericVector::create(
      Rcpp::Named("likelihood") = terms.likelihood, Rcpp::Named("partition") = terms.partition,
      Rcpp::Named("degrees") = terms.degrees, Rcpp::Named("hierarchy") = terms.hierarchy);
  if (!network.columns().empty()) named.push_back(terms.values, "values");
  named.push_back(terms.total(), "total");
  return named;
}

// For each column, whether the fit's own labels leave it pooled.
std::vector<bool> pooled_columns(const Fit& fit, const Network& network) {
  if (fit.model == Model::kDcl) return {!network.layers().varies()};
  std::vector<bool> pooled;
  for (const ColumnLength& length : column_lengths(network, fit.labelling, fit.model)) {
    pooled.push_back(length.pooled <= length.by_pair);
  }
  return pooled;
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

std::vector<Labels> label_lists_from_r(const Rcpp::List& lists) {
  std::vector<Labels> converted;
  for (const SEXP labels : lists) converted.push_back(labels_from_r(labels));
  return converted;
}

Labelling labelling_from_r(const Rcpp::List& labelling, const Network& network) {
  Labelling converted{labels_from_r(labelling["membership"]),
                      edge_labels_from_r(labelling["edge_labels"]),
                      label_lists_from_r(labelling["parents"])};
  validate(network, converted);
  return converted;
}

Rcpp::List labelling_to_r(const Labelling& labelling) {
  Rcpp::List parents(labelling.parents.size());
  for (R_xlen_t l = 0; l < parents.size(); ++l) parents[l] = labels_to_r(labelling.parents[l]);
  return Rcpp::List::create(Rcpp::Named("membership") = labels_to_r(labelling.membership),
                            Rcpp::Named("edge_labels") = edge_labels_to_r(labelling.edge_labels),
                            Rcpp::Named("parents") = parents);
}

Rcpp::List fit_to_r(const Fit& fit, const Network& network) {
  Rcpp::List result = labelling_to_r(fit.labelling);
  result.push_back(model_name(fit.model), "model");
  result.push_back(fit.encoding == Encoding::kExact ? "exact" : "peixoto2015", "encoding");
  result.push_back(terms_to_r(fit.terms, network), "terms");
  result.push_back(modularity(network, fit.labelling.membership), "modularity");
  result.push_back(fit.restart_lengths, "restart_lengths");
  result.push_back(fit.timed_out, "timed_out");
  if (network.columns().empty()) return result;
  result.push_back(column(fit.relatedness, &Relatedness::related, 0), "related");
  result.push_back(column(fit.relatedness, &Relatedness::unrelated, 0), "unrelated");
  result.push_back(pooled_columns(fit, network), "pooled");
  result.push_back(fit.rests_on_family, "rests_on_family");
  return result;
}

Rcpp::List fits_to_r(const std::vector<Fit>& fits, const Network& network) {
  Rcpp::List results(fits.size());
  for (R_xlen_t i = 0; i < results.size(); ++i) results[i] = fit_to_r(fits[i], network);
  return results;
}

Fit fit_from_r(const Rcpp::List& result, const Network& network) {
  const Model model = model_from_r(result["model"]);
  Fit fit = scored_fit(network, canonical(network, labelling_from_r(result, network)),
                       {plain_form(model), encoding_from_r(result["encoding"])});
  fit.model = model;
  fit.restart_lengths = Rcpp::as<std::vector<double>>(result["restart_lengths"]);
  fit.timed_out = result["timed_out"];
  if (network.columns().empty()) return fit;
  const Rcpp::NumericVector related = result["related"];
  const Rcpp::NumericVector unrelated = result["unrelated"];
  for (R_xlen_t c = 0; c < related.size(); ++c) fit.relatedness.at(c) = {related[c], unrelated[c]};
  fit.rests_on_family = result["rests_on_family"];
  return fit;
}

Model model_from_r(const std::string& name) {
  for (const ModelTraits& known : kModels) {
    if (name == known.name) return known.model;
  }
  throw std::invalid_argument(R"(`model` must be "NDC", "DC", "NDCO", "DCO", "PP" or "DCL".)");
}

Encoding encoding_from_r(const std::string& name) {
  if (name == "exact") return Encoding::kExact;
  if (name == "peixoto2015") return Encoding::kPeixoto2015;
  throw std::invalid_argument(R"(`encoding` must be "exact" or "peixoto2015".)");
}

Effort effort_from_r(const std::string& name) {
  if (name == "fast") return Effort::kFast;
  return name == "thorough" ? Effort::kThorough : Effort::kDefault;
}

SearchOptions options_from_r(const Rcpp::List& given, const Network& network,
                             const Control& clock) {
  SearchOptions options;
  options.encoding = encoding_from_r(given["encoding"]);
  options.effort = effort_from_r(given["effort"]);
  options.nested = given["nested"];
  options.groups = {given["min_groups"], given["max_groups"]};
  options.types = labels_from_r(given["types"]);
  const SEXP start = given["start"];
  if (start != R_NilValue) options.start = labelling_from_r(start, network);
  options.restarts = given["restarts"];
  options.first_restart = given["first_restart"];
  options.will_race = given["will_race"];
  options.seed = seed_from_r(given["seed"]);
  options.threads = given["threads"];
  options.time_limit = std::max(0.0, Rcpp::as<double>(given["time_limit"]) - clock.elapsed());
  return options;
}

Seed seed_from_r(double seed) { return scramble(static_cast<std::uint64_t>(seed)); }

Monitor monitor_from_r(SEXP report) {
  return [report](const Progress& progress) {
    Rcpp::unwindProtect([] {
      R_CheckUserInterrupt();
      return R_NilValue;
    });
    if (report != R_NilValue) {
      const Rcpp::Function call(report);
      call(progress.fraction, progress.model, static_cast<int>(progress.groups), progress.length);
    }
    return true;
  };
}

}  // namespace igraphsbm
