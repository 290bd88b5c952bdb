#include "search/overlap/blends.h"

#include <gtest/gtest.h>

#include <vector>

#include "model/description_length.h"

namespace igraphsbm::test {
namespace {

TEST(Blends, AGroupThatActsAsTwoOthersGivesWayToTheirMixture) {
  // Six cliques in a ring. Two more vertices lie in both the first and the second.
  constexpr Vertex kSize = 10;
  constexpr Group kCliques = 6;
  constexpr Vertex kInCliques = kCliques * kSize;
  std::vector<Edge> edges;
  Labels groups(kInCliques + 2, kCliques);
  for (Vertex v = 0; v < kInCliques; ++v) {
    groups[v] = v / kSize;
    for (Vertex u = v - v % kSize; u < v; ++u) edges.push_back({u, v, 1});
    if (v % kSize == 0) edges.push_back({v, (v + kSize + 1) % kInCliques, 1});
    if (v < 2 * kSize) edges.insert(edges.end(), {{v, kInCliques, 1}, {v, kInCliques + 1, 1}});
  }
  const Network network(kInCliques + 2, false, edges);
  const Objective objective{Model::kNdc, Encoding::kExact};
  const OverlapProblem problem(network, objective, {});
  Control control;
  SearchContext context{Random(1), control, Team::solo(), Effort::kDefault, false, {}};
  overlap::Job job(problem, context);
  overlap::OverlapWorkspace work(job, {groups, {}, {}});
  overlap::HalfEdgeSweeper sweeper(work);
  sweeper.descend(4);
  ASSERT_EQ(work.group_count(), kCliques + 1) << "sweeps alone found it";
  const double before = work.state().length();

  blend_groups(work, sweeper);
  EXPECT_EQ(work.group_count(), kCliques);
  for (const Vertex v : {kInCliques, kInCliques + 1})
    EXPECT_TRUE(work.mixtures().holds(v, 0) && work.mixtures().holds(v, 1));
  EXPECT_LT(work.state().length(), before);
  EXPECT_NEAR(
      description_length(network, overlap::snapshot(work.state()).labelling, objective).total(),
      work.state().length(), 1e-6);
}

}  // namespace
}  // namespace igraphsbm::test
