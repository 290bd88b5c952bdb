// From R's networks to the core's data. The edges go through an igraph_t, or directly where
// `configure` found no libigraph or the list is long. Nothing else differs between the two builds,
// and they give the same fits and errors.
#include <array>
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
  std::vector<Edge> edges;
  edges.reserve(edge_count);
  for (std::size_t e = 0; e < edge_count; ++e) {
    Edge edge{list.vertex_of(2 * e), list.vertex_of(2 * e + 1)};
    // An undirected igraph_t gives the lower vertex first.
    if (!list.directed && edge.from > edge.to) std::swap(edge.from, edge.to);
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
  return read_igraph(graph);
}

#endif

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

Network graph_from_r(const Rcpp::List& network) {
  const Rcpp::IntegerVector edges = network["edges"];
  const EdgeList list{network["vertices"],
                      network["directed"],
                      {edges.begin(), static_cast<std::size_t>(edges.size())}};
  check_edges(list);
  return read_edges(list);
}

constexpr std::array<const char*, 3> kRoleNames{"`values`", "`weights`", "`layers`"};

// From the list that new_column() makes, or from one with bare `numbers`.
Attribute attribute_from_r(const Rcpp::List& column, Role role) {
  const SEXP bytes = field(column, "bytes");
  const SEXP codes = field(column, "codes");
  return {role,
          bytes != R_NilValue ? numbers_from_r(bytes)
                              : Rcpp::as<std::vector<double>>(
                                    codes != R_NilValue ? codes : field(column, "numbers")),
          kRoleNames.at(static_cast<std::size_t>(role)),
          optional_from_r(field(column, "family"), family_from_r)};
}

}  // namespace

Data data_from_r(const Rcpp::List& network) {
  Data data(graph_from_r(network));
  data.types = labels_from_r(field(network, "types"));
  if (const SEXP counts = network["weights"]; counts != R_NilValue)
    data.add(attribute_from_r(Rcpp::List::create(Rcpp::Named("numbers") = counts), Role::kWeights));
  const Rcpp::List columns(field(network, "columns"));
  const R_xlen_t layers = columns.size() - (network.containsElementNamed("layered") ? 1 : 0);
  const R_xlen_t weights = layers - (network.containsElementNamed("weight_column") ? 1 : 0);
  for (R_xlen_t c = 0; c < columns.size(); ++c) {
    const Role later = c < layers ? Role::kWeights : Role::kLayers;
    data.add(attribute_from_r(columns[c], c < weights ? Role::kValues : later));
  }
  data.set_unobserved(edges_from_r(field(network, "unobserved")));
  if (field(network, "correlations") != R_NilValue) data.mark_correlations();
  return data;
}

EdgeModel edge_model_from_r(const Rcpp::List& network) {
  EdgeModel model = EdgeModel::named(network["edge_model"]);
  model.effects = list_from_r(Rcpp::List(field(network, "effects")), Rcpp::as<RoundedEffects>);
  model.sides = labels_from_r(field(network, "sides"));
  return model;
}

Rcpp::List edge_model_to_r(const EdgeModel& model) {
  Rcpp::List fields = Rcpp::List::create(Rcpp::Named("edge_model") = model.name());
  if (!model.effects.empty()) fields.push_back(model.effects, "effects");
  if (!model.sides.empty()) fields.push_back(labels_to_r(model.sides), "sides");
  return fields;
}

SharedCoding coding_from_r(const Rcpp::List& network) {
  return std::make_shared<const Coding>(data_from_r(network), edge_model_from_r(network));
}

}  // namespace igraphsbm

using namespace igraphsbm;

// Each of `given` and `old` is a list of attributes, with a `role`, `numbers` and any `family`.
// Gives the `index` among them all, and the `family`, of those that a search from the `start` has.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_inherit(const Rcpp::List& network, const Rcpp::List& given,
                       const std::vector<int>& named, const Rcpp::List& start,
                       const Rcpp::List& old) {
  int count = 0;
  const auto read = [&](const Rcpp::List& graph, const Rcpp::List& attributes) {
    Data data(graph_from_r(graph));
    for (const Rcpp::List entry : attributes) {
      Attribute attribute =
          attribute_from_r(entry, static_cast<Role>(Rcpp::as<int>(entry["role"])));
      attribute.name = std::to_string(++count);
      data.add(std::move(attribute));
    }
    return data;
  };
  Data data = read(network, given);
  Roles roles;
  for (const int role : named) roles.insert(static_cast<Role>(role));
  data.inherit(read(start, old), roles);
  return list_to_r(data.attributes(), [](const Attribute& kept) {
    Rcpp::List entry = Rcpp::List::create(Rcpp::Named("index") = std::stoi(kept.name));
    if (kept.family) entry.push_back(traits_of(*kept.family).name, "family");
    return entry;
  });
}

// [[Rcpp::export(rng = false)]]
bool cpp_are_counts(std::vector<double> weights) {
  return Attribute{Role::kWeights, std::move(weights), {}, {}}.holds_counts();
}
