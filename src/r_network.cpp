// From R's edge list to a Network: through an igraph_t, or directly where `configure` found no
// libigraph or the list is long. Nothing else differs between the two builds, and they give the
// same fits and errors.
#include <climits>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <new>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "graph/check_weights.h"
#include "r_bridge.h"

#ifndef IGRAPHSBM_NO_LIBIGRAPH
#include "graph/read_igraph.h"
#endif

namespace igraphsbm {
namespace {

// A view of the list that as_network() makes.
struct EdgeList {
  int vertices = 0;
  bool directed = false;
  Span<int> cells;
  std::optional<Span<double>> weights;

  Vertex vertex_of(std::size_t half_edge) const {
    return cells[matrix_cell(half_edge, cells.size())] - 1;
  }
};

[[noreturn]] void stop_damaged(const std::string& reason) {
  throw std::invalid_argument("`graph` is damaged: " + reason + ".");
}

// Leaves libigraph nothing to refuse, so that no message depends on it.
void check_edges(const EdgeList& list) {
  Network::check_size(list.vertices, list.cells.size() / 2);
  if (list.vertices < 0) stop_damaged("its number of vertices is negative or missing");
  if (list.cells.size() % 2 != 0) stop_damaged("an edge has only one end");
  for (const int vertex : list.cells) {
    if (vertex < 1 || vertex > list.vertices) stop_damaged("an edge ends at no vertex");
  }
}

Network read_directly(const EdgeList& list) {
  const std::size_t edge_count = list.cells.size() / 2;
  if (list.weights) check_weights(*list.weights, edge_count);
  std::vector<Edge> edges;
  edges.reserve(edge_count);
  for (std::size_t e = 0; e < edge_count; ++e) {
    Edge edge{list.vertex_of(2 * e), list.vertex_of(2 * e + 1)};
    // An undirected igraph_t gives the lower vertex first.
    if (!list.directed && edge.from > edge.to) std::swap(edge.from, edge.to);
    if (list.weights) edge.weight = static_cast<Count>((*list.weights)[e]);
    edges.push_back(edge);
  }
  return {list.vertices, list.directed, std::move(edges)};
}

#ifdef IGRAPHSBM_NO_LIBIGRAPH

Network read_edges(const EdgeList& list) { return read_directly(list); }

#else

// libigraph's own handler would abort R.
class ErrorCodesOnly {
 public:
  ErrorCodesOnly() : previous_(igraph_set_error_handler(igraph_error_handler_ignore)) {}
  ErrorCodesOnly(const ErrorCodesOnly&) = delete;
  ErrorCodesOnly& operator=(const ErrorCodesOnly&) = delete;
  ~ErrorCodesOnly() { igraph_set_error_handler(previous_); }

 private:
  igraph_error_handler_t* previous_;
};

void check(igraph_error_t code) {
  if (code == IGRAPH_ENOMEM) throw std::bad_alloc();
  if (code != IGRAPH_SUCCESS) stop_damaged(igraph_strerror(code));
}

// Destroys an igraph object that lives on the stack.
template <class T>
std::unique_ptr<T, void (*)(T*)> destroy_at_exit(T& object, void (*destroy)(T*)) {
  return {&object, destroy};
}

void create_graph(igraph_t& graph, const EdgeList& list) {
  igraph_vector_int_t ends;
  check(igraph_vector_int_init(&ends, list.cells.size()));
  const auto owner = destroy_at_exit(ends, igraph_vector_int_destroy);
  for (std::size_t h = 0; h < list.cells.size(); ++h) VECTOR(ends)[h] = list.vertex_of(h);
  check(igraph_create(&graph, &ends, list.vertices, list.directed));
}

Network read_edges(const EdgeList& list) {
  // libigraph sorts the edges, which cannot be interrupted, and takes seconds for ten million.
  constexpr std::size_t kMostSortedEdges = 100'000;
  if (list.cells.size() / 2 > kMostSortedEdges) return read_directly(list);
  const ErrorCodesOnly error_codes_only;
  igraph_t graph;
  create_graph(graph, list);
  const auto graph_owner = destroy_at_exit(graph, igraph_destroy);
  if (!list.weights) return read_igraph(&graph, nullptr);
  igraph_vector_t weights;
  check(igraph_vector_init_array(&weights, list.weights->begin(), list.weights->size()));
  const auto weights_owner = destroy_at_exit(weights, igraph_vector_destroy);
  return read_igraph(&graph, &weights);
}

#endif

Family family_from_r(const std::string& name) {
  for (const FamilyTraits& known : kFamilies) {
    if (name == known.name) return known.family;
  }
  stop_damaged("its values have no known family");
}

// R keeps numbers as the bytes of little-endian doubles.
std::vector<double> numbers_from_r(const Rcpp::RawVector& bytes) {
  std::vector<double> numbers(bytes.size() / sizeof(double));
  const Rbyte* byte = bytes.begin();
  for (double& number : numbers) {
    std::uint64_t bits = 0;
    for (std::size_t i = 0; i < sizeof bits; ++i) bits |= std::uint64_t{*byte++} << (CHAR_BIT * i);
    std::memcpy(&number, &bits, sizeof number);
  }
  return numbers;
}

// From the list that new_column() makes.
Column column_from_r(const Rcpp::List& column, const char* argument) {
  const Family family = family_from_r(column["family"]);
  if (family != Family::kCategorical)
    return {numbers_from_r(column["bytes"]), family, {argument, 1}};
  const Rcpp::IntegerVector codes = column["codes"];
  return {std::vector<double>(codes.begin(), codes.end()), family, {argument, 1}};
}

}  // namespace

Network topology_from_r(const Rcpp::List& network) {
  const Rcpp::IntegerVector edges = network["edges"];
  EdgeList list;
  list.vertices = network["vertices"];
  list.directed = network["directed"];
  list.cells = Span<int>(edges.begin(), edges.size());
  check_edges(list);
  const SEXP given = network["weights"];
  if (given == R_NilValue) return read_edges(list);
  const Rcpp::NumericVector weights(given);
  list.weights = Span<double>(weights.begin(), weights.size());
  return read_edges(list);
}

Network network_from_r(const Rcpp::List& network) {
  Network core = topology_from_r(network);
  if (!network.containsElementNamed("columns")) return core;
  const Rcpp::List columns = network["columns"];
  for (R_xlen_t c = 0; c < columns.size(); ++c) {
    if (c + 1 == columns.size() && network.containsElementNamed("layered")) {
      core.add_layers(column_from_r(columns[c], "`layers`"));
    } else {
      core.add_column(column_from_r(columns[c], "`values`"));
    }
  }
  return core;
}

}  // namespace igraphsbm
