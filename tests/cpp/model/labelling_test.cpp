#include "model/labelling.h"

#include <gtest/gtest.h>

#include <stdexcept>
#include <tuple>
#include <vector>

#include "support/full_team.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

Network path_and_isolated_vertex() { return {4, false, {{0, 1, 3}, {1, 2, 1}}}; }

TEST(Labelling, CompactingDropsEmptyGroupsAndIdleLevels) {
  Labels labels{5, 2, 5, 0};
  Parents parents{{2, 0, 1, 0, 0, 0}, {1, 0, 0}, {0, 0}};
  compact(labels, parents);
  EXPECT_EQ(labels, (Labels{0, 1, 0, 2}));
  EXPECT_EQ(parents, (Parents{{0, 1, 1}}));
}

TEST(Labelling, AGroupThatIsDominantNowhereComesLast) {
  const Labelling result = canonical(path_and_isolated_vertex(), {{0, 0, 0, 7}, {4, 4, 0, 2}, {}});
  EXPECT_EQ(result.membership, (Labels{0, 0, 1, 2}));
  EXPECT_EQ(result.edge_labels, (Labels{0, 0, 3, 1}));
}

TEST(Labelling, EdgeLabelsWithoutOverlapCollapse) {
  const Labelling result = canonical(path_and_isolated_vertex(), {{0, 0, 0, 1}, {1, 0, 0, 0}, {}});
  EXPECT_EQ(result.membership, (Labels{0, 1, 1, 0}));
  EXPECT_TRUE(result.edge_labels.empty());
}

TEST(Labelling, OnlyAnIsolatedVertexAddsAGroupToThoseOfTheEdges) {
  const Network network = path_and_isolated_vertex();
  EXPECT_EQ(group_count(network, {{0, 0, 1, 0}, {0, 0, 1, 1}, {}}), 2);
  EXPECT_EQ(group_count(network, {{7, 0, 1, 0}, {0, 0, 1, 1}, {}}), 2);
  EXPECT_EQ(group_count(network, {{7, 0, 1, 2}, {0, 0, 1, 1}, {}}), 3);
}

TEST(Labelling, ATeamReadsItAsOneThreadDoes) {
  Random random(1);
  const Network network = random_multigraph(3000, 20000, true, random);
  const Labelling rough{random_labels(network.vertex_count(), 9, random),
                        random_labels(network.half_edge_count(), 9, random),
                        {}};
  const Buckets half_edges = half_edges_by_vertex(network);
  FullTeam team(3);
  ASSERT_GT(team.parts_for(network.half_edge_count()), 1U);
  const Labelling alone = canonical(network, rough);
  const Labelling shared = canonical(network, rough, half_edges, team);
  EXPECT_EQ(shared.membership, alone.membership);
  EXPECT_EQ(shared.edge_labels, alone.edge_labels);

  const auto as_rows = [](const std::vector<Membership>& all) {
    std::vector<std::tuple<Vertex, Group, Count, Count>> rows;
    rows.reserve(all.size());
    for (const auto& [v, r, ends] : all) rows.emplace_back(v, r, ends[kOut], ends[kIn]);
    return rows;
  };
  EXPECT_EQ(as_rows(memberships(network, alone, half_edges, team)),
            as_rows(memberships(network, alone)));
}

TEST(Labelling, ValidationRefusesGapsAndWrongLengths) {
  const Network network = path_and_isolated_vertex();
  EXPECT_NO_THROW(validate(network, {{0, 1, 2, 0}, {}, {{0, 0, 1}}}));
  for (const Labelling& wrong :
       {Labelling{{0, 1, 0}, {}, {}}, Labelling{{0, 2, 2, 0}, {}, {}},
        Labelling{{0, -1, 0, 0}, {}, {}}, Labelling{{0, 0, 0, 0}, {0, 1}, {}},
        Labelling{{0, 1, 2, 0}, {}, {{0, 1}}}}) {
    EXPECT_THROW(validate(network, wrong), std::invalid_argument);
  }
}

}  // namespace
}  // namespace igraphsbm::test
