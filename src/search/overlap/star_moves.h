// Moves of several edges of one vertex, with both their ends. Where groups are sets of edges, a
// vertex gains by joining a group only once most of its edges to the members lie inside it.
#pragma once

#include <vector>

#include "search/overlap/visit.h"
#include "search/overlap/workspace.h"
#include "util/tally.h"

namespace igraphsbm::overlap {

class StarMover {
 public:
  explicit StarMover(OverlapWorkspace& work) : work_(work) {}

  // If `v` is in several groups, finds one that many of its neighbours are in, and offers to move
  // its edges to them into that group.
  void study(Vertex v, Visit& visit);
  // If it is still worth making.
  void make(const Offer& offer, Span<HalfEdge> star);

 private:
  Group draw_target(Vertex v, Visit& visit);

  OverlapWorkspace& work_;
  Tally votes_;
  std::vector<HalfEdge> star_;
};

}  // namespace igraphsbm::overlap
