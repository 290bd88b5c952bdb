#include "analyse/bottleneck.h"

#include <gtest/gtest.h>

#include "support/given_fits.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

// Rings of 40 vertices, in tiles of five.
class Bottlenecks : public ::testing::TestWithParam<Group> {
 protected:
  const Group rings_ = GetParam();
  const Group tiles_ = 8 * rings_;
  const Outline outline_{
      given_fit(tied_rings(rings_, 40).data(), {runs_of(5, 40 * rings_), {}, {}})};
  const EndTable table_{outline_, outline_.groups()};
  Bottleneck stages_{table_};
  Control control_;
};

TEST_P(Bottlenecks, EachStageJoinsTwoGroupsOfTheOneBefore) {
  stages_.merge_within(Labels(tiles_, 0), control_);
  EXPECT_EQ(stages_.merged_to(tiles_), identity_labels(tiles_));
  for (Group groups = 1; groups < tiles_; ++groups) {
    EXPECT_EQ(label_count(stages_.merged_to(groups)), groups);
    EXPECT_TRUE(refines(stages_.merged_to(groups + 1), stages_.merged_to(groups)));
  }
}

TEST_P(Bottlenecks, TheBestStageIsTheRingsAndHasTheInformationThatItClaims) {
  stages_.merge_within(Labels(tiles_, 0), control_);
  const Bottleneck::Stage& best = stages_.best_stage();
  const Labels merged = stages_.merged_to(best.groups);
  EXPECT_EQ(merged, runs_of(8, tiles_));
  EXPECT_NEAR(best.information.utility, table_.merged(merged).information().utility, 1e-12);
  EXPECT_NEAR(best.information.told, table_.merged(merged).information().told, 1e-12);
}

TEST_P(Bottlenecks, ClassesAreKeptApartUntilTheyAreWidened) {
  Random random(1);
  const Labels classes = compacted(random_labels(tiles_, 4, random));
  stages_.merge_within(classes, control_);
  ASSERT_EQ(static_cast<Group>(stages_.merges().size()), tiles_ - 4);
  stages_.merge_within(compose(classes, {0, 1, 0, 1}), control_);
  ASSERT_EQ(static_cast<Group>(stages_.merges().size()), tiles_ - 2);
  EXPECT_EQ(stages_.merged_to(4), classes);
  EXPECT_EQ(stages_.merged_to(2), compose(classes, {0, 1, 0, 1}));
}

TEST_P(Bottlenecks, CanBeInterrupted) {
  Control stopped([](const Progress& /*progress*/) { return false; });
  EXPECT_THROW(stages_.merge_within(Labels(tiles_, 0), stopped), Interrupted);
}

// With few groups every pair is priced, and with many a shortlist.
INSTANTIATE_TEST_SUITE_P(Rings, Bottlenecks, ::testing::Values(3, 12));

TEST(Bottleneck, JoinsGroupsThatShareNeighboursButNoEdge) {
  Random random(1);
  // Runs of 40 vertices are tied in pairs, and never within themselves.
  const Table table = filled({160}, random, [](const TableRow& row) {
    return (row.from / 40 ^ row.to / 40) == 1 ? 0.5 : 0;
  });
  const Outline outline(given_fit(table.data(), {runs_of(4, 160), {}, {}}));
  Bottleneck stages(EndTable(outline, outline.groups()));
  Control control;
  stages.merge_within(Labels(40, 0), control);
  EXPECT_EQ(stages.merged_to(4), runs_of(10, 40));
}

}  // namespace
}  // namespace igraphsbm::test
