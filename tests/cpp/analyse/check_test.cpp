#include "analyse/check.h"

#include <gtest/gtest.h>

#include "support/given_fits.h"
#include "support/planted.h"

namespace igraphsbm::test {
namespace {

std::vector<Statistic> statistics_in(const Check& check) {
  std::vector<Statistic> names;
  names.reserve(check.rows.size());
  for (const Comparison& row : check.rows) names.push_back(row.statistic);
  return names;
}

// Of ten graphs with three groups of 16, each from draw(random).
template <class Draw>
int passing_draws(const char* edge_model, const Draw& draw) {
  Random random(1);
  int passed = 0;
  for (int round = 0; round < 10; ++round) {
    const Fit fit = given_fit(draw(random).data(), {runs_of(16, 48), {}, {}}, edge_model);
    passed += check_fit(fit, 1).passes() ? 1 : 0;
  }
  return passed;
}

TEST(Check, BlockModelsPass) {
  for (const Table& empty : {Table{48}, Table{48, true}, Table{48, false, {}, 2}}) {
    EXPECT_GE(
        passing_draws("ties", [&](Random& r) { return tossed_blocks(empty, 16, 0.4, 0.05, r); }),
        9);
  }
}

TEST(Check, BlockModelsPassWhenNoPairIsInTwoLayers) {
  const auto draw = [](Random& random) {
    Table table = tossed_blocks({48}, 16, 0.6, 0.05, random);
    table.layers = 3;
    for (TableRow& row : table.rows) row.layer = random.below(3);
    return table;
  };
  EXPECT_GE(passing_draws("ties", draw), 9);
}

TEST(Check, RingsFailByTheirTriangles) {
  const Check check = check_fit(given_fit(tied_rings(2, 50).data(), {runs_of(50, 100), {}, {}}), 1);
  EXPECT_FALSE(check.passes());
  const Comparison& row = check.rows.at(kTransitivity);
  EXPECT_GT(row.observed, 3 * row.expected);
  EXPECT_NEAR(row.z, (row.observed - row.expected) / row.sd, 1e-9);
}

TEST(Check, TwoModesFailByTheirFourCyclesAlone) {
  Table table{80};
  table.sides = runs_of(40, 80);
  for (Vertex v = 0; v < 40; ++v) {
    for (Vertex step = 0; step < 4; ++step) table.rows.push_back({v, 40 + (v + step) % 40});
  }
  const Check check = check_fit(given_fit(table.data(), {table.sides, {}, {}}), 1);
  EXPECT_FALSE(check.passes());
  EXPECT_EQ(check.rows.at(kTransitivity).z, 0);
}

TEST(Check, TooFewCyclesAreNoFailure) {
  Random random(1);
  const Table table = tossed_blocks({40}, 20, 0, 0.3, random);
  const Check check = check_fit(given_fit(table.data(), {Labels(40), {}, {}}), 1);
  EXPECT_LT(check.rows.at(kTransitivity).z, -kUsualZ);
  EXPECT_TRUE((Check{{check.rows[kTransitivity], {kFourCycles, 0, 9, 1, -9}}}.passes()));
}

TEST(Check, ShowsOnlyWhatTheModelLeavesOpen) {
  const auto shown = [](const Network& network, Model model) {
    return statistics_in(
        check_fit(given_fit(data_of(network), {Labels(3), {}, {}}, "multigraph", model), 1));
  };
  const std::vector<Statistic> always{kTransitivity, kFourCycles, kDegreeCorrelation,
                                      kMeanDistance};
  const auto with = [&](Statistic statistic) {
    std::vector<Statistic> all = always;
    all.push_back(statistic);
    return all;
  };
  EXPECT_EQ(shown({3, false, {{0, 1}}}, Model::kDc), always);
  EXPECT_EQ(shown({3, true, {{0, 1}}}, Model::kDc), with(kReciprocity));
  EXPECT_EQ(shown({3, false, {{0, 1, 2}}}, Model::kDc), with(kRepeats));
  EXPECT_EQ(shown({3, false, {{0, 1}}}, Model::kNdc), with(kDegreeSpread));
  EXPECT_TRUE(shown({3, false, {}}, Model::kDc).empty());
}

TEST(Check, SeesHubsThatAModelWithoutDegreeCorrectionMisses) {
  const Data hubs = data_of(random_with_hubs(100, 300, false, 1));
  const Check check = check_fit(given_fit(hubs, {Labels(100), {}, {}}, "ties", Model::kNdc), 1);
  EXPECT_EQ(check.rows.back().statistic, kDegreeSpread);
  EXPECT_GT(check.rows.back().z, kUsualZ);
}

TEST(Check, TheVerdictAloneIsThatOfTheWholeCheck) {
  for (const Vertex tile : {1, 2, 5, 30}) {
    const Fit fit = given_fit(tied_rings(2, 30).data(), {runs_of(tile, 60), {}, {}});
    const Outline outline(fit);
    EXPECT_EQ(check_cycles(outline, outline.groups(), 1, {}).passes(), check_fit(fit, 1).passes())
        << tile;
  }
}

}  // namespace
}  // namespace igraphsbm::test
