// The tracked length of each state on the networks of the edge models, against a fresh one.
#include <gtest/gtest.h>

#include <ostream>

#include "support/communities.h"
#include "support/random_moves.h"
#include "support/random_states.h"
#include "support/tables.h"

namespace igraphsbm::test {
namespace {

constexpr Vertex kCodedVertices = 18;

struct CodedCase {
  const char* name;
  const char* edge_model;
  Table (*draw)(Random&);
};

void PrintTo(const CodedCase& coded, std::ostream* out) { *out << coded.name; }

Table circling(Random& random) { return circling_ties(kCodedVertices, random); }
Table weighted_circling(Random& random) { return sized_weights(circling(random), random); }
Table labelled_circling(Random& random) { return labelled(circling(random), 2); }

template <bool directed>
Table sized_matrix(Random& random) {
  return sized_weights(filled_evenly({kCodedVertices, directed}, 0.9, random), random);
}

Table gapped_sides(Random& random) {
  Table table{kCodedVertices, false, {}, 0, 0, {{0, 1}, {2, 5}, {3, 4}}};
  for (Vertex v = 0; v < kCodedVertices; ++v) table.sides.push_back(v % 2);
  return filled_evenly(table, 0.5, random);
}

Table layered_loops(Random& random) {
  return filled({kCodedVertices, true, {}, 3}, random,
                [](const TableRow& row) { return row.from % 3 == row.to % 3 ? 0.6 : 0.05; });
}

Table many_labels(Random& random) {
  return labelled(filled_evenly({kCodedVertices}, 0.9, random), 40);
}

const std::vector<CodedCase> sparse_cases{
    {"Mutual", "ties+mutual", circling},
    {"MutualWithWeights", "ties+mutual", weighted_circling},
    {"MutualWithLabels", "ties+mutual", labelled_circling},
    {"MutualAndLasting", "ties+lasting+mutual+loops", layered_loops},
    {"Effects", "ties+strengths", sized_matrix<false>},
    {"DirectedEffects", "ties+strengths", sized_matrix<true>},
    {"Labels", "ties+labels", many_labels},
};

const std::vector<CodedCase> dense_cases{
    {"Dense", "ties+dense", circling},
    {"DenseWithSidesAndGaps", "ties+dense", gapped_sides},
    {"DenseAndMutual", "ties+mutual+dense", circling},
    {"DenseAndMutualWithWeights", "ties+mutual+dense", weighted_circling},
    {"DenseWithEffects", "ties+dense+strengths", sized_matrix<false>},
};

class TrackedCodings : public testing::TestWithParam<CodedCase> {
 protected:
  void SetUp() override { ASSERT_EQ(coding_->edge_model().name(), GetParam().edge_model); }

  static constexpr int kWalks = 4;
  static constexpr int kSteps = 60;

  // In the classes that the data follow, so that a walk passes through both codes of a column.
  Labelling start() const {
    Labelling state{Labels(kCodedVertices), {}, {}};
    for (Vertex v = 0; v < kCodedVertices; ++v) state.membership[v] = v % 3;
    if (!network_.is_dense()) state.parents = {{0, 0, 1}};
    return state;
  }

  Random random_{1};
  const SharedCoding coding_ = GetParam().draw(random_).coded(GetParam().edge_model);
  const Network& network_ = coding_->network();
  const ValueProblem values_{network_};
};

class TrackedSparseCodings : public TrackedCodings {};

INSTANTIATE_TEST_SUITE_P(Sparse, TrackedCodings, testing::ValuesIn(sparse_cases),
                         testing::PrintToStringParamName());
INSTANTIATE_TEST_SUITE_P(Dense, TrackedCodings, testing::ValuesIn(dense_cases),
                         testing::PrintToStringParamName());
INSTANTIATE_TEST_SUITE_P(Sparse, TrackedSparseCodings, testing::ValuesIn(sparse_cases),
                         testing::PrintToStringParamName());

TEST_P(TrackedCodings, InAPartition) {
  const Objective objective{network_.is_dense() ? Model::kNdc : Model::kDc};
  PlainProblem problem(network_, objective);
  problem.follow(&values_);
  for (int walk = 0; walk < kWalks; ++walk) {
    Partition partition(problem, start().membership, start().parents);
    NodeMove move;
    for (int step = 0; step < kSteps; ++step) {
      ASSERT_NEAR(make_random_move(partition, move, random_), 0, 1e-8);
      const Labelling now = without_gaps(partition.labels(), partition.hierarchy().parents());
      ASSERT_NEAR(partition.length() + problem.pooled_length(),
                  description_length(network_, now, objective).total(), 1e-7);
    }
  }
}

TEST_P(TrackedSparseCodings, WithOverlap) {
  const OverlapProblem problem(network_, {Model::kNdc});
  for (int walk = 0; walk < kWalks; ++walk) {
    OverlapState state(problem, start());
    HalfEdgeMove bundle;
    for (int step = 0; step < kSteps; ++step) {
      gather_at_random(state, bundle, 0.2, random_);
      state.move(bundle, any_target(state, bundle, random_));
      ASSERT_NEAR(state.length() + problem.pooled_length(), fresh_length(state), 1e-7);
    }
  }
}

TEST_P(TrackedCodings, UnderPpWithItsLimit) {
  const bool has_limit = !network_.is_dense() || !network_.strengths().empty();
  for (int round = 0; round < kWalks; ++round) {
    CommunityWalk walk(network_, start().membership);
    for (int step = 0; step < kSteps; ++step) {
      const double before = walk.fresh_length();
      const double price = walk.step(random_, round % 2 == 0 ? 0.2 : 0);
      ASSERT_NEAR(price, walk.fresh_length() - before, 1e-7);
      ASSERT_NEAR(walk.state().length(), walk.fresh_length(), 1e-7);
      if (!has_limit) continue;
      ASSERT_EQ(walk.state().sparse_count(), sparse_groups(network_, walk.state().labels()));
    }
  }
}

TEST_P(TrackedCodings, UnderPpOnSetsOfVertices) {
  const Graph graph(network_);
  const CommunityProblem vertices(network_, graph, &values_);
  const Labels sets = compacted(random_labels(kCodedVertices, 8, random_));
  const Graph coarse = graph.quotient(sets, label_count(sets));
  const CommunityProblem problem(coarse, vertices, sets);
  Communities state(problem, identity_labels(coarse.node_count()));
  CommunityMove move;
  for (int step = 0; step < kSteps; ++step) {
    state.gather(move, random_.below(coarse.node_count()));
    const Group other = random_.pick(state.labels());
    const Group target = other == move.source() ? state.vacant() : other;
    const Group promised = state.sparse_count() + state.thinning(move, target).count;
    state.move(move, target);
    const Communities fine(vertices, compose(sets, state.labels()));
    ASSERT_NEAR(state.length(), fine.length(), 1e-7);
    ASSERT_EQ(state.sparse_count(), fine.sparse_count());
    ASSERT_EQ(state.sparse_count(), promised);
  }
}

}  // namespace
}  // namespace igraphsbm::test
