// Prints a line for each of many seeded fits and chains, by which two builds are compared:
// its name, its number of groups, a hash of its labels, and its description length to the last bit.
#include <cstdint>
#include <iomanip>
#include <iostream>
#include <string>
#include <utility>
#include <vector>

#include "infer/fitting.h"
#include "infer/restarts.h"
#include "infer/sampling.h"
#include "model/check_model.h"
#include "support/cases.h"
#include "support/planted.h"
#include "support/tables.h"

namespace igraphsbm {
namespace {

std::vector<Model> models_for(const Network& network, Encoding encoding) {
  std::vector<Model> models;
  for (const ModelTraits& traits : kModels) {
    if (obstacle(network, {traits.model, encoding}).empty()) models.push_back(traits.model);
  }
  return models;
}

std::uint64_t hash_of(const Labelling& labelling) {
  std::uint64_t hash = 0;
  const auto add = [&](const Labels& labels) {
    for (const Group label : labels) hash = scramble(hash + label + 1);
  };
  add(labelling.membership);
  add(labelling.edge_labels);
  for (const Labels& level : labelling.parents) add(level);
  return hash;
}

void print(const std::string& name, const Labelling& labelling, double length) {
  std::cout << name << ' ' << label_count(labelling.membership) << ' ' << hash_of(labelling) << ' '
            << std::setprecision(17) << length << '\n';
}

void print_chain(const std::string& name, const Network& network, const FitResult& fit, Seed seed) {
  ChainOptions options;
  options.model = fit.model;
  options.encoding = fit.encoding;
  options.levels = static_cast<int>(fit.labelling.parents.size()) + 3;
  Chain start;
  start.seed = seed;
  start.state = fit.labelling;
  RunOptions run;
  run.sweeps = 20;
  const Chain chain = run_chains(network, options, {start}, run).front();
  print("chain/" + name, chain.state, chain.lengths.back());
}

void print_fits(const std::string& name, const Network& network, Seed seeds) {
  for (Seed seed = 1; seed <= seeds; ++seed) {
    SearchOptions options;
    options.seed = seed;
    options.restarts = 1;
    options.threads = 2;
    options.encoding = seed % 3 == 0 ? Encoding::kPeixoto2015 : Encoding::kExact;
    for (const FitResult& fit :
         fit_models(network, models_for(network, options.encoding), options)) {
      const std::string title = name + '/' + model_name(fit.model) + '/' + std::to_string(seed);
      print("fit/" + title, fit.labelling, fit.terms.total());
      if (seed == 1 && fit.model != Model::kPp) print_chain(title, network, fit, seed);
    }
  }
}

// Of 8 planted groups, the edges show 4 pairs. The values tell the two of a pair apart.
void print_fits_with_values() {
  const auto [graph, groups] = test::plant_pattern(
      8, 10, 14, false, 1, [](Group r, Group s) { return r / 2 == s / 2 ? 10.0 : 1.0; });
  Random random(1);
  std::vector<double> counts;
  std::vector<double> shares;
  for (const Edge& edge : graph.edges()) {
    counts.push_back(random.below(4) + (groups[edge.from] == groups[edge.to] ? 3 : 0));
    shares.push_back((counts.back() + 1 + random.uniform()) / 10);
  }
  for (const FamilyTraits& traits : kFamilies) {
    const bool is_whole = is_count(traits.family) || traits.family == Family::kCategorical;
    Network network = graph;
    network.add_column({is_whole ? counts : shares, traits.family});
    print_fits(traits.name, network, 1);
  }
  Network layered = graph;
  layered.add_layers({std::move(counts), Family::kCategorical});
  print_fits("layers", layered, 2);
}

void print_default_fit(const std::string& name, Data data) {
  Request request;
  request.search.seed = 1;
  request.search.restarts = 1;
  request.search.threads = 2;
  const Fit found = fit(std::move(data), request);
  print("default/" + name + '/' + found.coding->edge_model().name(), found.labelling(),
        found.result.length());
}

// The choice of an edge model must not depend on the build either.
void print_default_fits() {
  using test::TableRow;
  Random random(1);
  const auto by_class = [](const TableRow& row) {
    return row.from == row.to || row.from % 3 == row.to % 3 ? 0.5 : 0.02;
  };
  print_default_fit("arcs", test::circling_ties(30, random).data());
  print_default_fit("layers", test::filled({30, true, {}, 4}, random, by_class).data());
  print_default_fit("sizes",
                    test::sized_weights(test::filled({60}, random, by_class), random).data());
  print_default_fit("labels", test::labelled(test::filled({60}, random, by_class), 80).data());
  print_default_fit("gaps", test::filled({30, true, {}, 0, 0, {{0, 1}}}, random, by_class).data());
  Data correlations = test::correlated_camps(20).data();
  correlations.mark_correlations();
  print_default_fit("correlations", std::move(correlations));
}

}  // namespace
}  // namespace igraphsbm

int main() try {
  using namespace igraphsbm;
  for (const char* name : {"karate-two-groups", "lesmis-overlap", "football-ten-groups",
                           "netscience-overlap", "celegans-deep-overlap", "tangle-directed"}) {
    print_fits(name, test::read_case(name).network, 6);
  }
  // Its counts pass the end of the tables of logarithms.
  print_fits("planted", test::plant_ring(20, 150, 24, 1).network, 1);
  print_fits_with_values();
  print_default_fits();
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
