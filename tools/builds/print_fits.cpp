// Prints a line for each of many seeded fits and chains, by which two builds are compared:
// its name, its number of groups, a hash of its labels, and its description length to the last bit.
#include <cstdint>
#include <iomanip>
#include <iostream>
#include <string>
#include <vector>

#include "mcmc/mcmc.h"
#include "search/search.h"
#include "support/cases.h"
#include "support/planted.h"

namespace igraphsbm {
namespace {

std::vector<Model> models_under(Encoding encoding) {
  std::vector<Model> models;
  for (const ModelTraits& traits : kModels) {
    if (traits.model == Model::kDcl) continue;
    if (encoding == Encoding::kExact || traits.model != Model::kPp) models.push_back(traits.model);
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

void print_chain(const std::string& name, const Network& network, const Fit& fit, Seed seed) {
  ChainOptions options;
  options.model = fit.model;
  options.encoding = fit.encoding;
  options.levels = default_levels(fit.labelling);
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
    for (const Fit& fit : fit_models(network, models_under(options.encoding), options)) {
      const std::string title = name + '/' + model_name(fit.model) + '/' + std::to_string(seed);
      print("fit/" + title, fit.labelling, fit.terms.total());
      if (seed == 1 && fit.model != Model::kPp) print_chain(title, network, fit, seed);
    }
  }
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
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
