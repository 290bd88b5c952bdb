// Sets of nodes that hold each other in place against single moves.
#pragma once

#include <vector>

#include "runtime/random.h"
#include "state/plain/partition.h"

namespace igraphsbm {

enum class SetKind {
  // Nodes with a neighbour in common, such as a clique or the leaves of one hub.
  kNeighbourhood,
  // A ball around a node at the edge of its group, of any size, with all that hangs on it.
  kPatch,
};

// Disjoint sets of two nodes or more, each within one group.
class NodeSets {
 public:
  // They come group by group, in the order of `groups`, which must list all that are not empty.
  NodeSets(const Partition& partition, const Labels& groups, SetKind kind, Seed seed, Team& team);
  // The sets point into it.
  NodeSets(const NodeSets&) = delete;
  NodeSets& operator=(const NodeSets&) = delete;
  ~NodeSets() = default;

  std::size_t size() const { return sets_.size(); }
  Span<Vertex> operator[](std::size_t i) const { return sets_[i]; }

  // See Graph::prefetch_after().
  void prefetch_after(std::size_t i, const Graph& graph) const {
    for (const Vertex& v : sets_[i]) graph.prefetch_after(nodes_, &v - nodes_.data());
  }

 private:
  std::vector<Vertex> nodes_;
  std::vector<Span<Vertex>> sets_;
};

}  // namespace igraphsbm
