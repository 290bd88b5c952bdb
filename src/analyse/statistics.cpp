#include "analyse/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "util/tally.h"

namespace igraphsbm {
namespace {

// The paths of two steps that are followed in a graph: so many for each edge, and these besides.
constexpr double kPathsPerEdge = 2;
constexpr double kSparePaths = 6e6;
// The edges that the searches for distances may cover in one graph, beyond one search.
constexpr std::size_t kSearchedEdges = 30'000;
constexpr std::size_t kMaxSources = 16;

double ratio(double part, double whole) { return whole > 0 ? part / whole : 0; }

Labels degrees_of(Vertex vertex_count, const Labels& ends) {
  Labels degrees(vertex_count);
  for (const Vertex v : ends) ++degrees[v];
  return degrees;
}

double degree_in(const Graph& graph, Vertex v) { return static_cast<double>(graph.arcs(v).size()); }

double paths_of_two_steps(const Graph& graph) {
  double paths = 0;
  for (Vertex v = 0; v < graph.node_count(); ++v)
    paths += degree_in(graph, v) * (degree_in(graph, v) - 1) / 2;
  return paths;
}

double degree_correlation(const Graph& graph) {
  double mean = 0;
  for (Vertex v = 0; v < graph.node_count(); ++v) mean += degree_in(graph, v) * degree_in(graph, v);
  mean = ratio(mean, static_cast<double>(graph.arc_count()));
  double covariance = 0;
  double variance = 0;
  for (Vertex v = 0; v < graph.node_count(); ++v) {
    const double own = degree_in(graph, v) - mean;
    variance += own * own * degree_in(graph, v);
    for (const Arc arc : graph.arcs(v)) covariance += own * (degree_in(graph, arc.to) - mean);
  }
  return ratio(covariance, variance);
}

// Of a systematic sample of the nodes from which about `allowed` paths are followed. A node with
// more paths than most is the likelier to be in it.
std::vector<double> sample_weights(const Graph& graph, double allowed, Random& random) {
  std::vector<double> paths(graph.node_count());
  for (Vertex v = 0; v < graph.node_count(); ++v) {
    for (const Arc arc : graph.arcs(v)) paths[v] += arc.to < v ? degree_in(graph, arc.to) : 0;
  }
  const double all = std::accumulate(paths.begin(), paths.end(), 0.0);
  std::vector<double> weights(paths.size(), 1);
  if (all <= allowed) return weights;
  const double mean = all / graph.node_count();
  for (std::size_t v = 0; v < paths.size(); ++v) weights[v] = std::sqrt(std::max(paths[v], mean));
  const double scale =
      std::inner_product(paths.begin(), paths.end(), weights.begin(), 0.0) / allowed;
  double due = random.uniform();
  for (double& weight : weights) {
    const double chance = std::min(1.0, weight / scale);
    due += chance;
    weight = due < 1 ? 0 : 1 / chance;
    due -= std::floor(due);
  }
  return weights;
}

}  // namespace

Gauge::Gauge(Vertex vertex_count, bool directed, const Labels& ends, double effort, Random& random)
    : directed_(directed) {
  const Labels degrees = degrees_of(vertex_count, ends);
  ranks_ = inverse(Buckets(degrees, label_count(degrees)).order());
  const std::size_t edges = ends.size() / 2;
  const double paths = effort * (kSparePaths + kPathsPerEdge * static_cast<double>(edges));
  sample_weights_ = sample_weights(skeleton(ends, 1), paths, random);
  const std::size_t sources = std::min(kMaxSources, 1 + kSearchedEdges / (edges + 1));
  while (edges > 0 && sources_.size() < sources) sources_.push_back(ranks_[random.pick(ends)]);
}

bool Gauge::is_exact() const {
  return std::all_of(sample_weights_.begin(), sample_weights_.end(),
                     [](double weight) { return weight == 1; });
}

Graph Gauge::skeleton(const Labels& ends, int copies) const {
  std::vector<Edge> edges;
  edges.reserve(ends.size() / 2);
  for (std::size_t h = 0; h < ends.size(); h += 2) {
    if (ends[h] != ends[h + 1])
      edges.push_back({copies * ranks_[ends[h]], copies * ranks_[ends[h + 1]] + copies - 1});
  }
  const Vertex nodes = copies * static_cast<Vertex>(ranks_.size());
  return Graph(nodes, false, edges).quotient(identity_labels(nodes), nodes);
}

// Each cycle is found from its highest node, by way of lower ones (Chiba and Nishizeki 1985).
Gauge::Cycles Gauge::count_cycles(const Graph& graph, int copies, Control& control) const {
  constexpr Vertex kNodesPerCheckpoint = 1024;
  Cycles cycles;
  Tally paths;
  for (Vertex v = 0; v < graph.node_count(); ++v) {
    if (v % kNodesPerCheckpoint == 0) control.checkpoint();
    const double weight = sample_weights_[v / copies];
    if (weight == 0) continue;
    paths.reset(graph.node_count());
    for (const Arc arc : graph.arcs(v)) {
      if (arc.to < v) paths.add_all(graph.arcs(arc.to), [](Arc next) { return Arc{next.to, 1}; });
    }
    Count closed = 0;
    Count pairs = 0;
    for (const Arc arc : graph.arcs(v)) closed += arc.to < v ? paths[arc.to] : 0;
    for (const Vertex end : paths.labels()) pairs += end < v ? paths[end] * (paths[end] - 1) : 0;
    cycles.triangles += weight * static_cast<double>(closed) / 2;
    cycles.squares += weight * static_cast<double>(pairs) / 2;
  }
  return cycles;
}

double Gauge::mean_distance(const Graph& graph) const {
  double sum = 0;
  double reached = 0;
  for (const Vertex source : sources_) {
    Labels distances(graph.node_count(), -1);
    Labels queue{source};
    distances[source] = 0;
    for (std::size_t i = 0; i < queue.size(); ++i) {
      graph.prefetch_after(queue, i);
      for (const Arc arc : graph.arcs(queue[i])) {
        if (distances[arc.to] >= 0) continue;
        sum += distances[arc.to] = distances[queue[i]] + 1;
        queue.push_back(arc.to);
      }
    }
    reached += static_cast<double>(queue.size() - 1);
  }
  return ratio(sum, reached);
}

Statistics Gauge::measure(const Labels& ends, bool only_cycles, Control& control) const {
  Statistics values{};
  const Graph graph = skeleton(ends, 1);
  const Cycles cycles = count_cycles(graph, 1, control);
  values[kTransitivity] = ratio(3 * cycles.triangles, paths_of_two_steps(graph));
  values[kFourCycles] = cycles.squares;
  auto distinct_ends = static_cast<double>(graph.arc_count());
  if (directed_) {
    const Graph arcs = skeleton(ends, 2);
    const double returned = 2 * static_cast<double>(arcs.arc_count() - graph.arc_count());
    distinct_ends = static_cast<double>(arcs.arc_count());
    values[kFourCycles] = count_cycles(arcs, 2, control).squares;
    values[kReciprocity] = ratio(returned, distinct_ends);
  }
  if (only_cycles) return values;
  values[kRepeats] = 1 - ratio(distinct_ends, static_cast<double>(ends.size()));
  values[kDegreeCorrelation] = degree_correlation(graph);
  values[kMeanDistance] = mean_distance(graph);
  return values;
}

double Gauge::degree_spread(const Labels& ends) const {
  const auto vertices = static_cast<Vertex>(ranks_.size());
  const double mean = static_cast<double>(ends.size()) / vertices;
  double squares = 0;
  for (const auto degree : degrees_of(vertices, ends)) squares += (degree - mean) * (degree - mean);
  return ratio(std::sqrt(squares / vertices), mean);
}

}  // namespace igraphsbm
