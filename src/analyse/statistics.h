// Statistics of a graph that a block model does not fix.
#pragma once

#include <array>
#include <vector>

#include "graph/graph.h"
#include "runtime/control.h"
#include "runtime/random.h"

namespace igraphsbm {

// In the order of the C API's constants. All but the last two ignore loops and repeats.
enum Statistic : std::size_t {
  kTransitivity,
  // In a directed graph: two vertices with two targets in common.
  kFourCycles,
  kDegreeCorrelation,
  // From a sample of the vertices, to all that they reach.
  kMeanDistance,
  kReciprocity,
  // The share of the edges that are loops, or join a pair again.
  kRepeats,
  // The standard deviation of the degrees, over their mean.
  kDegreeSpread,
};

inline constexpr std::array<const char*, 7> kStatisticNames{
    "transitivity", "four-cycles", "degree correlation", "mean distance",
    "reciprocity",  "repeats",     "degree spread"};

using Statistics = std::array<double, kStatisticNames.size()>;

// Measures graphs that all have the degrees of a first one, in time that is linear in their edges.
// Where counting every cycle would take longer, one sample of the vertices stands for the others in
// all of the graphs. A graph is given as the two ends of each edge in turn.
class Gauge {
 public:
  // `effort` multiplies the size of that sample.
  Gauge(Vertex vertex_count, bool directed, const Labels& ends, double effort, Random& random);

  // Whether it counts every cycle.
  bool is_exact() const;
  // All but the spread of the degrees. With `only_cycles` the first two.
  Statistics measure(const Labels& ends, bool only_cycles, Control& control) const;
  double degree_spread(const Labels& ends) const;

 private:
  struct Cycles {
    double triangles = 0;
    double squares = 0;
  };

  // Without loops and repeats, and with the vertices numbered by rank. With two `copies`, node
  // 2v has the edges out of v, and node 2v + 1 those into it.
  Graph skeleton(const Labels& ends, int copies) const;
  Cycles count_cycles(const Graph& graph, int copies, Control& control) const;
  double mean_distance(const Graph& graph) const;

  bool directed_;
  // By rising degree.
  Labels ranks_;
  // By rank: for how many vertices each stands, which is 0 outside the sample.
  std::vector<double> sample_weights_;
  Labels sources_;
};

}  // namespace igraphsbm
