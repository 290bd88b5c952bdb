#include "search/moves/node_sets.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "support/full_team.h"
#include "support/planted.h"

namespace igraphsbm::test {
namespace {

std::vector<Labels> drawn_sets(const Partition& partition, SetKind kind, Seed seed, int threads) {
  FullTeam team(threads);
  const NodeSets sets(partition, partition.groups().live_groups(), kind, seed, team);
  std::vector<Labels> all;
  for (std::size_t i = 0; i < sets.size(); ++i) all.emplace_back(sets[i].begin(), sets[i].end());
  return all;
}

TEST(NodeSets, AreDisjointWithinOneGroupAndTheSameOnAnyThreads) {
  const Planted planted =
      plant_pattern(20, 200, 8, true, 3, [](Group r, Group s) { return r == s ? 40.0 : 1.0; });
  const PlainProblem problem(planted.network, {Model::kDc, Encoding::kExact});
  const Partition partition(problem, planted.groups, {});
  for (const SetKind kind : {SetKind::kNeighbourhood, SetKind::kPatch}) {
    const std::vector<Labels> sets = drawn_sets(partition, kind, 1, 1);
    EXPECT_GT(sets.size(), 20U);
    std::vector<int> times(planted.groups.size());
    for (const Labels& set : sets) {
      EXPECT_GE(set.size(), 2U);
      for (const Vertex v : set) {
        EXPECT_EQ(++times[v], 1);
        EXPECT_EQ(planted.groups[v], planted.groups[set[0]]);
      }
    }
    EXPECT_EQ(drawn_sets(partition, kind, 1, 3), sets);
    EXPECT_NE(drawn_sets(partition, kind, 2, 1), sets);
  }
}

TEST(NodeSets, ANeighbourhoodHoldsLeavesOfOneHub) {
  // Vertices 0 and 1 are the hubs of the even and of the odd ones.
  constexpr Vertex kVertices = 42;
  std::vector<Edge> edges;
  for (Vertex v = 2; v < kVertices; ++v) edges.push_back({v % 2, v, 1});
  Labels groups(kVertices, 1);
  groups[0] = groups[1] = 0;
  const PlainProblem problem({kVertices, false, edges}, {Model::kDc, Encoding::kExact});
  const Partition partition(problem, groups, {});
  std::size_t largest = 0;
  for (Seed seed = 0; seed < 10; ++seed) {
    for (const Labels& set : drawn_sets(partition, SetKind::kNeighbourhood, seed, 1)) {
      for (const Vertex v : set) EXPECT_EQ(v % 2, set[0] % 2);
      largest = std::max(largest, set.size());
    }
  }
  EXPECT_GT(largest, 10U);
}

TEST(NodeSets, APatchTakesAlongWhatHangsOnIt) {
  // A path, of which only the first vertex is in another group.
  constexpr Vertex kVertices = 40;
  std::vector<Edge> edges;
  for (Vertex v = 1; v < kVertices; ++v) edges.push_back({v - 1, v, 1});
  Labels groups(kVertices, 1);
  groups[0] = 0;
  const PlainProblem problem({kVertices, false, edges}, {Model::kDc, Encoding::kExact});
  Labels rest = identity_labels(kVertices);
  rest.erase(rest.begin());
  EXPECT_EQ(drawn_sets({problem, groups, {}}, SetKind::kPatch, 1, 1), std::vector<Labels>{rest});
}

}  // namespace
}  // namespace igraphsbm::test
