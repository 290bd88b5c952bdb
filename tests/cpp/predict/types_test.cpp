// PP's rates and draws, where the vertices have types.
#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <utility>

#include "generate/simulate.h"
#include "predict/predict.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

// Three types in a row, of which only the last has edges among its own.
class TypedPp : public testing::TestWithParam<bool> {
 protected:
  static constexpr Vertex kVertices = 36;
  using ByTypes = std::map<std::pair<Group, Group>, double>;

  TypedPp() {
    Random random(1);
    const auto member = [&](Group type) { return 3 * random.below(kVertices / 3) + type; };
    std::vector<Edge> edges(90);
    for (int e = 0; e < 90; ++e) edges[e] = {member(e % 3), member(std::min(2, e % 3 + 1))};
    network_ = {kVertices, GetParam(), edges};
    for (Vertex v = 0; v < kVertices; ++v) {
      types_.push_back(10 - v % 3);
      state_.membership.push_back(v % 9);
    }
    for (Vertex u = 0; u < kVertices; ++u) {
      for (Vertex v = GetParam() ? 0 : u; v < kVertices; ++v) pairs_.push_back({u, v});
    }
  }

  static std::pair<Vertex, Vertex> in_order(Vertex u, Vertex v) {
    return GetParam() || u <= v ? std::pair(u, v) : std::pair(v, u);
  }
  ByTypes edges_by_types(const Network& network) const {
    ByTypes sums;
    for (const Edge& edge : network.edges()) ++sums[in_order(types_[edge.from], types_[edge.to])];
    return sums;
  }
  std::vector<PairScore> scores() const {
    return score_pairs(network_, {state_}, Model::kPp, pairs_, types_);
  }

  Network network_{0, false, {}};
  Labels types_;
  Labelling state_;
  std::vector<VertexPair> pairs_;
};

TEST_P(TypedPp, TheRatesAddUpToTheEdgesOfEachPairOfTypes) {
  ByTypes rates;
  for (const PairScore& score : scores())
    rates[in_order(types_[score.pair.from], types_[score.pair.to])] += score.rate;
  ByTypes edges = edges_by_types(network_);
  for (const auto& [types, rate] : rates) EXPECT_NEAR(rate, edges[types], 1e-9);
}

TEST_P(TypedPp, TheCoefficientsGiveTheRates) {
  const Coefficients found = coefficients(network_, state_, Model::kPp, types_);
  std::map<std::pair<Vertex, Group>, Propensity> thetas;
  for (const Propensity& theta : found.propensities) thetas[{theta.vertex, theta.group}] = theta;
  for (const PairScore& score : scores()) {
    const auto [u, v] = score.pair;
    double rate = 0;
    for (const auto& [r, s, lambda] : found.rates)
      rate += thetas[{u, r}].out * thetas[{v, s}].in * lambda;
    ASSERT_NEAR(!GetParam() && u == v ? rate / 2 : rate, score.rate, 1e-12);
  }
}

TEST_P(TypedPp, TheMissingEdgesAreThePairsWithARate) {
  std::set<std::pair<Vertex, Vertex>> present;
  for (const Edge& edge : network_.edges()) present.insert(in_order(edge.from, edge.to));
  std::vector<double> expected;
  for (const PairScore& score : scores()) {
    const auto [u, v] = score.pair;
    if (u != v && score.rate > 0 && present.count({u, v}) == 0) expected.push_back(score.rate);
  }
  std::sort(expected.begin(), expected.end(), std::greater<>());
  for (const std::size_t count : {20, 5000}) {
    const MissingEdges found = missing_edges(network_, {state_}, Model::kPp, count, types_);
    ASSERT_EQ(found.pairs.size(), std::min(count, expected.size()));
    for (std::size_t i = 0; i < found.pairs.size(); ++i)
      ASSERT_NEAR(found.pairs[i].rate, expected[i], 1e-12);
  }
}

TEST_P(TypedPp, ADrawKeepsTheEdgesOfEachPairOfTypes) {
  EXPECT_EQ(edges_by_types(simulate(network_, state_, Model::kPp, 1, types_).planted.network),
            edges_by_types(network_));
}

TEST_P(TypedPp, RefusesTypesThatDoNotFit) {
  std::swap(types_[0], types_[1]);
  EXPECT_THROW(scores(), std::invalid_argument);
  types_.pop_back();
  EXPECT_THROW(scores(), std::invalid_argument);
  EXPECT_THROW(simulate(network_, state_, Model::kPp, 1, types_), std::invalid_argument);
}

INSTANTIATE_TEST_SUITE_P(DirectedOrNot, TypedPp, testing::Bool());

}  // namespace
}  // namespace igraphsbm::test
