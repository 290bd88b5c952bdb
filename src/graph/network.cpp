#include "graph/network.h"

#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>

#include "graph/limits.h"
#include "util/labels.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

void check_limit(std::int64_t count, std::int64_t limit, const char* what) {
  if (count <= limit) return;
  throw std::length_error("`graph` has " + std::to_string(count) + " " + what + "; the limit is " +
                          std::to_string(limit) + ".");
}

}  // namespace

void Network::check_size(std::int64_t vertex_count, std::int64_t edge_count) {
  check_limit(vertex_count, kMaxVertices, "vertices");
  check_limit(edge_count, kMaxEdges, "edges");
}

Network::Network(std::int64_t vertex_count, bool directed, std::vector<Edge> edges)
    : vertex_count_(static_cast<Vertex>(vertex_count)),
      directed_(directed),
      edges_(std::move(edges)) {
  if (vertex_count < 0) throw std::invalid_argument("`graph` has a negative number of vertices.");
  check_size(vertex_count, static_cast<std::int64_t>(edges_.size()));
  for (const Edge& edge : edges_) {
    if (edge.from < 0 || edge.from >= vertex_count || edge.to < 0 || edge.to >= vertex_count) {
      throw std::invalid_argument("`graph` has an edge to a vertex that does not exist.");
    }
    if (edge.weight < 1) {
      throw std::invalid_argument("`weights` must be at least 1: delete the edges of weight 0.");
    }
    if (edge.weight > kMaxTotalWeight - total_weight_) {
      throw std::length_error("`weights` add up to more than the limit of " +
                              std::to_string(kMaxTotalWeight) +
                              " edges. Count in larger units, or fit the numbers as `values`.");
    }
    total_weight_ += edge.weight;
  }
}

void Network::add_column(Column column) {
  const std::string& name = column.name();
  check_length(column.values().size(), edges_.size(), name, "edge");
  require(
      !is_weighted() || column.family() == Family::kCategorical,
      "`weights` count parallel edges, whose copies of a number in " + name +
          " would be false ties. Drop the `weights`, or make them one more column of `values`.");
  if (!columns_.empty()) {
    signatures_ =
        intersection(columns_.size() == 1 ? columns_[0].ids() : signatures_, column.ids());
  }
  columns_.push_back(std::move(column));
}

void Network::add_layers(Column layers) {
  add_column(std::move(layers));
  has_layers_ = true;
}

bool Network::has_varying_values() const {
  return std::any_of(columns_.begin(), columns_.end(),
                     [](const Column& column) { return column.varies(); });
}

std::vector<Network> Network::split_layers() const {
  std::vector<std::vector<Edge>> edges(layers().distinct_count());
  for (std::size_t e = 0; e < edges_.size(); ++e) edges[layers().ids()[e]].push_back(edges_[e]);
  std::vector<Network> networks;
  networks.reserve(edges.size());
  for (std::vector<Edge>& layer : edges)
    networks.emplace_back(vertex_count_, directed_, std::move(layer));
  return networks;
}

Network Network::with_columns(std::vector<Column> columns) const {
  Network other(vertex_count_, directed_, edges_);
  for (Column& column : columns) other.add_column(std::move(column));
  other.has_layers_ = has_layers_ && !columns.empty();
  other.fixed_length_ = fixed_length_;
  other.strengths_ = strengths_;
  if (is_dense_) other.make_dense(credit_);
  if (linked_) other.set_isolated_apart();
  return other;
}

void Network::set_isolated_apart() {
  Network rest = *this;
  linked_vertices_ = igraphsbm::linked_vertices(vertex_count_, edges_);
  Labels places(vertex_count_);
  rest.vertex_count_ = 0;
  for (const Vertex v : linked_vertices_) places[v] = rest.vertex_count_++;
  for (Edge& edge : rest.edges_) edge = {places[edge.from], places[edge.to], edge.weight};
  linked_ = std::make_shared<const Network>(std::move(rest));
}

Labels pair_labels(const std::vector<Edge>& edges, bool directed) {
  Labels from(edges.size());
  Labels to(edges.size());
  for (std::size_t e = 0; e < edges.size(); ++e) {
    from[e] = edges[e].from;
    to[e] = edges[e].to;
    if (!directed && from[e] > to[e]) std::swap(from[e], to[e]);
  }
  return intersection(from, to);
}

Labels linked_vertices(Vertex vertex_count, const std::vector<Edge>& edges) {
  std::vector<bool> is_linked(vertex_count);
  for (const Edge& edge : edges) is_linked[edge.from] = is_linked[edge.to] = true;
  Labels vertices;
  for (Vertex v = 0; v < vertex_count; ++v) {
    if (is_linked[v]) vertices.push_back(v);
  }
  return vertices;
}

}  // namespace igraphsbm
