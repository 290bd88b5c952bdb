#include "analyse/dendrogram.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "model/summary.h"
#include "support/given_fits.h"
#include "support/random_states.h"
#include "util/unions.h"

namespace igraphsbm::test {
namespace {

// As igraph cuts, in compact labels.
Labels cut_to(const std::vector<DendrogramJoin>& merges, Group clusters) {
  const auto vertices = static_cast<Vertex>(merges.size()) + 1;
  Unions unions(2 * vertices);
  for (Group step = 0; step < vertices - clusters; ++step) {
    unions.merge(merges[step].left, vertices + step);
    unions.merge(merges[step].right, vertices + step);
  }
  return compacted(unions.current(identity_labels(vertices)));
}

void expect_cuts_give_levels(const Fit& fit) {
  const Labelling& labelling = fit.result.labelling;
  const std::vector<DendrogramJoin> merges = binary_merges(fit);
  ASSERT_EQ(merges.size() + 1, labelling.membership.size());
  for (int level = 0; level <= static_cast<int>(labelling.parents.size()); ++level) {
    const Labels groups = compacted(membership_at(labelling, level));
    EXPECT_EQ(cut_to(merges, label_count(groups)), groups);
    const auto is_above = [&](const DendrogramJoin& merge) { return merge.level > level; };
    EXPECT_EQ(merges.end() - std::find_if(merges.begin(), merges.end(), is_above),
              label_count(groups) - 1);
  }
}

TEST(Dendrogram, ACutAtALevelsNumberOfGroupsGivesThatLevel) {
  Random random(1);
  for (int round = 0; round < 40; ++round) {
    const Network network = random_multigraph(60, 10 + 5 * round, round % 4 < 2, random);
    // With overlap, many of these groups are dominant nowhere.
    expect_cuts_give_levels(
        given_fit(network, random_labelling(network, 2 + 2 * round, round % 2 == 1, random)));
  }
}

TEST(Dendrogram, ACutBetweenLevelsJoinsRelatedGroups) {
  // The tiles are numbered by lot, and the level above them has two rings in each group.
  Random random(1);
  Labels numbers = identity_labels(32);
  random.shuffle(numbers);
  const Labels parents = compose(inverse(numbers), runs_of(16, 32));
  const Fit fit =
      given_fit(tied_rings(4, 40).data(), {compose(runs_of(5, 160), numbers), {}, {parents}});
  EXPECT_EQ(cut_to(binary_merges(fit), 4), runs_of(40, 160));
}

TEST(Dendrogram, TypesStayApartForAsLongAsTheyCan) {
  Table table = tied_rings(2, 40);
  for (Vertex v = 0; v < 80; ++v) table.sides.push_back(v / 10 % 2);
  const Fit fit = given_fit(table.data(), {runs_of(10, 80), {}, {}});
  EXPECT_EQ(cut_to(binary_merges(fit), 2), table.sides);
}

TEST(Dendrogram, TheMergesOfAGroupAreBalanced) {
  constexpr Vertex kVertices = 1000;
  std::vector<int> heights(kVertices);
  const Fit fit = given_fit({kVertices, false, {}}, {Labels(kVertices, 0), {}, {}});
  for (const DendrogramJoin& merge : binary_merges(fit))
    heights.push_back(1 + std::max(heights.at(merge.left), heights.at(merge.right)));
  EXPECT_EQ(heights.size(), 2U * kVertices - 1);
  EXPECT_EQ(heights.back(), 10);
}

TEST(Dendrogram, NothingIsMergedBelowTwoVertices) {
  EXPECT_TRUE(binary_merges(given_fit({0, false, {}}, {})).empty());
  EXPECT_TRUE(binary_merges(given_fit({1, false, {}}, {{0}, {}, {}})).empty());
}

}  // namespace
}  // namespace igraphsbm::test
