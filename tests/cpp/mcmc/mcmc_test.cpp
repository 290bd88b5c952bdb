#include "mcmc/mcmc.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "generate/generate.h"
#include "infer/sampling.h"
#include "mcmc/marginals.h"
#include "model/description_length.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

std::vector<Chain> chains_at(const Labelling& start, std::size_t count) {
  std::vector<Chain> chains(count);
  for (std::size_t i = 0; i < count; ++i) {
    chains[i].seed = i;
    chains[i].state = start;
  }
  return chains;
}

ChainOptions options_for(Model model) {
  ChainOptions options;
  options.model = model;
  return options;
}

std::vector<double> flat_shares(const Chain& chain) {
  std::vector<double> all;
  for (const auto& [v, r, share] : chain.shares) all.insert(all.end(), {1.0 * v, 1.0 * r, share});
  return all;
}

TEST(Mcmc, EverySampleHasTheLengthInTheTrace) {
  Random random(1);
  for (const Variant& variant : all_variants()) {
    for (const bool overlap : {false, true}) {
      SCOPED_TRACE(variant.name());
      // Dense enough for hubs, whose guides come from a window.
      const Network network = random_multigraph(12, 100, variant.directed, random);
      const Labelling start = random_labelling(network, 9, overlap, random);
      ChainOptions options = options_for(overlap ? overlapping_form(variant.objective.model)
                                                 : variant.objective.model);
      options.encoding = variant.objective.encoding;
      options.beta = 0.05;
      options.levels = static_cast<int>(start.parents.size()) + 3;
      options.samples = kKeepAll;
      const Chain chain = run_chains(network, options, chains_at(start, 1), {0, 30})[0];
      ASSERT_EQ(chain.samples.size(), 30U);
      for (const Sample& sample : chain.samples) {
        ASSERT_NEAR(description_length(network, sample.state, variant.objective).total(),
                    chain.lengths[sample.sweep], 1e-7);
        ASSERT_EQ(group_count(network, sample.state), chain.group_counts[sample.sweep]);
      }
      EXPECT_NEAR(description_length(network, chain.best, variant.objective).total(),
                  chain.best_length, 1e-7);
      EXPECT_LE(chain.best_length,
                *std::min_element(chain.lengths.begin(), chain.lengths.end()) + 1e-6);
    }
  }
}

TEST(Mcmc, NeitherThreadsNorAPauseChangeAChain) {
  Random random(2);
  for (const bool overlap : {false, true}) {
    const Network network = random_multigraph(20, 50, overlap, random);
    const auto start = chains_at(random_labelling(network, 4, overlap, random), 3);
    ChainOptions options = options_for(overlap ? Model::kDco : Model::kDc);
    options.beta = 0.5;
    options.levels = 2;
    options.samples = 7;
    const auto whole = run_chains(network, options, start, {10, 70, 1});
    const auto paused =
        run_chains(network, options, run_chains(network, options, start, {10, 40, 2}), {0, 30, 3});
    EXPECT_NE(whole[0].lengths, whole[1].lengths);
    for (std::size_t i = 0; i < whole.size(); ++i) {
      EXPECT_EQ(paused[i].lengths, whole[i].lengths);
      EXPECT_EQ(flat_shares(paused[i]), flat_shares(whole[i]));
      ASSERT_EQ(paused[i].samples.size(), 7U);
      EXPECT_EQ(paused[i].samples[6].sweep, whole[i].samples[6].sweep);
    }
  }
}

TEST(Mcmc, SplitsItsWayFromOneGroupToThePlantedOnes) {
  const auto [network, planted] = generate(block_model({120, 1200, 4, 0.9, 0, false}, 1), 1);
  const auto chains =
      run_chains(network, options_for(Model::kNdc), chains_at({Labels(120), {}, {}}, 2), {150, 50});
  const Posterior posterior = pool_chains(network, chains);
  EXPECT_EQ(posterior.consensus, canonical(network, planted).membership);
  EXPECT_GE(chains[0].moves[kSplit].accepted, 3);
  std::vector<double> totals(120);
  for (const auto& [v, r, share] : posterior.probabilities) {
    totals[v] += share;
    if (r == posterior.consensus[v]) {
      EXPECT_GT(share, 0.8);
    }
  }
  for (const double total : totals) EXPECT_NEAR(total, 1, 1e-12);
}

TEST(Mcmc, NeverClimbsAtInfiniteBeta) {
  Random random(3);
  const Network network = random_multigraph(30, 80, false, random);
  ChainOptions options;
  options.beta = INFINITY;
  const auto start = chains_at({identity_labels(30), {}, {}}, 1);
  const auto lengths = run_chains(network, options, start, {0, 400})[0].lengths;
  for (std::size_t i = 1; i < lengths.size(); ++i) EXPECT_LE(lengths[i], lengths[i - 1] + 1e-8);
  EXPECT_LT(lengths.back(), lengths.front());
  EXPECT_LT(lengths.back(), description_length(network, start[0].state, {}).total() - 1);
}

TEST(Mcmc, RunsOnTheSmallestNetworks) {
  for (const Network& network : {Network(0, false, {}), Network(1, true, {}), Network(3, false, {}),
                                 Network(1, false, {{0, 0, 1000000000}})}) {
    for (const bool overlap : {false, true}) {
      ChainOptions options = options_for(overlap ? Model::kDco : Model::kDc);
      options.levels = 2;
      const auto start = chains_at({Labels(network.vertex_count()), {}, {}}, 1);
      const Posterior posterior =
          pool_chains(network, run_chains(network, options, start, {0, 60}));
      EXPECT_EQ(posterior.consensus.size(), start[0].state.membership.size());
    }
  }
}

TEST(Mcmc, RefusesBadOptionsAndDamagedChains) {
  const Network network(4, false, {{0, 1}, {2, 3}});
  const auto start = chains_at({{0, 1, 2, 2}, {}, {{0, 0, 1}}}, 1);
  ChainOptions good;
  good.levels = 1;
  std::vector<ChainOptions> bad(5, good);
  bad[0].beta = NAN;
  bad[1].epsilon = 0;
  bad[2].levels = 0;
  bad[3].types = {0, 0, 0, 1};
  bad[4].types = {0};
  for (const ChainOptions& options : bad) {
    EXPECT_THROW(run_chains(network, options, start, {0, 1}), std::invalid_argument);
  }
  EXPECT_THROW(pool_chains(network, start), std::invalid_argument);
  std::vector<Chain> damaged(3, run_chains(network, good, start, {0, 5})[0]);
  damaged[0].shares.back().vertex = 4;
  damaged[1].overlaps.pop_back();
  damaged[2].state.edge_labels = {0, 1};
  for (const Chain& chain : damaged) {
    EXPECT_THROW(run_chains(network, good, {chain}, {0, 1}), std::invalid_argument);
  }
  EXPECT_THROW(run_chains(network, good, start, {0, 1}, {[](const Progress&) { return false; }}),
               Interrupted);
}

TEST(Marginals, UndoRenamingsAndReuseSpareLabels) {
  Marginals marginals(5, {});
  const auto add = [&](const Labels& labels) {
    std::vector<MixtureShare> shares(5);
    for (Vertex v = 0; v < 5; ++v) shares[v] = {v, labels[v], 1};
    return compose(labels, marginals.add(shares));
  };
  EXPECT_EQ(add({0, 0, 1, 1, 1}), (Labels{0, 0, 1, 1, 1}));
  EXPECT_EQ(add({1, 1, 1, 0, 0}), (Labels{0, 0, 0, 1, 1}));
  EXPECT_EQ(add({2, 2, 1, 1, 0}), (Labels{0, 0, 1, 1, 2}));
  EXPECT_EQ(add({0, 0, 2, 1, 1}), (Labels{0, 0, 2, 1, 1}));
}

TEST(Marginals, GiveASpareLabelOnlyToItsOwnType) {
  Marginals marginals(4, {}, {7, 7, 3, 3});
  const auto add = [&](const Labels& labels) {
    std::vector<MixtureShare> shares(4);
    for (Vertex v = 0; v < 4; ++v) shares[v] = {v, labels[v], 1};
    return compose(labels, marginals.add(shares));
  };
  EXPECT_EQ(add({0, 1, 2, 2}), (Labels{0, 1, 2, 2}));
  EXPECT_EQ(add({0, 0, 1, 2}), (Labels{0, 0, 2, 3}));
  EXPECT_EQ(add({3, 2, 1, 0}), (Labels{0, 1, 2, 3}));
}

TEST(Mcmc, NoAlignedGroupHoldsTwoTypes) {
  Random random(4);
  for (const Model model : {Model::kNdc, Model::kDco, Model::kPp}) {
    const Network network = random_multigraph(18, 30, false, random);
    ChainOptions options = options_for(model);
    options.types = compacted(random_labels(18, 3, random));
    options.beta = 0.5;
    const auto chains =
        run_chains(network, options, chains_at({options.types, {}, {}}, 4), {0, 100});
    const Posterior posterior = pool_chains(network, chains, options.types);
    std::map<Group, Group> type_of;
    for (const auto& [v, r, share] : posterior.probabilities)
      ASSERT_EQ(type_of.try_emplace(r, options.types[v]).first->second, options.types[v]);
    EXPECT_THROW(pool_chains(network, chains, {0}), std::invalid_argument);
  }
}

}  // namespace
}  // namespace igraphsbm::test
