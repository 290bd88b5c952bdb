#include "graph/graph.h"

#include <gtest/gtest.h>

#include <map>
#include <tuple>
#include <utility>
#include <vector>

#include "support/full_team.h"
#include "support/random_states.h"
#include "util/prefetch.h"

namespace igraphsbm::test {
namespace {

using ArcRow = std::tuple<Vertex, int, Vertex, Count>;

std::vector<ArcRow> arc_rows(const Graph& graph) {
  std::vector<ArcRow> rows;
  for (Vertex v = 0; v < graph.node_count(); ++v) {
    for (int side = 0; side < graph.sides(); ++side) {
      for (const Arc& arc : graph.arcs(v, side)) rows.emplace_back(v, side, arc.to, arc.weight);
    }
  }
  return rows;
}

TEST(Graph, ATeamListsTheArcsInTheSameOrder) {
  for (const bool directed : {false, true}) {
    Random random(1);
    const Network network = random_multigraph(500, 20000, directed, random);
    std::vector<Edge> edges = network.edges();
    // This one needs several arcs.
    edges[edges.size() / 2] = {0, 1, Count{1} << 33U};
    FullTeam team(3);
    ASSERT_GE(team.parts_for(edges.size()), 3U);
    EXPECT_EQ(arc_rows(Graph(500, directed, edges, team)), arc_rows(Graph(500, directed, edges)));
  }
}

// Large enough that the loop reads ahead, in the labels and in the tally.
TEST(Graph, ALargeQuotientCountsEveryEdge) {
  constexpr auto kGroups = static_cast<Group>(kCachedItems + 1);
  Random random(2);
  const Network network = random_multigraph(2 * kGroups, 60000, true, random);
  const Labels labels = random_labels(network.vertex_count(), kGroups, random);
  std::map<std::pair<Group, Group>, Count> expected;
  for (const Edge& edge : network.edges())
    expected[{labels[edge.from], labels[edge.to]}] += edge.weight;

  FullTeam team(2);
  const Graph blocks = Graph(network).quotient(labels, kGroups, team);
  std::map<std::pair<Group, Group>, Count> found;
  for (Group r = 0; r < kGroups; ++r) {
    if (blocks.loops(r) > 0) found[{r, r}] = blocks.loops(r);
    for (const Arc& arc : blocks.arcs(r, kOut)) found[{r, arc.to}] = arc.weight;
  }
  EXPECT_EQ(found, expected);
}

}  // namespace
}  // namespace igraphsbm::test
