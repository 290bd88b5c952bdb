// The multigraph expects parallel edges, so in a dense graph it throws most of the evidence away.
// Here each observed pair is one observation, and a pair with no tie has the value 0.
#include <algorithm>
#include <functional>
#include <numeric>
#include <stdexcept>
#include <utility>

#include "data/steps/steps.h"
#include "graph/limits.h"
#include "util/labels.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

Labels paired_vertices(const Ties& ties, const EdgeModel& model) {
  return model.isolated ? linked_vertices(ties.vertex_count, ties.edges)
                        : identity_labels(ties.vertex_count);
}

bool may_meet(Vertex from, Vertex to, const Labels& sides) {
  return sides.empty() ? from != to : sides[from] != sides[to];
}

// Whether the edges say no more than that they are there.
bool are_bare(const Ties& ties) {
  return std::all_of(ties.attributes.begin(), ties.attributes.end(), [](const Attribute& given) {
    const std::vector<double>& numbers = given.numbers;
    return given.role == Role::kWeights &&
           std::adjacent_find(numbers.begin(), numbers.end(), std::not_equal_to()) == numbers.end();
  });
}

// In the order of has_lower_ends().
std::vector<Edge> absent_pairs(const Ties& ties, const Data& data, const EdgeModel& model) {
  std::vector<Edge> taken = ties.edges;
  for (Edge& edge : taken) {
    if (!ties.directed && edge.from > edge.to) std::swap(edge.from, edge.to);
  }
  taken.insert(taken.end(), data.unobserved().begin(), data.unobserved().end());
  std::sort(taken.begin(), taken.end(), has_lower_ends);
  require(std::adjacent_find(taken.begin(), taken.end()) == taken.end(),
          "A pair that has an edge cannot be `unobserved`.");
  std::vector<Edge> absent;
  auto next = taken.begin();
  const Labels vertices = paired_vertices(ties, model);
  for (auto from = vertices.begin(); from != vertices.end(); ++from) {
    for (auto to = ties.directed ? vertices.begin() : from; to != vertices.end(); ++to) {
      const Edge pair{*from, *to};
      while (next != taken.end() && has_lower_ends(*next, pair)) ++next;
      const bool is_taken = next != taken.end() && *next == pair;
      if (!is_taken && may_meet(*from, *to, model.sides)) absent.push_back(pair);
    }
  }
  return absent;
}

}  // namespace

Count observed_pairs(const Ties& ties, const Data& data, const EdgeModel& model) {
  const Labels vertices = paired_vertices(ties, model);
  const auto count = static_cast<Count>(vertices.size());
  Count same_side = count;
  if (!model.sides.empty()) {
    std::vector<Count> sizes(label_count(model.sides));
    for (const Vertex v : vertices) ++sizes[model.sides[v]];
    same_side = std::inner_product(sizes.begin(), sizes.end(), sizes.begin(), Count{0});
  }
  const auto is_lost = [&](const Edge& pair) { return may_meet(pair.from, pair.to, model.sides); };
  return (count * count - same_side) / (ties.directed ? 1 : 2) -
         std::count_if(data.unobserved().begin(), data.unobserved().end(), is_lost);
}

std::string why_not_dense(const Ties& ties, Count pairs) {
  if (ties.find(Role::kLayers) != nullptr) return "it has no code for `layers`";
  const auto edges = static_cast<Count>(ties.edges.size());
  if (label_count(pair_labels(ties.edges, ties.directed)) < edges)
    return "a pair has edges of several categories";
  if (edges == pairs || are_bare(ties)) return "";
  return ties.attributes.size() > 1 ? "only one column can have zeros for the pairs with no edge"
                                    : "";
}

void fill_pairs(Ties& ties, const Data& data, const EdgeModel& model) {
  const Count pairs = observed_pairs(ties, data, model);
  const std::string reason = why_not_dense(ties, pairs);
  require(reason.empty(), "These data cannot be fitted as a full matrix: " + reason + ".");
  const auto edges = static_cast<Count>(ties.edges.size());
  if (pairs > std::max(kMaxFilledPairs, kMaxPairsPerTie * edges)) {
    throw std::length_error("As a full matrix `graph` has " + std::to_string(pairs) +
                            " pairs, most with no edge; the limit is " +
                            std::to_string(kMaxFilledPairs) +
                            ". Take the pairs that were not observed as having none.");
  }
  const bool is_bare = are_bare(ties);
  if (edges == pairs && !is_bare && data.unobserved().empty()) return;
  const std::vector<Edge> absent = absent_pairs(ties, data, model);
  ties.edges.insert(ties.edges.end(), absent.begin(), absent.end());
  ties.is_filled = is_bare || !absent.empty();
  for (Attribute& attribute : ties.attributes) attribute.numbers.resize(ties.edges.size());
  if (is_bare) {
    ties.attributes.clear();
    // The column of arcs now says how many there are.
    const double arcs = std::accumulate(ties.arcs.begin(), ties.arcs.end(), 0.0);
    ties.fixed_length -= tie_count_length(static_cast<Count>(arcs));
    ties.arcs.resize(edges, 1);
  } else if (!ties.arcs.empty()) {
    // A column of arcs would say a second time which pairs are tied.
    Trials& returned = ties.returns.emplace().after_present;
    for (const double arcs : ties.arcs) returned.add(arcs == 2);
    ties.fixed_length += returned.length();
  }
  if (is_bare || !ties.arcs.empty()) ties.arcs.resize(ties.edges.size());
}

}  // namespace igraphsbm
