// Markov chains, for R. Their states are labels of the coded network.
#include <limits>
#include <utility>
#include <vector>

#include "r_bridge.h"

using namespace igraphsbm;
using Rcpp::Named;

namespace {

std::vector<MixtureShare> shares_from_r(const Rcpp::List& given) {
  const Labels vertices = labels_from_r(given["vertex"]);
  const Labels groups = labels_from_r(given["group"]);
  const std::vector<double> values = given["share"];
  std::vector<MixtureShare> shares;
  for (std::size_t i = 0; i < values.size(); ++i) {
    shares.push_back({vertices.at(i), groups.at(i), values[i]});
  }
  return shares;
}

Rcpp::List sample_to_r(const Sample& sample) {
  Rcpp::List result = labelling_to_r(sample.state);
  result.push_back(static_cast<double>(sample.sweep + 1), "sweep");
  result.push_back(labels_to_r(sample.aligned), "aligned");
  return result;
}

Sample sample_from_r(SEXP list) {
  const Rcpp::List given(list);
  return {count_from_r(given["sweep"]) - 1, labelling_from_r(list),
          labels_from_r(given["aligned"])};
}

// Those that no start decides.
ChainOptions own_options_from_r(const Rcpp::List& given) {
  ChainOptions options;
  options.beta = given["beta"];
  options.fixed_groups = given["fixed_groups"];
  options.epsilon = given["epsilon"];
  options.merge_splits = given["merge_splits"];
  return options;
}

}  // namespace

namespace igraphsbm {

Rcpp::List shares_to_r(const std::vector<MixtureShare>& shares) {
  return Rcpp::List::create(Named("vertex") = column(shares, &MixtureShare::vertex, 1),
                            Named("group") = column(shares, &MixtureShare::group, 1),
                            Named("share") = column(shares, &MixtureShare::share, 0));
}

ChainOptions chain_options_from_r(const Rcpp::List& given) {
  ChainOptions options = own_options_from_r(given);
  options.model = model_from_r(given["model"]);
  options.encoding = encoding_from_r(given["encoding"]);
  options.levels = given["levels"];
  options.types = labels_from_r(given["types"]);
  options.samples = count_from_r(given["samples"]);
  return options;
}

Rcpp::List chain_options_to_r(const ChainOptions& options) {
  const Rcpp::RObject types =
      options.types.empty() ? R_NilValue : static_cast<SEXP>(labels_to_r(options.types));
  const bool keeps_all = options.samples > std::numeric_limits<int>::max();
  return Rcpp::List::create(
      Named("model") = model_name(options.model),
      Named("encoding") = encoding_to_r(options.encoding), Named("beta") = options.beta,
      Named("levels") = options.levels, Named("fixed_groups") = options.fixed_groups,
      Named("types") = types, Named("epsilon") = options.epsilon,
      Named("merge_splits") = options.merge_splits,
      Named("samples") = keeps_all ? R_PosInf : static_cast<double>(options.samples));
}

// The list has the `seed` too.
Chain chain_from_r(SEXP list) {
  const Rcpp::List given(list);
  Chain chain;
  chain.seed = seed_from_r(given["seed"]);
  chain.state = labelling_from_r(given["state"]);
  chain.sweeps = count_from_r(given["sweeps"]);
  const std::vector<double> proposed = given["proposed"];
  const std::vector<double> accepted = given["accepted"];
  for (int kind = 0; kind < kMoveKinds; ++kind) {
    chain.moves[kind] = {count_from_r(proposed.at(kind)), count_from_r(accepted.at(kind))};
  }
  chain.best = labelling_from_r(given["best"]);
  chain.best_length = given["best_length"];
  chain.lengths = Rcpp::as<std::vector<double>>(given["lengths"]);
  chain.group_counts = Rcpp::as<std::vector<int>>(given["group_counts"]);
  chain.shares = shares_from_r(given["shares"]);
  chain.overlaps = Rcpp::as<std::vector<double>>(given["overlaps"]);
  chain.samples = list_from_r(given["samples"], sample_from_r);
  return chain;
}

Rcpp::List chain_to_r(const Chain& chain) {
  const std::vector<MoveCount> moves(chain.moves.begin(), chain.moves.end());
  return Rcpp::List::create(
      Named("state") = labelling_to_r(chain.state),
      Named("sweeps") = static_cast<double>(chain.sweeps),
      Named("proposed") = column(moves, &MoveCount::proposed, 0),
      Named("accepted") = column(moves, &MoveCount::accepted, 0),
      Named("best") = labelling_to_r(chain.best), Named("best_length") = chain.best_length,
      Named("lengths") = chain.lengths, Named("group_counts") = chain.group_counts,
      Named("shares") = shares_to_r(chain.shares), Named("overlaps") = chain.overlaps,
      Named("samples") = list_to_r(chain.samples, sample_to_r));
}

}  // namespace igraphsbm

// The `options` and the `runs` of new chains, from the list that sbm_mcmc() makes.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_start_chains(const Rcpp::List& fits, int count, const Rcpp::List& given,
                            const Rcpp::List& host) {
  const std::vector<Fit> starts = fits_from_r(fits);
  const ChainRequest request{
      std::nullopt,
      optional_from_r(given["overlap"], Rcpp::as<bool>),
      optional_from_r(given["levels"], Rcpp::as<int>),
      optional_from_r(given["types"], labels_from_r),
      optional_from_r(given["samples"], [](SEXP n) { return count_from_r(Rf_asReal(n)); }),
      own_options_from_r(given)};
  const Chains all = start_chains(starts, count, request, host_from_r(host));
  return Rcpp::List::create(Named("options") = chain_options_to_r(all.options),
                            Named("runs") = list_to_r(all.chains, chain_to_r));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_run_chains(const Rcpp::List& chain, const Rcpp::List& runs, const Rcpp::List& run,
                          const Rcpp::List& host) {
  const SharedCoding coding = coding_from_r(chain["network"]);
  const RunOptions length{run["burn_in"], run["sweeps"], run["threads"]};
  return list_to_r(run_chains(coding->network(), chain_options_from_r(chain["options"]),
                              list_from_r(runs, chain_from_r), length, host_from_r(host)),
                   chain_to_r);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_pool_chains(const Rcpp::List& chain, const Rcpp::List& runs) {
  const SharedCoding coding = coding_from_r(chain["network"]);
  const Posterior posterior =
      pool_chains(coding->network(), list_from_r(runs, chain_from_r), coding->data().types);
  return Rcpp::List::create(Named("probabilities") = shares_to_r(posterior.probabilities),
                            Named("consensus") = labels_to_r(posterior.consensus),
                            Named("overlaps") = posterior.overlaps,
                            Named("groups") = list_to_r(posterior.groups, labels_to_r));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_state_fits(const Rcpp::List& chain, const Rcpp::List& states) {
  const Chains all{coding_from_r(chain["network"]), chain_options_from_r(chain["options"]), {}};
  return list_to_r(list_from_r(states, labelling_from_r), [&](const Labelling& state) {
    validate(all.coding->network(), state);
    return fit_to_r(all.fit_of(state));
  });
}
