#include "search/overlap/link_counts.h"

#include <gtest/gtest.h>

#include <map>
#include <utility>
#include <vector>

#include "runtime/random.h"

namespace igraphsbm::test {
namespace {

using overlap::LinkCounts;
// By node and community.
using LinksAtNodes = std::map<std::pair<std::size_t, Group>, int>;

constexpr Group kLinkCommunities = 5;

LinksAtNodes from_entries(const LinkCounts& counts) {
  LinksAtNodes links;
  for (std::size_t node = 0; node < counts.node_count(); ++node) {
    for (const auto [community, count] : counts.entries(node))
      EXPECT_TRUE(links.try_emplace({node, community}, count).second);
  }
  return links;
}

LinksAtNodes from_links(const LinkCounts& counts) {
  LinksAtNodes links;
  for (std::uint32_t number = 0; number < counts.first_link(counts.node_count()); ++number) {
    const LinkCounts::Link& link = counts.link(number);
    if (link.community == kNoGroup) continue;
    ++links[{link.owner, link.community}];
    ++links[{link.other, link.community}];
  }
  return links;
}

// For about a third of the links, and some of those to the background.
std::vector<LinkCounts::Change> random_changes(const LinkCounts& counts, Random& random) {
  std::vector<LinkCounts::Change> changes;
  for (std::uint32_t number = 0; number < counts.first_link(counts.node_count()); ++number) {
    if (random.chance(0.3))
      changes.push_back({number, random.chance(0.2) ? kNoGroup : random.below(kLinkCommunities)});
  }
  return changes;
}

TEST(LinkCounts, FollowAnyChangesInAMultigraph) {
  constexpr Vertex kVertices = 12;
  Random random(1);
  std::vector<Edge> edges(100);
  Labels communities(edges.size());
  for (Edge& edge : edges) edge = {random.below(kVertices), random.below(kVertices)};
  for (Group& community : communities) community = random.below(kLinkCommunities);
  const Network network(kVertices, true, edges);
  const OverlapProblem problem(network, {Model::kDc, Encoding::kExact});
  for (const bool by_side : {false, true}) {
    LinkCounts counts(problem, communities, by_side);
    counts.open_background();
    for (int batch = 0; batch < 20; ++batch) {
      ASSERT_EQ(from_entries(counts), from_links(counts));
      counts.apply(random_changes(counts, random));
    }
  }
}

TEST(LinkCounts, GiveAStrayEdgeTheMainCommunityOfEachEnd) {
  const Network path(4, false, {{0, 1}, {1, 2}, {2, 3}});
  const OverlapProblem problem(path, {Model::kDc, Encoding::kExact});
  LinkCounts counts(problem, {0, 0, 1}, false);
  ASSERT_EQ(counts.link(1).edge, 1);
  counts.apply(std::vector<LinkCounts::Change>{{1, kNoGroup}});
  EXPECT_EQ(counts.communities(), (Labels{0, 0, 0, 1, 1, 1}));
}

}  // namespace
}  // namespace igraphsbm::test
