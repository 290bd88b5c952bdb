#include "analyse/pieces.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>

#include "model/summary.h"
#include "support/given_fits.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

// Each vertex of a group takes the lowest name among its neighbours there, until none changes.
std::set<std::pair<Group, Labels>> pieces_by_brute_force(const Network& network,
                                                         const Labelling& labelling, int level) {
  const Labels ancestors = ancestors_at(network, labelling, level);
  std::map<Group, std::map<Vertex, Vertex>> groups;
  for (const Membership& member : memberships(network, labelling))
    groups[ancestors[member.group]][member.vertex] = member.vertex;
  std::set<std::pair<Group, Labels>> pieces;
  for (auto& [r, names] : groups) {
    for (std::size_t pass = 0; pass < names.size(); ++pass) {
      for (const Edge& edge : network.edges()) {
        if (names.count(edge.from) + names.count(edge.to) == 2)
          names[edge.from] = names[edge.to] = std::min(names[edge.from], names[edge.to]);
      }
    }
    std::map<Vertex, Labels> by_name;
    for (const auto& [v, name] : names) by_name[name].push_back(v);
    for (const auto& [name, members] : by_name) pieces.emplace(r, members);
  }
  return pieces;
}

TEST(Pieces, AreTheComponentsOfEachGroupByFallingSize) {
  Random random(1);
  for (int round = 0; round < 20; ++round) {
    const Network network = random_multigraph(40, 20 + 4 * round, round % 4 < 2, random);
    const Labelling labelling = random_labelling(network, 6, round % 2 == 1, random);
    const int level = round % (static_cast<int>(labelling.parents.size()) + 1);
    const Pieces pieces = pieces_of(given_fit(network, labelling), level);
    std::set<std::pair<Group, Labels>> found;
    std::vector<std::pair<Group, int>> order;
    for (std::size_t i = 0; i < pieces.members.size(); ++i) {
      found.emplace(pieces.groups.at(i), pieces.members[i]);
      order.emplace_back(pieces.groups[i], -static_cast<int>(pieces.members[i].size()));
    }
    EXPECT_EQ(found.size(), pieces.members.size());
    EXPECT_EQ(found, pieces_by_brute_force(network, labelling, level));
    EXPECT_TRUE(std::is_sorted(order.begin(), order.end()));
  }
}

TEST(Pieces, APairWithNoTieHoldsNothingTogether) {
  const Table table{4, false, {{0, 1, 2}, {1, 2, 0}, {2, 3, 3}}};
  for (const char* edge_model : {"counts", "ties", "ties+dense"}) {
    const Fit fit = given_fit(table.data(), {Labels(4), {}, {}}, edge_model, Model::kNdc);
    EXPECT_EQ(pieces_of(fit, 0).members, (std::vector<Labels>{{0, 1}, {2, 3}})) << edge_model;
  }
}

TEST(Pieces, ABinHoldsManyPiecesAndKeepsItsEdgesToItself) {
  // Three pairs; a path of four and two loners; and a hub, whose leaves have no other edges.
  const Network network(
      16, false, {{0, 1}, {2, 3}, {4, 5}, {6, 7}, {7, 8}, {8, 9}, {12, 13}, {12, 14}, {12, 15}});
  const Labels groups{0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 2, 3, 3, 3};
  EXPECT_EQ(pieces_of(given_fit(network, {groups, {}, {}}), 0).bins, Labels{0});
}

}  // namespace
}  // namespace igraphsbm::test
