// The bottom level of a model without overlap, whose items are the vertices.
#pragma once

#include <vector>

#include "mcmc/space.h"

namespace igraphsbm {

class VertexSpace : public BottomSpace {
 public:
  Group draw_facing(Item item, Random& random) const final;
  void prefetch_after(Items items, std::size_t turn) const override {
    graph_.prefetch_after(items, turn);
    if (turn + kLead < items.size()) urn().prefetch(items[turn + kLead]);
  }

 protected:
  // In turns.
  static constexpr std::size_t kLead = 4;

  // `graph` must outlive the space.
  VertexSpace(const Graph& graph, const Labels& membership, double beta);

 private:
  const Graph& graph_;
  // For each arc, its weight and that of its vertex's earlier arcs. Empty if all weights are 1.
  std::vector<Count> running_weights_;
};

}  // namespace igraphsbm
