// The tracked length of each state with edge values, against a fresh one.
#include <gtest/gtest.h>

#include "model/value_length.h"
#include "state/overlap/move_journal.h"
#include "support/communities.h"
#include "support/random_moves.h"
#include "support/random_values.h"

namespace igraphsbm::test {
namespace {

using Families = std::vector<Family>;

std::vector<Families> every_family_and_some_together() {
  std::vector<Families> all;
  all.reserve(kFamilies.size() + 2);
  for (const FamilyTraits& traits : kFamilies) all.push_back({traits.family});
  all.push_back({Family::kCategorical, Family::kCategorical});
  all.push_back({Family::kRank, Family::kCategorical, Family::kPoisson});
  return all;
}

std::string name_of(const testing::TestParamInfo<Families>& test) {
  std::string name;
  for (const Family family : test.param)
    name += std::string(name.empty() ? "" : "_") + traits_of(family).name;
  return name;
}

class TrackedValues : public testing::TestWithParam<Families> {
 protected:
  // After every move at first, and then once more after a long run.
  template <class Step, class Error>
  static void expect_tracking(const Step& step, const Error& error) {
    for (int move = 0; move < 150; ++move) {
      step();
      ASSERT_NEAR(error(), 0, 1e-8) << "move " << move;
    }
    for (int move = 0; move < 10'000; ++move) step();
    EXPECT_NEAR(error(), 0, 1e-7);
  }

  Network network(bool directed) {
    return random_valued_multigraph(10, 90, directed, GetParam(), random_);
  }
  // The groups that the values follow, so that the walk leads from one code to the other.
  static Labelling by_thirds() { return {{0, 1, 2, 0, 1, 2, 0, 1, 2, 0}, {}, {{0, 0, 1}}}; }

  Random random_{1};
};

INSTANTIATE_TEST_SUITE_P(Families, TrackedValues,
                         testing::ValuesIn(every_family_and_some_together()), name_of);

TEST_P(TrackedValues, InAPartition) {
  for (const bool directed : {false, true}) {
    const Network valued = network(directed);
    const Objective objective{directed ? Model::kNdc : Model::kDc, Encoding::kExact};
    const ValueProblem values(valued);
    PlainProblem problem(valued, objective);
    problem.follow(&values);
    Partition partition(problem, by_thirds().membership, by_thirds().parents);
    NodeMove move;
    expect_tracking([&] { EXPECT_NEAR(make_random_move(partition, move, random_), 0, 1e-8); },
                    [&] {
                      const Labelling state =
                          without_gaps(partition.labels(), partition.hierarchy().parents());
                      return partition.length() + problem.pooled_length() -
                             description_length(valued, state, objective).total();
                    });
  }
}

TEST_P(TrackedValues, WhenForcedToBeByPair) {
  const Network valued = network(false);
  const ValueProblem values(valued, {0});
  PlainProblem problem(valued, {});
  problem.follow(&values);
  Partition partition(problem, random_labels(10, 5, random_), {});
  NodeMove move;
  expect_tracking([&] { make_random_move(partition, move, random_); },
                  [&] {
                    const Labelling state = without_gaps(partition.labels(), {});
                    const Terms terms = description_length(valued, state, {});
                    const ColumnLength first = column_lengths(valued, state, Model::kDc)[0];
                    return partition.length() -
                           (terms.total() - terms.values + first.by_pair - first.pooled);
                  });
}

TEST_P(TrackedValues, WithOverlap) {
  for (const bool directed : {false, true}) {
    const Network valued = network(directed);
    const OverlapProblem problem(valued, {directed ? Model::kDc : Model::kNdc, Encoding::kExact});
    OverlapState state(problem, by_thirds());
    HalfEdgeMove bundle;
    expect_tracking(
        [&] {
          gather_at_random(state, bundle, 0.4, random_);
          state.move(bundle, any_target(state, bundle, random_));
        },
        [&] { return state.length() + problem.pooled_length() - fresh_length(state); });
  }
}

TEST_P(TrackedValues, UnderPp) {
  for (const bool directed : {false, true}) {
    const Network valued = network(directed);
    CommunityWalk walk(valued, by_thirds().membership);
    expect_tracking(
        [&] {
          const double before = walk.state().length();
          const double price = walk.step(random_, 0.1);
          EXPECT_NEAR(walk.state().length() - before, price, 1e-8);
        },
        [&] { return walk.state().length() - walk.fresh_length(); });
  }
}

TEST_P(TrackedValues, UnderPpOnSetsOfVertices) {
  const Network valued = network(true);
  const ValueProblem values(valued, {0});
  const Graph graph(valued);
  const CommunityProblem vertices(graph, &values);
  const Labels sets{0, 1, 2, 0, 3, 4, 4, 1, 5, 0};
  const Graph coarse = graph.quotient(sets, 6);
  const CommunityProblem problem(coarse, vertices, sets);
  Communities state(problem, {0, 1, 2, 1, 2, 2});
  CommunityMove move;
  expect_tracking(
      [&] {
        state.gather(move, random_.below(6));
        const Group target = random_.pick(state.labels());
        state.move(move, target == move.source() ? state.vacant() : target);
      },
      [&] {
        return state.length() - Communities(vertices, compose(sets, state.labels())).length();
      });
}

TEST(ValueProblem, SumsAreRestoredExactly) {
  Random random(2);
  const Network network = random_valued_multigraph(10, 500, false, {Family::kLognormal}, random);
  const ValueProblem values(network);
  ValueSums total;
  for (std::size_t e = 0; e < 500; ++e) {
    values.for_each_bin(e, [&](Bin, const ValueSums& sums) { total += sums; });
  }
  ASSERT_NEAR(total.total.square, 500, 1e-6);
  for (std::size_t e = 0; e < 500; ++e) {
    values.for_each_bin(e * 7 % 500, [&](Bin, const ValueSums& sums) { total = total - sums; });
  }
  EXPECT_TRUE(total.is_zero());
}

}  // namespace
}  // namespace igraphsbm::test
