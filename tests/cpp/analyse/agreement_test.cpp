#include "analyse/agreement.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace igraphsbm::test {
namespace {

TEST(Agreement, IsOneForTheSameGroupsUnderAnyLabels) {
  EXPECT_EQ(adjusted_rand_index({0, 0, 1, 2}, {5, 5, 0, 3}), 1);
  EXPECT_EQ(adjusted_rand_index({0, 0, 0}, {0, 0, 0}), 1);
  EXPECT_EQ(adjusted_rand_index({0, 1, 2}, {2, 1, 0}), 1);
  EXPECT_EQ(adjusted_rand_index({}, {}), 1);
}

TEST(Agreement, MatchesAWorkedCase) {
  // Of 15 pairs, 6 are together in the first, 3 in the second, and 2 in both.
  EXPECT_DOUBLE_EQ(adjusted_rand_index({0, 0, 0, 1, 1, 1}, {0, 0, 1, 1, 2, 2}), 0.8 / 3.3);
}

TEST(Agreement, IsZeroInTheMeanOverAllShuffles) {
  Labels shuffled{0, 0, 0, 1, 1, 2};
  double sum = 0;
  do {
    sum += adjusted_rand_index({0, 0, 1, 1, 1, 1}, shuffled);
  } while (std::next_permutation(shuffled.begin(), shuffled.end()));
  EXPECT_NEAR(sum, 0, 1e-12);
}

}  // namespace
}  // namespace igraphsbm::test
