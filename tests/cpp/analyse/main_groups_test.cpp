#include "analyse/main_groups.h"

#include <gtest/gtest.h>

#include <stdexcept>

#include "model/description_length.h"
#include "support/given_fits.h"
#include "support/planted.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

Labels main_labels(const Fit& fit, std::optional<Group> groups = {}) {
  return compacted(main_groups(fit, groups).fit.result.labelling.membership);
}

Fit tiled_rings() { return given_fit(tied_rings(3, 40).data(), {runs_of(8, 120), {}, {}}); }

TEST(MainGroups, TilesMergeIntoWhatTheyTile) {
  const Fit fit = tiled_rings();
  const FitResult main = main_groups(fit, {}).fit.result;
  EXPECT_EQ(compacted(main.labelling.membership), runs_of(40, 120));
  EXPECT_EQ(main.model, fit.result.model);
  EXPECT_DOUBLE_EQ(
      main.length(),
      description_length(fit.network(), main.labelling, {main.model, main.encoding}).total());
}

TEST(MainGroups, ABlockModelKeepsItsGroupsAndItsHierarchy) {
  // Merging would join the groups two by two.
  Random random(1);
  const Table table = filled({80}, random, [](const TableRow& row) {
    if (row.from == row.to || row.from / 40 != row.to / 40) return 0.0;
    return row.from / 20 == row.to / 20 ? 0.6 : 0.15;
  });
  const Fit fit = given_fit(table.data(), {runs_of(20, 80), {}, {{0, 0, 1, 1}}});
  const Labelling main = main_groups(fit, {}).fit.result.labelling;
  EXPECT_EQ(main.membership, runs_of(20, 80));
  EXPECT_EQ(main.parents, fit.result.labelling.parents);
}

TEST(MainGroups, ClassesOfDegreeAreOneGroup) {
  for (const bool directed : {false, true}) {
    const Fit found =
        fit(data_of(random_with_hubs(300, 2000, directed, 1)), request_for(Model::kNdc));
    ASSERT_GT(label_count(found.result.labelling.membership), 1);
    EXPECT_EQ(label_count(main_labels(found)), 1) << "directed: " << directed;
  }
}

TEST(MainGroups, CampsThatOnlyTheLabelsShowAreMergedByThem) {
  Random random(1);
  Table table = labelled(filled_evenly({60}, 0.4, random), 2);
  for (TableRow& row : table.rows) row.label = row.from / 30 == row.to / 30 ? 1 : 0;
  EXPECT_EQ(main_labels(given_fit(table.data(), {runs_of(10, 60), {}, {}}), 2), runs_of(30, 60));
}

TEST(MainGroups, AGivenNumberMergesWholeGroups) {
  Random random(1);
  for (int round = 0; round < 8; ++round) {
    const Network network = random_multigraph(30, 80, round % 4 < 2, random);
    const Fit fit = given_fit(network, random_labelling(network, 12, round % 2 == 1, random));
    const auto of_ends = [&](const Labelling& labelling) {
      Labels labels(network.half_edge_count());
      for (std::size_t h = 0; h < labels.size(); ++h) labels[h] = labelling.label_of(network, h);
      return labels;
    };
    Labelling finer = fit.result.labelling;
    for (Group groups = group_count(network, finer); groups > 0; --groups) {
      const Labelling merged = main_groups(fit, groups).fit.result.labelling;
      EXPECT_EQ(group_count(network, merged), groups);
      EXPECT_TRUE(refines(of_ends(finer), of_ends(merged)));
      finer = merged;
    }
  }
}

TEST(MainGroups, AnOverlappingFitOfAFullMatrixKeepsGroupsThatAreDominantNowhere) {
  Random random(1);
  const Table table = labelled(filled_evenly({6}, 1, random), 2);
  const Fit fit = given_fit(table.data(), {Labels(6), runs_of(3, 30), {}});
  for (Group groups = 1; groups <= 10; ++groups)
    EXPECT_EQ(group_count(fit.network(), main_groups(fit, groups).fit.result.labelling), groups);
}

TEST(MainGroups, NeverMixTypes) {
  Table table = tied_rings(3, 40);
  for (Vertex v = 0; v < 120; ++v) table.sides.push_back(v % 40 < 16 ? 2 : 7);
  const Fit fit = given_fit(table.data(), {runs_of(8, 120), {}, {}});
  EXPECT_TRUE(refines(main_labels(fit), table.sides));
  EXPECT_EQ(main_labels(fit, 2), compacted(table.sides));
  EXPECT_THROW(main_groups(fit, 1), std::invalid_argument);
}

TEST(MainGroups, WithNoTimeLeftThereIsStillAnAnswer) {
  const FitResult main = main_groups(tiled_rings(), {}, {1, 0}).fit.result;
  EXPECT_TRUE(main.timed_out);
  EXPECT_EQ(compacted(main.labelling.membership), runs_of(40, 120));
}

}  // namespace
}  // namespace igraphsbm::test
