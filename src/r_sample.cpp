// The generators and the predictions, for R.
#include <algorithm>
#include <utility>
#include <vector>

#include "fit/simulation.h"
#include "generate/generate.h"
#include "r_bridge.h"

using namespace igraphsbm;
using Rcpp::Named;

namespace {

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

Rcpp::List draw_to_r(const BlockModel& model, SEXP seed) {
  return planted_to_r(generate(model, seed_from_r(seed), host_from_r().monitor), model.memberships);
}

Rcpp::NumericVector doubles_to_r(const std::vector<double>& numbers) {
  Rcpp::NumericVector converted = new_doubles(numbers.size());
  std::copy(numbers.begin(), numbers.end(), converted.begin());
  return converted;
}

// From the list that model_states() makes: one fit, or the kept states of chains.
Ensemble ensemble_from_r(const Rcpp::List& given) {
  const SharedCoding coding = coding_from_r(given["network"]);
  return {coding, model_from_r(given["name"]), coding->data().types,
          list_from_r(given["states"], [&](SEXP state) {
            Labelling labelling = labelling_from_r(state);
            if (given["is_fit"]) return coding->to_network(std::move(labelling));
            validate(coding->network(), labelling);
            return labelling;
          })};
}

std::vector<VertexPair> pairs_from_r(SEXP from, SEXP to) {
  const Labels sources = labels_from_r(from);
  const Labels targets = labels_from_r(to);
  std::vector<VertexPair> pairs;
  pairs.reserve(sources.size());
  for (std::size_t i = 0; i < sources.size(); ++i) pairs.push_back({sources[i], targets.at(i)});
  return pairs;
}

Rcpp::List scores_to_r(const std::vector<PairScore>& scores) {
  return Rcpp::List::create(Named("rate") = column(scores, &PairScore::rate, 0),
                            Named("probability") = column(scores, &PairScore::probability, 0),
                            Named("together") = column(scores, &PairScore::together, 0));
}

}  // namespace

// From the list that given_model() makes.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_generate(const Rcpp::List& given, SEXP seed) {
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
                               double overlap, bool directed, SEXP seed) {
  const AssortativeFamily family{vertices, count_from_r(edges), groups, assortativity, overlap,
                                 directed};
  return draw_to_r(block_model(family, seed_from_r(seed)), seed);
}

// From the ensemble's first state.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_simulate(const Rcpp::List& ensemble, SEXP seed) {
  const Ensemble source = ensemble_from_r(ensemble);
  const Simulation drawn = simulate(source, seed_from_r(seed), host_from_r().monitor);
  Rcpp::List result =
      planted_to_r(drawn.planted, mixture_shares(source.coding->network(), source.states[0]));
  result.push_back(list_to_r(drawn.columns, doubles_to_r), "columns");
  return result;
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_coefficients(const Rcpp::List& ensemble) {
  const auto [thetas, rates] = ensemble_from_r(ensemble).coefficients();
  return Rcpp::List::create(Named("vertex") = column(thetas, &Propensity::vertex, 1),
                            Named("group") = column(thetas, &Propensity::group, 1),
                            Named("out") = column(thetas, &Propensity::out, 0),
                            Named("in") = column(thetas, &Propensity::in, 0),
                            Named("from") = column(rates, &BlockRate::from, 1),
                            Named("to") = column(rates, &BlockRate::to, 1),
                            Named("rate") = column(rates, &BlockRate::rate, 0));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_score_pairs(const Rcpp::List& ensemble, SEXP from, SEXP to) {
  return scores_to_r(
      ensemble_from_r(ensemble).score_pairs(pairs_from_r(from, to), host_from_r().monitor));
}

// Pair by pair: a number, or the probability of each category.
// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector cpp_expected_values(const Rcpp::List& ensemble, int position, SEXP from,
                                        SEXP to) {
  return doubles_to_r(
      ensemble_from_r(ensemble)
          .expected_values(position - 1, pairs_from_r(from, to), host_from_r().monitor)
          .entries);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_missing_edges(const Rcpp::List& ensemble, int top) {
  const MissingEdges found = ensemble_from_r(ensemble).missing_edges(top, host_from_r().monitor);
  std::vector<VertexPair> pairs;
  for (const PairScore& score : found.pairs) pairs.push_back(score.pair);
  Rcpp::List result = scores_to_r(found.pairs);
  result.push_back(column(pairs, &VertexPair::from, 1), "from");
  result.push_back(column(pairs, &VertexPair::to, 1), "to");
  result.push_back(found.complete, "complete");
  return result;
}
