#include "analyse/outline.h"

#include <gtest/gtest.h>

#include <set>

#include "support/given_fits.h"

namespace igraphsbm::test {
namespace {

// Every pair has a weight. Those within a run of 12 vertices differ from the others by `shift`.
Fit fit_of_full_matrix(double shift) {
  Random random(1);
  Table table = filled_evenly({36}, 1, random);
  for (TableRow& row : table.rows)
    row.weight = 5 + random.uniform() + (row.from / 12 == row.to / 12 ? shift : 0);
  return given_fit(table.data(), {runs_of(12, 36), {}, {}}, "ties+dense", Model::kNdc);
}

TEST(Outline, AFullMatrixKeepsItsClosestTiesWhetherTheseAreHighOrLow) {
  for (const double shift : {2.0, -2.0}) {
    const Outline outline(fit_of_full_matrix(shift));
    EXPECT_TRUE(outline.holds_strong_ties());
    EXPECT_EQ(linked_vertices(36, outline.network().edges()).size(), 36U);
    for (const Edge& edge : outline.network().edges()) EXPECT_EQ(edge.from / 12, edge.to / 12);
  }
}

TEST(Outline, AFullMatrixOfBareTiesKeepsThemAll) {
  Random random(1);
  const Table table = tossed_blocks({30}, 10, 0.9, 0.4, random);
  const Outline outline(
      given_fit(table.data(), {runs_of(10, 30), {}, {}}, "ties+dense", Model::kNdc));
  EXPECT_EQ(outline.network().edges().size(), table.rows.size());
}

TEST(Outline, ManyRepeatsOfAFewPairsAreNoFullMatrix) {
  const Table pair = labelled({4, false, std::vector<TableRow>(20, {0, 1})}, 2);
  EXPECT_FALSE(Outline(given_fit(pair.data(), {Labels(4), {}, {}})).holds_strong_ties());
}

TEST(Outline, OnlyLabelsThatFollowTheGroupsMakeKinds) {
  Random random(1);
  Table table = labelled(filled_evenly({40}, 0.3, random), 2);
  const Labelling camps{runs_of(20, 40), {}, {}};
  EXPECT_EQ(Outline(given_fit(table.data(), camps)).kind_count(), 1);

  for (TableRow& row : table.rows) row.label = row.from / 20 == row.to / 20 ? 1 : 0;
  const Outline outline(given_fit(table.data(), camps));
  std::set<std::pair<int, Group>> kinds_of_labels;
  for (std::size_t h = 0; h < outline.network().half_edge_count(); ++h)
    kinds_of_labels.emplace(table.rows[h / 2].label, outline.kind_of(h));
  EXPECT_EQ(outline.kind_count(), 2);
  EXPECT_EQ(kinds_of_labels.size(), 2U);
}

TEST(Outline, TypesAreModesOnlyIfNoEdgeLiesWithinOne) {
  Table table{4, false, {{0, 2}, {3, 1}}, 0, 0, {}, {0, 0, 1, 1}};
  const Labelling sides{table.sides, {}, {}};
  EXPECT_TRUE(Outline(given_fit(table.data(), sides)).has_sides());
  table.rows.push_back({0, 1});
  EXPECT_FALSE(Outline(given_fit(table.data(), sides)).has_sides());
}

}  // namespace
}  // namespace igraphsbm::test
