// Moves of one end of an edge, or of both. Where groups are sets of edges, one end alone cannot
// move without opening a costly count between two groups.
#pragma once

#include <array>

#include "search/overlap/visit.h"
#include "search/overlap/workspace.h"

namespace igraphsbm::overlap {

class EdgeMover {
 public:
  explicit EdgeMover(OverlapWorkspace& work) : work_(work) {}

  // Offers a move to each edge of `v`, if `v` is in several groups. Otherwise it does so only
  // for parallel edges and loops, which may gain by parting within a pair bundle.
  void study(Vertex v, Visit& visit);
  // If it is still worth making.
  void make(const Offer& offer, HalfEdge h);

 private:
  using Pair = std::array<Group, 2>;

  Pair draw_targets(bool has_parallels);
  void offer(HalfEdge h, bool has_parallels);
  void begin_end_moves();
  bool is_allowed(const Pair& targets) const;
  double block_pair_price(const Pair& targets) const;
  bool looks_below(const Pair& targets, double ceiling);

  OverlapWorkspace& work_;
  Visit* visit_ = nullptr;
  HalfEdge half_edge_ = 0;
  Pair sources_{};
  std::array<MixtureMove, 2> end_moves_;
};

}  // namespace igraphsbm::overlap
