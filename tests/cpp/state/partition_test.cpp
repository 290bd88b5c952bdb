#include "state/plain/partition.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "model/description_length.h"
#include "search/local_order.h"
#include "state/plain/length.h"
#include "support/random_moves.h"
#include "support/random_states.h"
#include "support/random_values.h"

namespace igraphsbm::test {
namespace {

// Moves at the bottom and at each level above in turn, against a fresh length after every move.
void check_tracking(const Network& network, Objective objective, Group groups, int moves,
                    double tolerance, Random& random) {
  Labelling state = random_labelling(network, groups, false, random);
  const PlainProblem bottom(network, objective);
  NodeMove set;
  for (std::size_t l = 0; l <= state.parents.size(); ++l) {
    const Labelling before = state;
    PlainProblem problem = bottom;
    for (std::size_t i = 0; i < l; ++i)
      problem = problem.above(i == 0 ? before.membership : before.parents[i - 1]);
    const auto above = before.parents.begin() + static_cast<std::ptrdiff_t>(l);
    Partition partition(problem, l == 0 ? before.membership : *(above - 1),
                        Parents(above, before.parents.end()));
    const double below =
        l == 0 ? 0 : description_length(network, before, objective).total() - partition.length();
    for (int move = 0; move < moves; ++move) {
      ASSERT_NEAR(make_random_move(partition, set, random), 0, tolerance);
      const Labelling top = without_gaps(partition.labels(), partition.hierarchy().parents());
      (l == 0 ? state.membership : state.parents[l - 1]) = top.membership;
      state.parents.resize(l);
      state.parents.insert(state.parents.end(), top.parents.begin(), top.parents.end());
      ASSERT_NEAR(below + partition.length(), description_length(network, state, objective).total(),
                  tolerance)
          << "level " << l << ", move " << move;
    }
  }
}

TEST(Partition, TracksItsLengthThroughMovesAtEveryLevel) {
  Random random(1);
  for (const Variant& variant : all_variants()) {
    SCOPED_TRACE(variant.name());
    for (int round = 0; round < 8; ++round) {
      const Network network = random_multigraph(5 + 4 * round, 70, variant.directed, random);
      check_tracking(network, variant.objective, 12, 60, 1e-8, random);
    }
  }
}

TEST(Partition, TracksItsLengthWithIndependentLayers) {
  Random random(4);
  for (int round = 0; round < 8; ++round) {
    const Network network = random_layered_multigraph(5 + 4 * round, 70, round % 2 == 1, random);
    check_tracking(network, {Model::kDcl, Encoding::kExact}, 12, round < 2 ? 1000 : 60, 1e-8,
                   random);
  }
}

TEST(Partition, TracksItsLengthWithManyThinLayers) {
  constexpr Objective kLayered{Model::kDcl, Encoding::kExact};
  Random random(6);
  for (const bool directed : {false, true}) {
    check_tracking(random_thin_layers(30, 150, 40, directed, random), kLayered, 12, 300, 1e-8,
                   random);
    check_tracking(random_thin_layers(600, 1500, 700, directed, random), kLayered, 300, 12, 1e-7,
                   random);
  }
}

TEST(Partition, HasTheSameLengthWithLayersInAnyOrder) {
  Random random(7);
  const Network network = random_thin_layers(60, 200, 30, true, random);
  const Labelling state = random_labelling(network, 12, false, random);
  const PlainProblem problem(network, {Model::kDcl});
  const LocalOrder order(problem, {state.membership}, Team::solo());
  EXPECT_NEAR(Partition(order.problem(), order.inward(state.membership), state.parents).length(),
              description_length(network, state, {Model::kDcl}).total(), 1e-8);
}

TEST(Partition, HasTheSameLengthWithoutTablesAndInAnyOrder) {
  Random random(5);
  for (const Variant& variant : all_variants()) {
    SCOPED_TRACE(variant.name());
    const Network network = random_multigraph(60, 200, variant.directed, random);
    const Labelling state = random_labelling(network, 12, false, random);
    const double length = description_length(network, state, variant.objective).total();
    const PlainProblem problem(network, variant.objective);
    EXPECT_NEAR(partition_length(problem, state.membership, state.parents, Team::solo()), length,
                1e-8);
    const LocalOrder order(problem, {state.membership}, Team::solo());
    const Labels inward = order.inward(state.membership);
    EXPECT_TRUE(std::is_sorted(inward.begin(), inward.end()));
    EXPECT_EQ(order.outward(inward), state.membership);
    EXPECT_NEAR(Partition(order.problem(), inward, state.parents).length(), length, 1e-8);
  }
}

TEST(Partition, TracksItsLengthWithHashedRows) {
  Random random(2);
  for (const bool directed : {false, true}) {
    check_tracking(random_multigraph(1200, 1500, directed, random), {}, 900, 12, 1e-7, random);
  }
}

TEST(Partition, TracksItsLengthAtHugeMultiplicities) {
  Random random(3);
  for (const Variant& variant : all_variants()) {
    const Network network = random_multigraph(15, 60, variant.directed, random, 9000000000);
    check_tracking(network, variant.objective, 6, 40, 0.05, random);
  }
}

}  // namespace
}  // namespace igraphsbm::test
