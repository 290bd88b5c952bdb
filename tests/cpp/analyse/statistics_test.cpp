#include "analyse/statistics.h"

#include <gtest/gtest.h>

#include <bitset>
#include <cmath>
#include <vector>

#include "support/given_fits.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

using Neighbours = std::bitset<400>;

struct Adjacency {
  Adjacency(Vertex vertices, const Labels& ends) : out(vertices), any(vertices) {
    for (std::size_t h = 0; h < ends.size(); h += 2) {
      if (ends[h] == ends[h + 1]) continue;
      out[ends[h]][ends[h + 1]] = any[ends[h]][ends[h + 1]] = any[ends[h + 1]][ends[h]] = true;
    }
  }

  // The sum of term(u, v) over the ordered pairs of two vertices.
  template <class Term>
  double sum(const Term& term) const {
    double total = 0;
    for (std::size_t u = 0; u < any.size(); ++u) {
      for (std::size_t v = 0; v < any.size(); ++v) total += u == v ? 0 : term(u, v);
    }
    return total;
  }

  // The mean of term(u, v) over the edges, each taken both ways.
  template <class Term>
  double edge_mean(const Term& term) const {
    return sum([&](auto u, auto v) { return any[u][v] ? term(u, v) : 0.0; }) /
           sum([&](auto u, auto v) { return 1.0 * any[u][v]; });
  }

  std::vector<Neighbours> out;
  std::vector<Neighbours> any;
};

Statistics statistics_by_brute_force(Vertex vertices, bool directed, const Labels& ends) {
  const Adjacency graph(vertices, ends);
  const std::vector<Neighbours>& any = graph.any;
  const std::vector<Neighbours>& targets = directed ? graph.out : any;
  const auto size = [](const Neighbours& set) { return static_cast<double>(set.count()); };
  Statistics values{};
  values[kTransitivity] = graph.sum([&](auto u, auto v) {
    return any[u][v] ? size(any[u] & any[v]) : 0;
  }) / graph.sum([&](auto u, auto v) { return size(any[u] & any[v]); });
  values[kFourCycles] = graph.sum([&](auto u, auto v) {
    const double common = size(targets[u] & targets[v]);
    return common * (common - 1) / (directed ? 4 : 8);
  });
  const double mean = graph.edge_mean([&](auto u, auto) { return size(any[u]); });
  const auto excess = [&](auto v) { return size(any[v]) - mean; };
  values[kDegreeCorrelation] = graph.edge_mean([&](auto u, auto v) {
    return excess(u) * excess(v);
  }) / graph.edge_mean([&](auto u, auto) { return excess(u) * excess(u); });
  const double arcs = graph.sum([&](auto u, auto v) { return targets[u][v] ? 1.0 : 0; });
  const double returned =
      graph.sum([&](auto u, auto v) { return targets[u][v] && targets[v][u] ? 1.0 : 0; });
  values[kReciprocity] = directed ? returned / arcs : 0;
  values[kRepeats] = 1 - (directed ? 2 * arcs : arcs) / static_cast<double>(ends.size());
  return values;
}

Statistics gauged(Vertex vertices, bool directed, const Labels& first, const Labels& ends,
                  Random& random, double effort = 1) {
  Control control;
  return Gauge(vertices, directed, first, effort, random).measure(ends, false, control);
}

TEST(Gauge, CountsExactlyInASmallGraph) {
  Random random(1);
  for (int round = 0; round < 30; ++round) {
    const bool directed = round % 2 == 1;
    // The last vertex is isolated, and the gauge is made for another graph of the same degrees.
    const Labels ends = random_labels(40 + 10 * round, 19, random);
    Labels first = ends;
    random.shuffle(first);
    const Statistics found = gauged(20, directed, first, ends, random);
    const Statistics expected = statistics_by_brute_force(20, directed, ends);
    for (const Statistic statistic :
         {kTransitivity, kFourCycles, kDegreeCorrelation, kReciprocity, kRepeats})
      EXPECT_NEAR(found[statistic], expected[statistic], 1e-9) << kStatisticNames.at(statistic);
  }
}

TEST(Gauge, ItsSampleOfADenseGraphComesNearTheCount) {
  Random random(1);
  for (const bool directed : {false, true}) {
    const Table table = filled({400, directed}, random, [](const TableRow& row) {
      return 0.2 + (row.from + row.to) / 1600.0;
    });
    Labels ends;
    for (const TableRow& row : table.rows) ends.insert(ends.end(), {row.from, row.to});
    const Statistics found = gauged(400, directed, ends, ends, random, 0.25);
    const Statistics expected = statistics_by_brute_force(400, directed, ends);
    EXPECT_NE(found[kFourCycles], expected[kFourCycles]) << "every cycle was counted";
    EXPECT_NEAR(found[kFourCycles] / expected[kFourCycles], 1, 0.05);
    EXPECT_NEAR(found[kTransitivity] / expected[kTransitivity], 1, 0.05);
  }
}

TEST(Gauge, DistancesIgnoreDirectionsAndWhatIsOutOfReach) {
  // Two rings of five, and an isolated vertex.
  const Labels ends{0, 1, 1, 2, 2, 3, 3, 4, 4, 0, 5, 6, 6, 7, 7, 8, 8, 9, 9, 5};
  Random random(1);
  EXPECT_DOUBLE_EQ(gauged(11, true, ends, ends, random)[kMeanDistance], 1.5);
}

TEST(Gauge, TheSpreadOfDegreesIsRelativeToTheirMean) {
  const Labels star{0, 1, 0, 2, 0, 3};
  Random random(1);
  EXPECT_DOUBLE_EQ(Gauge(4, false, star, 1, random).degree_spread(star), std::sqrt(0.75) / 1.5);
}

TEST(Gauge, ALoopAloneGivesNoNan) {
  Random random(1);
  Statistics expected{};
  expected[kRepeats] = 1;
  EXPECT_EQ(gauged(1, true, {0, 0}, {0, 0}, random), expected);
}

}  // namespace
}  // namespace igraphsbm::test
