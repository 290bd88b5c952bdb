// The data as a user holds them, before anything is decided about how to model them.
#pragma once

#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "graph/network.h"

namespace igraphsbm {

// Saved chains hold these as numbers.
enum class Role { kValues, kWeights, kLayers };
using Roles = std::set<Role>;

// A number for each edge.
struct Attribute {
  Role role = Role::kValues;
  std::vector<double> numbers;
  // What errors call it.
  std::string name;
  // None leaves it to a start, or to the default.
  std::optional<Family> family;

  // Whether it holds weights that are all whole, from 1 up.
  bool holds_counts() const;
  // Whether it holds weights that are all whole, from 0 up.
  bool holds_whole_weights() const;
  // Its family as a column of a network.
  Family column_family() const;
  // By edge: the place of its number among the distinct ones, in rising order.
  Labels ids() const { return Column(numbers, Family::kCategorical, name).ids(); }
};

// The first of that role, or null.
const Attribute* find_role(const std::vector<Attribute>& attributes, Role role);

class Data {
 public:
  // `graph` has no weights and no columns.
  explicit Data(Network graph) : graph_(std::make_shared<const Network>(std::move(graph))) {}

  // Throws std::invalid_argument unless there is a number for each edge. Weights of 1 are left out.
  void add(Attribute attribute);
  // Gives `families` to the values, or to those and to weights that are no counts. Throws
  // std::invalid_argument unless there is one for each.
  void set_families(const std::vector<Family>& families);
  // Takes from `start`, which must have the same graph, the attributes of the roles that are not
  // `named`, unless they repeat or rule out a given one. A repeat inherits its family. What is
  // known of the pairs comes along.
  void inherit(const Data& start, const Roles& named);
  // Throws std::invalid_argument for a vertex that does not exist. Loops and repeats are dropped.
  void set_unobserved(std::vector<Edge> pairs);
  // The one attribute holds the entries off the diagonal of a correlation matrix, and 0 where a
  // pair has no edge. Throws std::invalid_argument if it cannot.
  void mark_correlations();

  // A network that codes the bare graph can share it.
  const std::shared_ptr<const Network>& graph() const { return graph_; }
  // In the order of their roles.
  const std::vector<Attribute>& attributes() const { return attributes_; }
  const Attribute* find(Role role) const { return find_role(attributes_, role); }
  // The number of attributes that set_families() can describe.
  std::size_t column_count() const;
  // The pairs that nobody looked at, in rising order, with the lower end first if undirected.
  const std::vector<Edge>& unobserved() const { return unobserved_; }
  bool holds_correlations() const { return holds_correlations_; }
  // Whether the two differ at most in their families and types.
  bool has_numbers_of(const Data& other) const;

  // Empty, or the types that the vertices have by the form of the data, as in a two-mode table.
  Labels types;

 private:
  std::shared_ptr<const Network> graph_;
  std::vector<Attribute> attributes_;
  std::vector<Edge> unobserved_;
  bool holds_correlations_ = false;
};

}  // namespace igraphsbm
