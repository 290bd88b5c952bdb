// The C API as functions that R can call, so that test-parity.R can put one call to both.
#include <Rcpp.h>
#include <igraph_sbm.h>

#include <array>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "runtime/random.h"
#include "support/audit_chains.h"

using namespace igraphsbm::test;
using Rcpp::Named;

namespace {

using FitPointer = Rcpp::XPtr<FitHandle>;
using SelectionPointer = Rcpp::XPtr<SelectionHandle>;

std::string last_error;
// What igraph's generator is yet to give, the next one last.
Ids draws;

void check(igraph_error_t code) {
  if (code != IGRAPH_SUCCESS) Rcpp::stop(last_error);
}

// Makes the C API draw the seeds that the R package makes of these numbers.
void begin_call(const std::vector<double>& seeds) {
  static igraph_rng_type_t type = igraph_rngtype_pcg32;
  type.get_int = [](void*, igraph_integer_t, igraph_integer_t) {
    const igraph_integer_t next = draws.at(draws.size() - 1);
    draws.pop_back();
    return next;
  };
  igraph_rng_seed(igraph_rng_default(), 1);
  igraph_rng_default()->type = &type;
  igraph_set_error_handler([](const char* reason, const char*, int, igraph_error_t) {
    last_error = reason;
    IGRAPH_FINALLY_FREE();
  });
  draws.clear();
  for (auto seed = seeds.rbegin(); seed != seeds.rend(); ++seed) {
    const igraphsbm::Seed bits = igraphsbm::scramble(static_cast<igraphsbm::Seed>(*seed));
    for (unsigned shift = 0; shift < 64; shift += 16) draws.push_back((bits >> shift) & 0xffffU);
  }
}

// A call's arguments, from a list that has only those which it names.
class Arguments {
 public:
  Arguments(const Rcpp::List& given, const std::vector<double>& seeds)
      : given_(given), graph(given["vertices"], given["ends"], given["directed"]) {
    begin_call(seeds);
    if (has("weights")) weights = weights_.emplace(Rcpp::as<Reals>(given["weights"]));
    if (has("values"))
      options.values = values_.emplace(Rcpp::as<std::vector<Reals>>(given["values"]));
    if (has("start")) options.start = *FitPointer(static_cast<SEXP>(given["start"]));
    options.families = ids("families", families_);
    options.layers = ids("layers", layers_);
    options.types = ids("types", types_);
    if (has("edge_model")) options.edge_model = Rcpp::as<const char*>(given["edge_model"]);
    if (has("unobserved"))
      options.unobserved = unobserved_.emplace(Rcpp::as<Ids>(given["unobserved"]));
    read("correlations", options.correlations);
    read("models", models);
    read("encoding", options.encoding);
    read("nested", options.nested);
    read("effort", options.effort);
    read("min_groups", options.min_groups);
    read("max_groups", options.max_groups);
  }

  bool has(const char* name) const { return given_.containsElementNamed(name); }

  const igraph_vector_int_t* ids(const char* name, std::optional<IntVector>& owner) const {
    return has(name) ? owner.emplace(Rcpp::as<Ids>(given_[name])).get() : nullptr;
  }

  template <class Number>
  void read(const char* name, Number& number) const {
    if (has(name)) number = static_cast<Number>(Rcpp::as<int>(given_[name]));
  }

 private:
  const Rcpp::List& given_;
  std::optional<RealVector> weights_;
  std::optional<RealMatrix> values_;
  std::optional<IntVector> families_;
  std::optional<IntVector> layers_;
  std::optional<IntVector> types_;
  std::optional<IntMatrix> unobserved_;

 public:
  const Igraph graph;
  const igraph_vector_t* weights = nullptr;
  igraph_sbm_model_t models = IGRAPH_SBM_DEFAULT_MODELS;
  igraph_sbm_options_t options = default_options();
};

// From make(address of the handle).
template <class Handle, class Make>
SEXP made(const Make& make) {
  const Rcpp::XPtr<Handle> handle(new Handle);
  check(make(handle->out()));
  return handle;
}

Rcpp::List describe(const igraph_sbm_fit_t* fit) {
  const IntLists parents;
  const RealVector restarts;
  check(igraph_sbm_fit_parents(fit, parents));
  check(igraph_sbm_fit_restart_lengths(fit, restarts));
  Ids above;
  for (const Ids& level : parents.values()) above.insert(above.end(), level.begin(), level.end());
  Reals relatedness;
  igraph_real_t odds = 0;
  for (int c = 0; igraph_sbm_fit_relatedness(fit, c, &odds) == IGRAPH_SUCCESS; ++c)
    relatedness.push_back(odds);
  if (igraph_sbm_fit_relatedness(fit, IGRAPH_SBM_LAYERS, &odds) == IGRAPH_SUCCESS)
    relatedness.push_back(odds);
  return Rcpp::List::create(Named("model") = igraph_sbm_model_name(igraph_sbm_fit_model(fit)),
                            Named("edge_model") = igraph_sbm_fit_edge_model(fit),
                            Named("explanation") = igraph_sbm_fit_explanation(fit),
                            Named("length") = igraph_sbm_fit_description_length(fit),
                            Named("membership") = membership_of(fit),
                            Named("ends") = edge_labels_of(fit), Named("parents") = above,
                            Named("restarts") = restarts.values(),
                            Named("relatedness") = relatedness,
                            Named("rests_on_family") = igraph_sbm_fit_rests_on_family(fit));
}

}  // namespace

// [[Rcpp::export(rng = false)]]
SEXP c_fit(const Rcpp::List& given, const std::vector<double>& seeds) {
  const Arguments call(given, seeds);
  return made<FitHandle>([&](igraph_sbm_fit_t** fit) {
    return igraph_sbm_fit(call.graph, call.weights, call.models, &call.options, fit);
  });
}

// Scores the `membership`, infers the hierarchy above it, or searches within the `cover`.
// [[Rcpp::export(rng = false)]]
SEXP c_score(const Rcpp::List& given, const std::vector<double>& seeds) {
  const Arguments call(given, seeds);
  const bool corrects = call.models != IGRAPH_SBM_NDC;
  return made<FitHandle>([&](igraph_sbm_fit_t** fit) {
    if (call.has("cover")) {
      const IntLists cover(Rcpp::as<std::vector<Ids>>(given["cover"]));
      return igraph_sbm_fit_cover(call.graph, call.weights, cover, corrects, &call.options, fit);
    }
    const IntVector membership(Rcpp::as<Ids>(given["membership"]));
    if (call.options.nested == 1) {
      return igraph_sbm_fit_hierarchy(call.graph, call.weights, membership, nullptr, corrects,
                                      &call.options, fit);
    }
    return igraph_sbm_score_model(call.graph, call.weights, membership, nullptr, nullptr,
                                  call.models, &call.options, fit);
  });
}

// [[Rcpp::export(rng = false)]]
SEXP c_select(const Rcpp::List& given, const std::vector<double>& seeds) {
  const Arguments call(given, seeds);
  std::optional<IntVector> counts;
  return made<SelectionHandle>([&](igraph_sbm_selection_t** selection) {
    if (call.has("earlier")) {
      const SelectionPointer earlier(static_cast<SEXP>(given["earlier"]));
      return igraph_sbm_selection_resume(*earlier, &call.options, selection);
    }
    return igraph_sbm_select(call.graph, call.weights, call.models, call.ids("counts", counts),
                             &call.options, selection);
  });
}

// The traces of a chain for each seed, and its shortest state.
// [[Rcpp::export(rng = false)]]
Rcpp::List c_sample(const Rcpp::List& given, const std::vector<double>& seeds) {
  const Arguments call(given, seeds);
  igraph_sbm_mcmc_options_t options = default_mcmc_options();
  options.chains = static_cast<igraph_integer_t>(seeds.size());
  options.model = call.models;
  options.types = call.options.types;
  call.read("levels", options.levels);
  McmcHandle mcmc;
  const RealMatrix lengths;
  FitHandle best;
  check(igraph_sbm_mcmc_create(call.options.start, &options, mcmc.out()));
  check(igraph_sbm_mcmc_run(mcmc, 0, Rcpp::as<int>(given["sweeps"]), 1));
  check(igraph_sbm_mcmc_traces(mcmc, lengths, nullptr));
  check(igraph_sbm_mcmc_best(mcmc, best.out()));
  return Rcpp::List::create(Named("lengths") = lengths.columns(), Named("best") = describe(best));
}

// [[Rcpp::export(rng = false)]]
double c_compare(SEXP fit, SEXP other) {
  igraph_real_t odds = 0;
  check(igraph_sbm_compare(*FitPointer(fit), *FitPointer(other), &odds));
  return odds;
}

// [[Rcpp::export(rng = false)]]
Rcpp::List c_read(SEXP handle) {
  const igraph_sbm_fit_t* const fit = *FitPointer(handle);
  const RealMatrix table;
  const IntLists pieces;
  const IntVector groups;
  const IntVector bins;
  const IntMatrix merges;
  check(igraph_sbm_fit_check(fit, nullptr, nullptr, table, nullptr));
  check(igraph_sbm_fit_pieces(fit, 0, pieces, groups, bins));
  check(igraph_sbm_fit_merges(fit, merges, nullptr));
  return Rcpp::List::create(Named("check") = table.columns(), Named("pieces") = pieces.values(),
                            Named("groups") = groups.values(), Named("bins") = bins.values(),
                            Named("merges") = merges.values());
}

// [[Rcpp::export(rng = false)]]
Rcpp::List c_main_groups(SEXP fit, SEXP groups) {
  const igraph_integer_t count = groups == R_NilValue ? IGRAPH_SBM_UNSET : Rcpp::as<int>(groups);
  const char* reason = nullptr;
  FitHandle main;
  check(igraph_sbm_fit_main_groups(*FitPointer(fit), count, nullptr, &reason, main.out()));
  return Rcpp::List::create(Named("fit") = describe(main), Named("reason") = reason);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List c_describe_fit(SEXP fit) { return describe(*FitPointer(fit)); }

// [[Rcpp::export(rng = false)]]
Rcpp::List c_describe_selection(SEXP handle) {
  const igraph_sbm_selection_t* const selection = *SelectionPointer(handle);
  Rcpp::List rows;
  for (igraph_integer_t rank = 0; rank < igraph_sbm_selection_size(selection); ++rank) {
    rows.push_back(
        Rcpp::List::create(Named("fit") = describe(igraph_sbm_selection_fit(selection, rank)),
                           Named("log10_odds") = igraph_sbm_selection_log10_odds(selection, rank),
                           Named("settled") = igraph_sbm_selection_settled(selection, rank)));
  }
  return rows;
}
