// The search, the score and the views of a fit, for R.
#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "graph/limits.h"
#include "model/description_length.h"
#include "model/misfit.h"
#include "model/summary.h"
#include "r_bridge.h"

using namespace igraphsbm;

// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector cpp_limits() {
  return Rcpp::NumericVector::create(
      Rcpp::Named("vertices") = kMaxVertices, Rcpp::Named("edges") = kMaxEdges,
      Rcpp::Named("total_weight") = kMaxTotalWeight, Rcpp::Named("threads") = kMaxThreads,
      Rcpp::Named("restarts") = kMaxRestarts);
}

// [[Rcpp::export(rng = false)]]
int cpp_default_restarts(const Rcpp::List& network, const std::string& effort) {
  return default_restarts(network_from_r(network), effort_from_r(effort));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_fit_models(const Rcpp::List& network, const std::vector<std::string>& models,
                          const std::vector<int>& group_counts, const Rcpp::List& options,
                          SEXP report) {
  const Control clock;
  const Network core = network_from_r(network);
  std::vector<Model> wanted(models.size());
  std::transform(models.begin(), models.end(), wanted.begin(), model_from_r);
  const SearchOptions search = options_from_r(options, core, clock);
  const Monitor monitor = monitor_from_r(report);
  const std::vector<Fit> fits = group_counts.empty()
                                    ? fit_models(core, wanted, search, monitor)
                                    : fit_group_counts(core, wanted, group_counts, search, monitor);
  return fits_to_r(fits, core);
}

// A row for each phase and level that a search of `model` spent time in.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_time_phases(const Rcpp::List& network, const std::string& model,
                           const Rcpp::List& options) {
  const Network core = network_from_r(network);
  PhaseTimes times;
  SearchOptions search = options_from_r(options, core);
  search.phase_times = &times;
  fit_models(core, {model_from_r(model)}, search, monitor_from_r(R_NilValue));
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
  return Rcpp::List::create(Rcpp::Named("phase") = phases, Rcpp::Named("level") = levels,
                            Rcpp::Named("calls") = column(rows, &PhaseTime::calls, 0),
                            Rcpp::Named("seconds") = column(rows, &PhaseTime::seconds, 0),
                            Rcpp::Named("shared") = column(rows, &PhaseTime::shared_seconds, 0));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_fit_hierarchy(const Rcpp::List& network, const Rcpp::List& bottom,
                             const std::string& model, const Rcpp::List& options, SEXP report) {
  const Network core = network_from_r(network);
  return fit_to_r(fit_hierarchy(core, labelling_from_r(bottom, core), model_from_r(model),
                                options_from_r(options, core), monitor_from_r(report)),
                  core);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_fit_cover(const Rcpp::List& network, const Rcpp::List& cover,
                         const std::string& model, const Rcpp::List& options, SEXP report) {
  const Network core = network_from_r(network);
  return fit_to_r(fit_cover(core, label_lists_from_r(cover), model_from_r(model),
                            options_from_r(options, core), monitor_from_r(report)),
                  core);
}

// The labels come back in canonical form.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_score(const Rcpp::List& network, const Rcpp::List& labelling,
                     const std::string& model, const std::string& encoding) {
  const Network core = network_from_r(network);
  Labelling state = canonical(core, labelling_from_r(labelling, core));
  const Objective objective{form_for(state, model_from_r(model)), encoding_from_r(encoding)};
  return fit_to_r(scored_fit(core, std::move(state), objective), core);
}

// Values have the exact encoding only, so the labels are scored under that.
// [[Rcpp::export(rng = false)]]
bool cpp_weights_suit_values(const Rcpp::List& network, const Rcpp::List& labelling,
                             const std::string& model) {
  const Network core = topology_from_r(network);
  const Labelling state = labelling_from_r(labelling, core);
  const Objective objective{model_from_r(model), Encoding::kExact};
  return weights_suit_values(core, state, objective,
                             description_length(core, state, objective).total());
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_mixtures(const Rcpp::List& network, const Rcpp::List& labelling) {
  const Network core = topology_from_r(network);
  const auto shares = mixture_shares(core, labelling_from_r(labelling, core));
  return Rcpp::List::create(Rcpp::Named("vertex") = column(shares, &MixtureShare::vertex, 1),
                            Rcpp::Named("group") = column(shares, &MixtureShare::group, 1),
                            Rcpp::Named("share") = column(shares, &MixtureShare::share, 0));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_block_counts(const Rcpp::List& network, const Rcpp::List& labelling, int level) {
  const Network core = topology_from_r(network);
  const auto counts = block_counts(core, labelling_from_r(labelling, core), level - 1);
  return Rcpp::List::create(Rcpp::Named("from") = column(counts, &BlockCount::from, 1),
                            Rcpp::Named("to") = column(counts, &BlockCount::to, 1),
                            Rcpp::Named("edges") = column(counts, &BlockCount::edges, 0));
}

// Needs no network, and so trusts its labels: pass only those of a fit that has been checked.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_merges(SEXP membership, const Rcpp::List& parents) {
  const std::vector<DendrogramJoin> merges =
      binary_merges({labels_from_r(membership), {}, label_lists_from_r(parents)});
  return Rcpp::List::create(Rcpp::Named("left") = column(merges, &DendrogramJoin::left, 1),
                            Rcpp::Named("right") = column(merges, &DendrogramJoin::right, 1),
                            Rcpp::Named("level") = column(merges, &DendrogramJoin::level, 1));
}
