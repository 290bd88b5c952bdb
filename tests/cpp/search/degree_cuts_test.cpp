// Groups that differ by degree alone.
#include <gtest/gtest.h>

#include <algorithm>

#include "graph/graph.h"
#include "infer/restarts.h"
#include "model/description_length.h"

namespace igraphsbm::test {
namespace {

// `parts` graphs, in each of which a new vertex sends `links` edges to older ones, by their
// degrees. So no two vertices of the lowest degree are joined.
Network preferential_attachment(Vertex size, int links, Group parts, bool directed, Seed seed) {
  Random random(seed);
  std::vector<Edge> edges;
  for (Vertex first = 0; first < parts * size; first += size) {
    Labels ends{first};
    for (Vertex v = first + 1; v < first + size; ++v) {
      const std::size_t older = ends.size();
      for (int link = 0; link < links; ++link) {
        edges.push_back({v, ends[random.below(older)]});
        ends.insert(ends.end(), {v, edges.back().to});
      }
    }
  }
  return {parts * size, directed, std::move(edges)};
}

double length_of_lowest_apart(const Network& network, int links, Vertex size) {
  const Graph graph(network);
  Labels labels(network.vertex_count());
  for (Vertex v = 0; v < network.vertex_count(); ++v)
    labels[v] = 2 * (v / size) + (graph.ends(v).total() > links ? 1 : 0);
  return description_length(network, {compacted(labels), {}, {}}, {}).total();
}

void expect_no_longer_than_the_cut(Vertex size, int links, Group parts, bool directed) {
  SearchOptions options;
  options.effort = Effort::kFast;
  for (options.seed = 1; options.seed <= 6; ++options.seed) {
    const Network network = preferential_attachment(size, links, parts, directed, options.seed);
    const double cut = length_of_lowest_apart(network, links, size);
    EXPECT_LT(fit_models(network, {Model::kDc}, options)[0].terms.total(), 1.001 * cut)
        << "seed " << options.seed;
  }
}

TEST(DegreeCuts, AreFoundFromEverySeed) { expect_no_longer_than_the_cut(4000, 2, 1, false); }

TEST(DegreeCuts, AreFoundInsideClearGroups) { expect_no_longer_than_the_cut(1500, 2, 3, false); }

TEST(DegreeCuts, AreFoundOnOneSideOfADirectedGraph) {
  expect_no_longer_than_the_cut(4000, 2, 1, true);
}

}  // namespace
}  // namespace igraphsbm::test
