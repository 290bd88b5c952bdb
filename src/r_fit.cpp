// The calls that make fits and selections, and that compare them, for R.
#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "fit/compare.h"
#include "infer/fitting.h"
#include "infer/selecting.h"
#include "r_bridge.h"

using namespace igraphsbm;
using Rcpp::Named;

namespace {

Switch switch_from_r(SEXP flag) {
  if (flag == R_NilValue) return Switch::kUnnamed;
  const int value = Rf_asLogical(flag);
  if (value == NA_LOGICAL) return Switch::kEither;
  return value == 0 ? Switch::kNo : Switch::kYes;
}

// From the list that search_request() makes. as_network() has already taken the start's attributes.
class Call {
  // The time limit counts from here.
  const Control clock_;
  const std::vector<Fit> start_;

 public:
  Call(const Rcpp::List& network, const Rcpp::List& given)
      : start_(fits_from_r(given["start"])), data(data_from_r(network)) {
    request.models = {list_from_r(given["models"], model_from_r),
                      switch_from_r(given["degree_corrected"]), switch_from_r(given["overlap"]),
                      switch_from_r(given["assortative"]), switch_from_r(given["independent"])};
    request.named = {Role::kValues, Role::kWeights, Role::kLayers};
    request.names_family = given["names_family"];
    if (const SEXP name = given["edge_model"]; name != R_NilValue) {
      request.name_edge_model(Rcpp::as<std::string>(name));
    } else if (field(network, "edge_model") != R_NilValue) {
      request.edge_model = edge_model_from_r(network);
    }
    request.encoding = optional_from_r(given["encoding"], encoding_from_r);
    request.nested = optional_from_r(given["nested"], Rcpp::as<bool>);
    request.types = optional_from_r(given["types"], labels_from_r);
    if (!start_.empty()) request.start = start_.data();
    request.search = options_from_r(given);
    request.search.time_limit = std::max(0.0, request.search.time_limit - clock_.elapsed());
  }

  Data data;
  Request request;
};

// From the list that new_row() makes.
Row row_from_r(SEXP list) {
  const Rcpp::List given(list);
  Row row{0, {}, result_from_r(given["fit"]), {}, 0};
  if (const SEXP prior = given["prior"]; prior != R_NilValue)
    row.log_prior = std::log(Rf_asReal(prior));
  row.has_raced = field(given, "record") != R_NilValue;
  if (row.has_raced) {
    const Rcpp::List record = given["record"];
    row.record = {record["trail"], record["overlap_lags"], record["first_doubt"]};
  }
  if (const SEXP count = given["groups"]; count != R_NilValue)
    row.groups = {Rcpp::as<Group>(count), Rcpp::as<Group>(count)};
  return row;
}

Rcpp::List row_to_r(const Row& row, const Fit& fit) {
  const Record& record = row.record;
  return Rcpp::List::create(
      Named("result") = fit_to_r(fit),
      Named("record") = Rcpp::List::create(Named("trail") = record.trail,
                                           Named("overlap_lags") = record.overlap_lags,
                                           Named("first_doubt") = record.first_doubt),
      Named("is_bounded") = row.groups.min == row.groups.max,
      Named("origin") = row.origin ? static_cast<int>(*row.origin) + 1 : NA_INTEGER);
}

}  // namespace

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_fit(const Rcpp::List& network, const Rcpp::List& request, const Rcpp::List& host) {
  Call call(network, request);
  return fit_to_r(fit(std::move(call.data), call.request, host_from_r(host)));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_score(const Rcpp::List& network, const Rcpp::List& request, SEXP labelling) {
  Call call(network, request);
  return fit_to_r(
      score(std::move(call.data), call.request, labelling_from_r(labelling), host_from_r()));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_fit_hierarchy(const Rcpp::List& network, const Rcpp::List& request, SEXP bottom,
                             const Rcpp::List& host) {
  Call call(network, request);
  return fit_to_r(fit_hierarchy(std::move(call.data), call.request, labelling_from_r(bottom),
                                host_from_r(host)));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_fit_cover(const Rcpp::List& network, const Rcpp::List& request,
                         const Rcpp::List& cover, const Rcpp::List& host) {
  Call call(network, request);
  return fit_to_r(fit_cover(std::move(call.data), call.request, list_from_r(cover, labels_from_r),
                            host_from_r(host)));
}

// `rows` and `fits` are those of the selection to go on from, if any.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_select(const Rcpp::List& network, const Rcpp::List& request,
                      const Rcpp::List& families, SEXP group_counts, const Rcpp::List& rows,
                      const Rcpp::List& fits, const Rcpp::List& host) {
  Selection earlier;
  for (const Fit& fit : fits_from_r(fits))
    earlier.add(fit, row_from_r(rows[static_cast<R_xlen_t>(earlier.rows.size())]));
  Call call(network, request);
  call.request.families = list_from_r(families, family_from_r);
  const Selection selection =
      select_models(std::move(call.data),
                    {call.request, optional_from_r(group_counts, Rcpp::as<std::vector<Group>>),
                     earlier.rows.empty() ? nullptr : &earlier},
                    host_from_r(host));
  std::size_t next = 0;
  return list_to_r(selection.rows,
                   [&](const Row& row) { return row_to_r(row, selection.fit(next++)); });
}

// By rank: the `row`, its `log10_odds`, and whether it is `settled` and a `copy`.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_places(const Rcpp::List& rows) {
  const std::vector<Place> all = places(list_from_r(rows, row_from_r));
  Rcpp::LogicalVector settled;
  for (const Place& place : all)
    settled.push_back(place.is_settled ? static_cast<int>(*place.is_settled) : NA_LOGICAL);
  return Rcpp::List::create(Named("row") = column(all, &Place::row, 1),
                            Named("log10_odds") = column(all, &Place::log10_odds, 0),
                            Named("settled") = settled,
                            Named("copy") = column(all, &Place::is_copy, 0));
}

// For each fit, why it has no odds against the first, or "".
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_why_incomparable(const Rcpp::List& fits) {
  const std::vector<Fit> all = fits_from_r(fits);
  return list_to_r(all, [&](const Fit& fit) { return why_incomparable(all[0], fit); });
}

// A row for each phase and level that a search spent time in.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_time_phases(const Rcpp::List& network, const Rcpp::List& request) {
  Call call(network, request);
  PhaseTimes times;
  call.request.search.phase_times = &times;
  fit(std::move(call.data), call.request, host_from_r());
  std::vector<std::string> phases;
  std::vector<int> levels;
  std::vector<PhaseTime> rows;
  for (std::size_t level = 0; level < times.size(); ++level) {
    for (std::size_t phase = 0; phase < kPhaseNames.size(); ++phase) {
      if (times[level][phase].calls == 0) continue;
      phases.emplace_back(kPhaseNames[phase]);
      levels.push_back(static_cast<int>(level) + 1);
      rows.push_back(times[level][phase]);
    }
  }
  return Rcpp::List::create(Named("phase") = phases, Named("level") = levels,
                            Named("calls") = column(rows, &PhaseTime::calls, 0),
                            Named("seconds") = column(rows, &PhaseTime::seconds, 0),
                            Named("shared") = column(rows, &PhaseTime::shared_seconds, 0));
}
