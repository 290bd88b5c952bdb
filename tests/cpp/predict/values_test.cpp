#include <gtest/gtest.h>

#include <cmath>
#include <tuple>

#include "predict/block_values.h"
#include "predict/expected_values.h"

namespace igraphsbm::test {
namespace {

constexpr int kCopies = 20;

// Vertices 0 and 1, 2 and 3, and 4 and 5 are groups. Edges run within the first, from the second to
// the first, and from the second to the third.
const Labelling kThreeGroups{{0, 0, 1, 1, 2, 2}, {}, {{0, 0, 1}}};

// Each of the three block pairs has its own level, with 1 added to every other edge.
Network three_blocks(Family family, const std::vector<double>& levels, bool directed = false) {
  const std::vector<Edge> kinds{{0, 1}, {2, 0}, {3, 4}};
  std::vector<Edge> edges;
  std::vector<double> values;
  for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
    for (int copy = 0; copy < kCopies; ++copy) {
      edges.push_back(kinds[kind]);
      values.push_back(levels[kind] + copy % 2);
    }
  }
  Network network(6, directed, edges);
  network.add_column({values, family});
  return network;
}

double shrunk(double mean, double overall) { return (kCopies * mean + overall) / (kCopies + 1); }

TEST(BlockValues, GivesTheMomentsOfEachLevel) {
  for (const bool directed : {false, true}) {
    const Network network = three_blocks(Family::kRank, {0, 10, 50}, directed);
    const auto bottom = block_moments(network, kThreeGroups, 0, network.columns()[0]);
    ASSERT_EQ(bottom.size(), 3U);
    EXPECT_EQ(std::tie(bottom[1].from, bottom[1].to), std::tuple(directed, !directed));
    EXPECT_EQ(bottom[1].edges, kCopies);
    EXPECT_DOUBLE_EQ(bottom[1].mean, 10.5);
    EXPECT_DOUBLE_EQ(bottom[1].spread, std::sqrt(5.0 / 19));
    const auto top = block_moments(network, kThreeGroups, 1, network.columns()[0]);
    ASSERT_EQ(top.size(), 2U);
    EXPECT_DOUBLE_EQ(top[0].mean, 5.5);
    EXPECT_THROW(block_moments(network, kThreeGroups, 2, network.columns()[0]),
                 std::invalid_argument);
  }
}

TEST(BlockValues, HoldsHugeValuesAndSingleEdges) {
  Network network(3, false, {{0, 1}, {0, 1}, {1, 2}});
  network.add_column({{1e308, 1.6e308, 0}, Family::kRank});
  const auto blocks = block_moments(network, {{0, 0, 1}, {}, {}}, 0, network.columns()[0]);
  EXPECT_DOUBLE_EQ(blocks[0].mean, 1.3e308);
  EXPECT_NEAR(blocks[0].spread, 0.6e308 / std::sqrt(2), 1e294);
  EXPECT_EQ(blocks[1].mean, 0);
  EXPECT_TRUE(std::isnan(blocks[1].spread));
}

TEST(BlockValues, CountsCategoriesByWeightAndByEdgeLabels) {
  Network network(3, false, {{0, 1, 4}, {0, 1, 2}, {1, 2, 1}, {0, 2, 3}});
  network.add_layers({{7, -1, 7, 7}, Family::kCategorical});
  EXPECT_EQ(distinct_values(network.layers()), (std::vector<double>{-1, 7}));
  const Labelling overlapping{{0, 0, 1}, {0, 0, 0, 0, 1, 1, 0, 0}, {}};
  std::vector<std::tuple<Group, Group, Group, Count>> rows;
  for (const auto& [r, s, c, edges] : block_categories(network, overlapping, 0, network.layers())) {
    rows.emplace_back(r, s, c, edges);
  }
  EXPECT_EQ(rows, (decltype(rows){{0, 0, 0, 2}, {0, 0, 1, 7}, {1, 1, 1, 1}}));
}

TEST(ExpectedValues, ShrinkEachClassToTheColumn) {
  const Network network = three_blocks(Family::kNormal, {0, 10, 50});
  const std::vector<VertexPair> pairs{{1, 1}, {1, 3}, {5, 2}, {0, 4}};
  const ExpectedValues general = expected_values(network, {kThreeGroups}, Model::kDc, 0, pairs);
  EXPECT_NEAR(general.at(0), shrunk(0.5, 20.5), 1e-12);
  EXPECT_NEAR(general.at(1), shrunk(10.5, 20.5), 1e-12);
  // Vertex 5 has no edge, and so no rate.
  EXPECT_NEAR(general.at(2), shrunk(50.5, 20.5), 1e-12);
  EXPECT_NEAR(general.at(3), 20.5, 1e-12);

  const Labelling flat{kThreeGroups.membership, {}, {}};
  const ExpectedValues planted = expected_values(network, {flat}, Model::kPp, 0, pairs);
  EXPECT_NEAR(planted.at(0), general.at(0), 1e-12);
  EXPECT_NEAR(planted.at(3), (40 * 30.5 + 20.5) / 41, 1e-12);

  const Labelling one_group{Labels(6, 0), {}, {}};
  EXPECT_NEAR(expected_values(network, {flat, one_group}, Model::kDc, 0, pairs).at(0),
              (general.at(0) + 20.5) / 2, 1e-12);
}

TEST(ExpectedValues, AreTheColumnsMeanWhereItIsPooled) {
  const Network network = three_blocks(Family::kNormal, {0, 0, 0.03});
  EXPECT_NEAR(expected_values(network, {kThreeGroups}, Model::kDc, 0, {{3, 4}}).at(0), 0.51, 1e-12);
}

TEST(ExpectedValues, WeighOverlappingLabelsByTheirRates) {
  Network network(2, false, {{0, 1, 30}, {0, 1, 10}});
  network.add_column({{-1, 1}, Family::kCategorical});
  const ExpectedValues signs =
      expected_values(network, {{{0, 0}, {0, 0, 1, 1}, {}}}, Model::kDco, 0, {{0, 1}});
  ASSERT_EQ(signs.width, 2U);
  EXPECT_NEAR(signs.at(0, 1), 0.75 * 0.25 / 31 + 0.25 * 10.25 / 11, 1e-12);
  EXPECT_NEAR(signs.at(0, 0) + signs.at(0, 1), 1, 1e-12);
}

TEST(ExpectedValues, GiveEachIndependentLayerItsShareOfTheRate) {
  // In one group, a layer's rate is k_i k_j / 2E.
  Network network(4, false, {{0, 1}, {1, 2}, {0, 1, 3}});
  network.add_layers({{0, 0, 1}, Family::kCategorical});
  const ExpectedValues layers =
      expected_values(network, {{Labels(4, 0), {}, {}}}, Model::kDcl, 0, {{0, 1}, {0, 2}, {0, 3}});
  EXPECT_NEAR(layers.at(0, 1), 1.5 / (0.5 + 1.5), 1e-12);
  EXPECT_EQ(layers.at(1, 1), 0);
  EXPECT_NEAR(layers.at(2, 1), 0.6, 1e-12);
}

TEST(ExpectedValues, RefuseBadInput) {
  const Network network = three_blocks(Family::kRank, {0, 1, 2});
  EXPECT_THROW(expected_values(network, {kThreeGroups}, Model::kDc, 1, {}), std::invalid_argument);
  EXPECT_THROW(expected_values(network, {}, Model::kDc, 0, {}), std::invalid_argument);
  EXPECT_THROW(expected_values(network, {kThreeGroups}, Model::kDc, 0, {{0, 6}}),
               std::invalid_argument);
}

}  // namespace
}  // namespace igraphsbm::test
