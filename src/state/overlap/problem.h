// What an overlapping state labels: the half-edges of a network. Any number of states can share it.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/network.h"
#include "model/terms.h"
#include "state/values/problem.h"
#include "util/buckets.h"

namespace igraphsbm {

// Numbered as in Network, so that h ^ 1 is the other end of h.
using HalfEdge = std::int32_t;

class OverlapProblem {
 public:
  static constexpr std::int32_t kSimpleEdge = -1;

  // `network` must outlive the problem. `types` is empty, or has a type from 0 for each vertex.
  OverlapProblem(const Network& network, Objective objective, Labels types = {});

  const Network& network() const { return *network_; }
  // Null unless some column varies. Each takes the shorter of its two codes.
  const ValueProblem* values() const { return values_.column_count() > 0 ? &values_ : nullptr; }
  // What a state leaves out of the description length: see ValueProblem.
  double pooled_length() const { return pooled_length_; }
  Objective objective() const { return objective_; }
  Vertex vertex_count() const { return network_->vertex_count(); }
  HalfEdge half_edge_count() const { return static_cast<HalfEdge>(network_->half_edge_count()); }

  // In rising order.
  Span<HalfEdge> half_edges(Vertex v) const { return half_edges_[v]; }
  const Buckets& half_edges() const { return half_edges_; }
  Vertex vertex(HalfEdge h) const { return network_->vertex_of(h); }
  int side(HalfEdge h) const { return network_->side_of(h); }
  Count weight(HalfEdge h) const { return weighted_ ? network_->weight_of(h) : 1; }
  Ends ends(HalfEdge h) const { return side(h) == kOut ? Ends{weight(h), 0} : Ends{0, weight(h)}; }

  // Parallel edges with the same values share a number, and a loop has one even when it is alone.
  // The symmetry of any other edge does not depend on its labels, and it has kSimpleEdge.
  std::int32_t parallel_class(HalfEdge h) const {
    return parallel_classes_.empty() ? kSimpleEdge : parallel_classes_[h / 2];
  }

  // Empty if all vertices have one type.
  const Labels& types() const { return types_; }
  Group type(Vertex v) const { return types_.empty() ? 0 : types_[v]; }

 private:
  void find_parallel_edges();
  void part_by_values();

  const Network* network_;
  Objective objective_;
  ValueProblem values_;
  double pooled_length_;
  Labels types_;
  Buckets half_edges_;
  bool weighted_;
  std::vector<std::int32_t> parallel_classes_;
};

}  // namespace igraphsbm
