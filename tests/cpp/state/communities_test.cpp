#include "support/communities.h"

#include <gtest/gtest.h>

#include <tuple>

#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

// Whether the network is directed, and its largest weight.
class TrackedCommunities : public testing::TestWithParam<std::tuple<bool, Count>> {
 protected:
  Random random_{1};
  const Network network_ =
      random_multigraph(30, 90, std::get<0>(GetParam()), random_, std::get<1>(GetParam()));
  const double tolerance_ = 1e-8 + 1e-13 * static_cast<double>(network_.total_weight());
};

INSTANTIATE_TEST_SUITE_P(Weights, TrackedCommunities,
                         testing::Combine(testing::Bool(),
                                          testing::Values(Count{1}, Count{5}, Count{100'000},
                                                          Count{20'000'000'000})));

TEST_P(TrackedCommunities, AgreeWithAFreshCountAfterEveryMove) {
  CommunityWalk walk(network_, random_labels(network_.vertex_count(), 40, random_));
  const Communities& state = walk.state();
  double before = walk.fresh_length();
  Group fewest = state.group_count();
  for (int move = 0; move < 6000; ++move) {
    // In turn, the groups break up and shrink in number to one.
    const double price = walk.step(random_, move % 2000 < 200 ? 0.6 : 0);
    const double after = walk.fresh_length();
    ASSERT_NEAR(price, after - before, tolerance_) << "move " << move;
    ASSERT_NEAR(state.length(), after, tolerance_) << "move " << move;
    ASSERT_EQ(state.group_count(), label_count(compacted(state.labels())));
    ASSERT_EQ(state.sparse_count(), sparse_groups(network_, state.labels()));
    ASSERT_EQ(state.group(state.vacant()).size, 0);
    fewest = std::min(fewest, state.group_count());
    before = after;
  }
  EXPECT_EQ(fewest, 1);
}

TEST_P(TrackedCommunities, DoNotDriftOverALongRun) {
  CommunityWalk walk(network_, identity_labels(network_.vertex_count()));
  for (int move = 0; move < 300'000; ++move) walk.step(random_);
  EXPECT_NEAR(walk.state().length(), walk.fresh_length(), tolerance_);
}

TEST_P(TrackedCommunities, HaveTheSameLengthOnSetsOfVertices) {
  const Labels sets = compacted(random_labels(network_.vertex_count(), 12, random_));
  const Graph graph(network_);
  const Graph coarse = graph.quotient(sets, label_count(sets));
  const CommunityProblem problem(coarse, CommunityProblem(graph), sets);
  const Labels groups = random_labels(coarse.node_count(), 4, random_);
  EXPECT_NEAR(Communities(problem, groups).length(),
              CommunityWalk(network_, compose(sets, groups)).fresh_length(), tolerance_);
}

}  // namespace
}  // namespace igraphsbm::test
