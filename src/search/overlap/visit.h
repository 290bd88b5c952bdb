// What one vertex's visit works with, and the moves that it offers.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "runtime/random.h"
#include "state/overlap/problem.h"

namespace igraphsbm::overlap {

// A move that looked worth making in a state that stood still. It is judged again when it is made.
struct Offer {
  enum class Kind { kBundle, kEdge, kStar };

  Kind kind;
  Vertex vertex;
  // The second of each is for the far end of an edge.
  std::array<Group, 2> sources;
  std::array<Group, 2> targets;
  // The price that it must stay below.
  double ceiling;
  // Its places in Visit::half_edges.
  std::uint32_t first = 0;
  std::uint32_t last = 0;
};

// Aligned so that two threads' share no cache line.
struct alignas(64) Visit {
  void offer(Offer move, Span<HalfEdge> moving) {
    move.first = static_cast<std::uint32_t>(half_edges.size());
    half_edges.insert(half_edges.end(), moving.begin(), moving.end());
    move.last = static_cast<std::uint32_t>(half_edges.size());
    offers.push_back(move);
  }
  Span<HalfEdge> half_edges_of(const Offer& move) const {
    return {half_edges.data() + move.first, move.last - move.first};
  }

  double temperature = 0;
  Random random{0};
  // See Job.
  Count steps = 0;
  std::vector<Offer> offers;
  std::vector<HalfEdge> half_edges;
};

}  // namespace igraphsbm::overlap
