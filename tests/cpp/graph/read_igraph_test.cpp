#include "graph/read_igraph.h"

#include <gtest/gtest.h>

#include "support/igraph_objects.h"

namespace igraphsbm::test {
namespace {

TEST(ReadIgraph, ListsEndsAsIgraphsEdgeListDoes) {
  for (const bool directed : {false, true}) {
    const Igraph graph(5, {3, 1, 0, 2, 2, 2, 1, 3}, directed);
    const Network network = read_igraph(*graph.get());
    Ids ends;
    for (std::size_t h = 0; h < network.half_edge_count(); ++h)
      ends.push_back(network.vertex_of(h));
    EXPECT_EQ(ends, graph.ends());
    EXPECT_EQ(network.vertex_count(), 5);
    EXPECT_EQ(network.directed(), directed);
  }
}

}  // namespace
}  // namespace igraphsbm::test
