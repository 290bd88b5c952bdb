// Passes of bundle, edge and star moves over many vertices.
#pragma once

#include <vector>

#include "search/overlap/bundle_moves.h"
#include "search/overlap/edge_moves.h"
#include "search/overlap/star_moves.h"

namespace igraphsbm::overlap {

// As in the plain search, the team studies a batch of vertices while the state stands still, and
// one thread then makes the moves, in a fixed order.
class HalfEdgeSweeper {
 public:
  explicit HalfEdgeSweeper(OverlapWorkspace& work);

  void sweep(Span<Vertex> vertices, double temperature);
  void sweep_all(double temperature) { sweep(all_, temperature); }

  // Sweeps all the vertices for `steps`, while the temperature falls from `hottest` to `coldest`.
  void anneal(double hottest, double coldest, Count steps);
  // Up to `passes` greedy passes over the agenda, which each move adds to.
  void relax(int passes);
  // A greedy sweep of all the vertices, and then `passes` over those near what moved.
  void descend(int passes);

 private:
  // One thread's.
  struct alignas(64) Movers {
    BundleMover bundles;
    EdgeMover edges;
    StarMover stars;
  };

  void study(Span<Vertex> batch, double temperature);
  void make_moves(Visit& visit);

  OverlapWorkspace& work_;
  std::vector<Vertex> all_;
  std::vector<Movers> movers_;
  // One for each part of the batch.
  std::vector<Visit> visits_;
};

}  // namespace igraphsbm::overlap
