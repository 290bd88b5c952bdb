// The generators, the chains and the predictions, for R.
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "generate/generate.h"
#include "generate/simulate.h"
#include "mcmc/mcmc.h"
#include "predict/expected_values.h"
#include "predict/predict.h"
#include "r_bridge.h"

using namespace igraphsbm;
using Rcpp::Named;

namespace {

// R has checked that these are whole. Clamping leaves the core to refuse those that are too large.
Count count_from_r(double count) { return static_cast<Count>(std::fmin(count, 0x1p62)); }

template <class Record, class Convert>
std::vector<Record> list_from_r(const Rcpp::List& list, const Convert& convert) {
  std::vector<Record> records;
  records.reserve(list.size());
  for (const SEXP entry : list) records.push_back(convert(Rcpp::List(entry)));
  return records;
}

template <class Record, class Convert>
Rcpp::List list_to_r(const std::vector<Record>& records, const Convert& convert) {
  Rcpp::List list(records.size());
  for (R_xlen_t i = 0; i < list.size(); ++i) list[i] = convert(records[i]);
  return list;
}

// Each of `members` has a vertex and one of its groups.
template <class Member>
Rcpp::List planted_to_r(const PlantedNetwork& planted, const std::vector<Member>& members) {
  const std::vector<Edge>& edges = planted.network.edges();
  Rcpp::List result = labelling_to_r(planted.labelling);
  result.push_back(column(edges, &Edge::from, 1), "from");
  result.push_back(column(edges, &Edge::to, 1), "to");
  result.push_back(column(members, &Member::vertex, 1), "vertex");
  result.push_back(column(members, &Member::group, 1), "group");
  return result;
}

Rcpp::List draw_to_r(const BlockModel& model, double seed) {
  return planted_to_r(generate(model, seed_from_r(seed), monitor_from_r(R_NilValue)),
                      model.memberships);
}

Rcpp::NumericVector doubles_to_r(const std::vector<double>& numbers) {
  Rcpp::NumericVector converted = new_doubles(numbers.size());
  std::copy(numbers.begin(), numbers.end(), converted.begin());
  return converted;
}

Rcpp::List shares_to_r(const std::vector<MixtureShare>& shares) {
  return Rcpp::List::create(Named("vertex") = column(shares, &MixtureShare::vertex, 1),
                            Named("group") = column(shares, &MixtureShare::group, 1),
                            Named("share") = column(shares, &MixtureShare::share, 0));
}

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

// From the list that sbm_mcmc() makes.
ChainOptions chain_options_from_r(const Rcpp::List& given) {
  ChainOptions options;
  options.model = model_from_r(given["model"]);
  options.encoding = encoding_from_r(given["encoding"]);
  options.beta = given["beta"];
  options.levels = given["levels"];
  options.fixed_groups = given["fixed_groups"];
  options.types = labels_from_r(given["types"]);
  options.epsilon = given["epsilon"];
  options.merge_splits = given["merge_splits"];
  options.samples = count_from_r(given["samples"]);
  return options;
}

// A new chain has a seed and a state alone. The samples are left to the caller.
Chain chain_from_r(const Rcpp::List& given, const Network& network) {
  Chain chain;
  chain.seed = seed_from_r(given["seed"]);
  chain.state = labelling_from_r(given["state"], network);
  if (!given.containsElementNamed("sweeps")) return chain;
  chain.sweeps = count_from_r(given["sweeps"]);
  const std::vector<double> proposed = given["proposed"];
  const std::vector<double> accepted = given["accepted"];
  for (int kind = 0; kind < kMoveKinds; ++kind) {
    chain.moves[kind] = {count_from_r(proposed.at(kind)), count_from_r(accepted.at(kind))};
  }
  chain.best = labelling_from_r(given["best"], network);
  chain.best_length = given["best_length"];
  chain.lengths = Rcpp::as<std::vector<double>>(given["lengths"]);
  chain.group_counts = Rcpp::as<std::vector<int>>(given["group_counts"]);
  chain.shares = shares_from_r(given["shares"]);
  chain.overlaps = Rcpp::as<std::vector<double>>(given["overlaps"]);
  return chain;
}

Rcpp::List sample_to_r(const Sample& sample) {
  Rcpp::List result = labelling_to_r(sample.state);
  result.push_back(static_cast<double>(sample.sweep + 1), "sweep");
  result.push_back(labels_to_r(sample.aligned), "aligned");
  return result;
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

std::vector<Labelling> states_from_r(const Rcpp::List& states, const Network& network) {
  return list_from_r<Labelling>(
      states, [&](const Rcpp::List& state) { return labelling_from_r(state, network); });
}

std::vector<VertexPair> pairs_from_r(SEXP from, SEXP to) {
  const Labels sources = labels_from_r(from);
  const Labels targets = labels_from_r(to);
  std::vector<VertexPair> pairs;
  pairs.reserve(sources.size());
  for (std::size_t i = 0; i < sources.size(); ++i) pairs.push_back({sources[i], targets.at(i)});
  return pairs;
}

// Only DCL's rates depend on a column.
Network network_for_rates(const Rcpp::List& network, const std::string& model) {
  return model_from_r(model) == Model::kDcl ? network_from_r(network) : topology_from_r(network);
}

Rcpp::List scores_to_r(const std::vector<PairScore>& scores) {
  return Rcpp::List::create(Named("rate") = column(scores, &PairScore::rate, 0),
                            Named("probability") = column(scores, &PairScore::probability, 0),
                            Named("together") = column(scores, &PairScore::together, 0));
}

}  // namespace

// From the list that given_model() makes.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_generate(const Rcpp::List& given, double seed) {
  BlockModel model{given["vertices"], given["directed"], given["degree_corrected"], {}, {}};
  const Labels vertices = labels_from_r(given["vertex"]);
  const Labels groups = labels_from_r(given["group"]);
  const std::vector<double> outs = given["out"];
  const std::vector<double> ins = given["in"];
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    model.memberships.push_back(
        {vertices[i], groups[i], {count_from_r(outs[i]), count_from_r(ins[i])}});
  }
  const Labels from = labels_from_r(given["from"]);
  const Labels to = labels_from_r(given["to"]);
  const std::vector<double> edges = given["edges"];
  for (std::size_t i = 0; i < edges.size(); ++i) {
    model.blocks.push_back({from[i], to[i], count_from_r(edges[i])});
  }
  return draw_to_r(model, seed);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_generate_family(int vertices, double edges, int groups, double assortativity,
                               double overlap, bool directed, double seed) {
  const AssortativeFamily family{vertices, count_from_r(edges), groups, assortativity, overlap,
                                 directed};
  return draw_to_r(block_model(family, seed_from_r(seed)), seed);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_simulate(const Rcpp::List& network, const Rcpp::List& state,
                        const std::string& model, double seed) {
  const Network core = network_from_r(network);
  const Labelling labelling = labelling_from_r(state, core);
  const Simulation drawn = simulate(core, labelling, model_from_r(model), seed_from_r(seed), {},
                                    monitor_from_r(R_NilValue));
  Rcpp::List result = planted_to_r(drawn.planted, mixture_shares(core, labelling));
  result.push_back(list_to_r(drawn.columns, doubles_to_r), "columns");
  return result;
}

// [[Rcpp::export(rng = false)]]
int cpp_default_levels(int levels) { return default_levels({{}, {}, Parents(levels)}); }

// The seeds stay in R.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_run_chains(const Rcpp::List& network, const Rcpp::List& options,
                          const Rcpp::List& chains, const Rcpp::List& run, SEXP report) {
  const Network core = network_from_r(network);
  const auto with_samples = [&](const Rcpp::List& given) {
    Chain chain = chain_from_r(given, core);
    if (chain.sweeps == 0) return chain;
    chain.samples = list_from_r<Sample>(given["samples"], [&](const Rcpp::List& sample) {
      return Sample{count_from_r(sample["sweep"]) - 1, labelling_from_r(sample, core),
                    labels_from_r(sample["aligned"])};
    });
    return chain;
  };
  const RunOptions length{run["burn_in"], run["sweeps"], run["threads"]};
  return list_to_r(
      run_chains(core, chain_options_from_r(options), list_from_r<Chain>(chains, with_samples),
                 length, monitor_from_r(report)),
      chain_to_r);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_pool_chains(const Rcpp::List& network, const Rcpp::List& chains) {
  const Network core = topology_from_r(network);
  const Posterior posterior = pool_chains(
      core, list_from_r<Chain>(chains, [&](const Rcpp::List& c) { return chain_from_r(c, core); }));
  return Rcpp::List::create(Named("probabilities") = shares_to_r(posterior.probabilities),
                            Named("consensus") = labels_to_r(posterior.consensus),
                            Named("overlaps") = posterior.overlaps,
                            Named("groups") = list_to_r(posterior.groups, labels_to_r));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_coefficients(const Rcpp::List& network, const Rcpp::List& state,
                            const std::string& model) {
  const Network core = network_for_rates(network, model);
  const auto [thetas, rates] =
      coefficients(core, labelling_from_r(state, core), model_from_r(model));
  return Rcpp::List::create(Named("vertex") = column(thetas, &Propensity::vertex, 1),
                            Named("group") = column(thetas, &Propensity::group, 1),
                            Named("out") = column(thetas, &Propensity::out, 0),
                            Named("in") = column(thetas, &Propensity::in, 0),
                            Named("from") = column(rates, &BlockRate::from, 1),
                            Named("to") = column(rates, &BlockRate::to, 1),
                            Named("rate") = column(rates, &BlockRate::rate, 0));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_score_pairs(const Rcpp::List& network, const Rcpp::List& states,
                           const std::string& model, SEXP from, SEXP to) {
  const Network core = network_for_rates(network, model);
  return scores_to_r(score_pairs(core, states_from_r(states, core), model_from_r(model),
                                 pairs_from_r(from, to), {}, monitor_from_r(R_NilValue)));
}

// Pair by pair: a number, or the probability of each category.
// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector cpp_expected_values(const Rcpp::List& network, const Rcpp::List& states,
                                        const std::string& model, int position, SEXP from,
                                        SEXP to) {
  const Network core = network_from_r(network);
  return doubles_to_r(expected_values(core, states_from_r(states, core), model_from_r(model),
                                      position - 1, pairs_from_r(from, to),
                                      monitor_from_r(R_NilValue))
                          .entries);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_missing_edges(const Rcpp::List& network, const Rcpp::List& states,
                             const std::string& model, int top) {
  const Network core = network_for_rates(network, model);
  const MissingEdges found = missing_edges(core, states_from_r(states, core), model_from_r(model),
                                           top, {}, monitor_from_r(R_NilValue));
  std::vector<VertexPair> pairs;
  for (const PairScore& score : found.pairs) pairs.push_back(score.pair);
  Rcpp::List result = scores_to_r(found.pairs);
  result.push_back(column(pairs, &VertexPair::from, 1), "from");
  result.push_back(column(pairs, &VertexPair::to, 1), "to");
  result.push_back(found.complete, "complete");
  return result;
}
