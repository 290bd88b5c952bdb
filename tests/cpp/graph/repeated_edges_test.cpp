#include "graph/repeated_edges.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

namespace igraphsbm::test {
namespace {

constexpr Vertex kPathEdges = 4000;

// A path, and then the reverse of its edge 7, a copy of its edge 9, a loop and a heavy edge.
std::vector<std::int32_t> listed_in_path(bool directed) {
  std::vector<Edge> edges;
  edges.reserve(kPathEdges + 4);
  for (Vertex v = 0; v < kPathEdges; ++v) edges.push_back({v, v + 1});
  edges.insert(edges.end(), {{8, 7}, {9, 10}, {5, 5}, {0, 2, 3}});
  return maybe_repeated_edges({kPathEdges + 1, directed, edges});
}

bool lists_all(const std::vector<std::int32_t>& listed, const std::vector<std::int32_t>& edges) {
  return std::includes(listed.begin(), listed.end(), edges.begin(), edges.end());
}

TEST(RepeatedEdges, ListsAllThatAreNotSimple) {
  EXPECT_TRUE(lists_all(listed_in_path(true), {9, kPathEdges + 1, kPathEdges + 2, kPathEdges + 3}));
  EXPECT_TRUE(lists_all(listed_in_path(false), {7, 9, kPathEdges, kPathEdges + 1}));
}

TEST(RepeatedEdges, ListsFewOthers) {
  for (const bool directed : {false, true})
    EXPECT_LT(listed_in_path(directed).size(), kPathEdges / 6);
  EXPECT_TRUE(maybe_repeated_edges({3, false, {}}).empty());
}

}  // namespace
}  // namespace igraphsbm::test
