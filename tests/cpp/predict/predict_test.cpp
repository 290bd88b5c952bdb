#include "predict/predict.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "generate/generate.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

std::vector<VertexPair> all_pairs(const Network& network) {
  std::vector<VertexPair> pairs;
  for (Vertex u = 0; u < network.vertex_count(); ++u) {
    for (Vertex v = network.directed() ? 0 : u; v < network.vertex_count(); ++v) {
      pairs.push_back({u, v});
    }
  }
  return pairs;
}

std::vector<double> missing_rates(const Network& network, const std::vector<PairScore>& scores) {
  std::set<std::pair<Vertex, Vertex>> present;
  for (const Edge& edge : network.edges()) {
    present.emplace(edge.from, edge.to);
    if (!network.directed()) present.emplace(edge.to, edge.from);
  }
  std::vector<double> rates;
  for (const PairScore& score : scores) {
    const auto [u, v] = score.pair;
    if (u != v && present.count({u, v}) == 0 && score.rate > 0) rates.push_back(score.rate);
  }
  std::sort(rates.rbegin(), rates.rend());
  return rates;
}

TEST(Predict, MatchesAWorkedCase) {
  // A triangle with a tail: e_00 = 6, e_01 = 1, e_0 = 7 and e_1 = 1.
  const Network network(4, false, {{0, 1}, {1, 2}, {2, 0}, {2, 3}});
  const std::vector<Labelling> states{{{0, 0, 0, 1}, {}, {}}};
  const std::vector<VertexPair> pairs{{0, 2}, {3, 0}, {3, 3}};
  const auto corrected = score_pairs(network, states, Model::kDc, pairs);
  EXPECT_DOUBLE_EQ(corrected[0].rate, 2.0 * 3 * 6 / 49);
  EXPECT_DOUBLE_EQ(corrected[1].rate, 2.0 / 7);
  EXPECT_DOUBLE_EQ(corrected[1].probability, 1 - std::exp(-2.0 / 7));
  EXPECT_EQ(corrected[2].rate, 0);
  EXPECT_EQ(corrected[0].together, 1);
  EXPECT_EQ(corrected[1].together, 0);
  const auto plain = score_pairs(network, states, Model::kNdc, pairs);
  EXPECT_DOUBLE_EQ(plain[0].rate, 6.0 / 9);
  EXPECT_DOUBLE_EQ(plain[1].rate, 1.0 / 3);
}

TEST(Predict, MatchesAWorkedCaseOfPp) {
  // A path in three groups, with e = 3, 4, 1 and o = 1, 2, 1. The scale is 4 / (16 - 6).
  const Network network(5, false, {{0, 1}, {1, 2}, {2, 3}, {3, 4}});
  const auto scores = score_pairs(network, {{{0, 0, 1, 1, 2}, {}, {}}}, Model::kPp,
                                  {{0, 1}, {1, 2}, {4, 0}, {4, 4}});
  EXPECT_DOUBLE_EQ(scores[0].rate, 1.0 * 2 * 2 / 9);
  EXPECT_DOUBLE_EQ(scores[1].rate, 2.0 / 3 * 1 * 0.4);
  // No edge joins these two groups, so DC would give 0.
  EXPECT_DOUBLE_EQ(scores[2].rate, 1.0 / 3 * 1 * 0.4);
  EXPECT_EQ(scores[3].rate, 0);
  EXPECT_EQ(scores[0].together, 1);
  EXPECT_EQ(scores[1].together, 0);
}

TEST(Predict, RatesAddUpToTheEdgesAndTheTopIsThatOfAllPairs) {
  Random random(1);
  std::vector<Variant> variants = all_variants();
  for (const bool directed : {false, true}) variants.push_back({{Model::kPp}, directed});
  for (const Variant& variant : variants) {
    const Model model = variant.objective.model;
    const bool overlap = variant.objective.encoding == Encoding::kExact && model != Model::kPp;
    const Network network = random_multigraph(40, 90, variant.directed, random);
    std::vector<Labelling> states;
    for (int round = 0; round < 3; ++round) {
      states.push_back(random_labelling(network, 9, overlap, random));
      if (model == Model::kPp) states.back().parents.clear();
      const auto scores = score_pairs(network, states, model, all_pairs(network));
      double total = 0;
      for (const PairScore& score : scores) total += score.rate;
      EXPECT_NEAR(total, static_cast<double>(network.total_weight()), 1e-9);
      const std::vector<double> expected = missing_rates(network, scores);
      for (const std::size_t count : {1, 25, 5000}) {
        const MissingEdges found = missing_edges(network, states, model, count);
        EXPECT_TRUE(found.complete);
        ASSERT_EQ(missing_rates(network, found.pairs).size(), std::min(count, expected.size()));
        for (std::size_t i = 0; i < found.pairs.size(); ++i) {
          ASSERT_NEAR(found.pairs[i].rate, expected[i], 1e-9);
        }
      }
    }
  }
}

TEST(Predict, IndependentLayersAddTheirRates) {
  Random random(2);
  for (const bool directed : {false, true}) {
    Network network = random_multigraph(40, 120, directed, random);
    const Labels layers = random_labels(120, 4, random);
    network.add_layers({{layers.begin(), layers.end()}, Family::kCategorical});
    const Labelling state = random_labelling(network, 3, false, random);
    std::vector<PairScore> scores = score_pairs(network, {state}, Model::kDcl, all_pairs(network));
    const std::vector<double> expected = missing_rates(network, scores);
    const MissingEdges found = missing_edges(network, {state}, Model::kDcl, 25);
    for (std::size_t i = 0; i < 25; ++i) EXPECT_NEAR(found.pairs.at(i).rate, expected[i], 1e-9);
    for (const Network& layer : network.split_layers()) {
      const auto own = score_pairs(layer, {state}, Model::kDc, all_pairs(network));
      for (std::size_t i = 0; i < own.size(); ++i) {
        scores[i].rate -= own[i].rate;
        ASSERT_EQ(scores[i].together, own[i].together);
      }
    }
    for (const PairScore& score : scores) ASSERT_NEAR(score.rate, 0, 1e-12);
    for (const Propensity& theta : coefficients(network, state, Model::kDcl).propensities) {
      EXPECT_EQ(theta.group % 3, state.membership[theta.vertex]);
    }
  }
}

TEST(Predict, FindsTheTopAmongBillionsOfTies) {
  const auto [network, planted] = generate(block_model({100000, 20000, 1, 1, 0, false}, 1), 1);
  const MissingEdges found = missing_edges(network, {planted, planted, planted}, Model::kNdc, 10);
  EXPECT_TRUE(found.complete);
  ASSERT_EQ(found.pairs.size(), 10U);
  EXPECT_NEAR(found.pairs[9].rate, 4e-6, 1e-15);
}

TEST(Predict, PpTakesTensOfThousandsOfGroups) {
  constexpr Vertex kVertices = 60000;
  std::vector<Edge> ring;
  Labelling state;
  for (Vertex v = 0; v < kVertices; ++v) {
    ring.push_back({v, (v + 1) % kVertices});
    state.membership.push_back(v / 2);
  }
  const Network network(kVertices, false, ring);
  EXPECT_EQ(coefficients(network, state, Model::kPp).rates.size(), kVertices / 2 + 1U);
  const MissingEdges found = missing_edges(network, {state}, Model::kPp, 10);
  EXPECT_TRUE(found.complete);
  EXPECT_NEAR(found.pairs.at(9).rate, 1.0 / (kVertices - 2), 1e-15);
}

TEST(Predict, PpSkipsThePairsOfAGroupWithNoInnerEdge) {
  constexpr Vertex kVertices = 50000;
  std::vector<Edge> star;
  for (Vertex leaf = 1; leaf < kVertices; ++leaf) star.push_back({0, leaf});
  Labelling state{Labels(kVertices, 1), {}, {}};
  state.membership[0] = 0;
  const MissingEdges found = missing_edges({kVertices, false, star}, {state}, Model::kPp, 10);
  EXPECT_TRUE(found.complete);
  EXPECT_TRUE(found.pairs.empty());
}

TEST(Predict, TakesAHubInTensOfThousandsOfGroups) {
  constexpr Vertex kLeaves = 30000;
  for (const bool directed : {false, true}) {
    std::vector<Edge> star;
    std::vector<VertexPair> pairs;
    Labelling state{{0}, {}, {}};
    for (Vertex leaf = 1; leaf <= kLeaves; ++leaf) {
      star.push_back(leaf % 2 == 0 ? Edge{0, leaf} : Edge{leaf, 0});
      pairs.push_back({star.back().from, star.back().to});
      state.membership.push_back(leaf - 1);
      state.edge_labels.insert(state.edge_labels.end(), 2, leaf - 1);
    }
    for (const PairScore& score :
         score_pairs({kLeaves + 1, directed, star}, {state}, Model::kDco, pairs)) {
      ASSERT_EQ(score.rate, directed ? 1 : 0.5);
      ASSERT_EQ(score.together, 1);
    }
  }
}

TEST(Predict, RefusesBadInput) {
  const Network network(2, false, {{0, 1}});
  const Labelling state{{0, 0}, {}, {}};
  EXPECT_THROW(score_pairs(network, {state}, Model::kDc, {{0, 2}}), std::invalid_argument);
  EXPECT_THROW(score_pairs(network, {}, Model::kDc, {{0, 1}}), std::invalid_argument);
  EXPECT_THROW(missing_edges(network, {state}, Model::kDc, 0), std::invalid_argument);
  EXPECT_THROW(coefficients(network, {{0, 2}, {}, {}}, Model::kDc), std::invalid_argument);
}

}  // namespace
}  // namespace igraphsbm::test
