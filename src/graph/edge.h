// An edge of a network.
#pragma once

#include "util/types.h"

namespace igraphsbm {

// `weight` parallel edges that share their labels.
struct Edge {
  Vertex from;
  Vertex to;
  Count weight = 1;

  bool operator==(const Edge& other) const {
    return from == other.from && to == other.to && weight == other.weight;
  }
};

inline bool has_lower_ends(const Edge& a, const Edge& b) {
  return a.from != b.from ? a.from < b.from : a.to < b.to;
}

}  // namespace igraphsbm
