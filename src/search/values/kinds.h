// The values cut into a few kinds, for methods that can only count.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/column.h"

namespace igraphsbm {

struct EdgeKinds {
  // By edge or by arc, or empty if there is one kind.
  std::vector<std::uint8_t> kinds;
  int count = 1;

  int operator[](std::size_t i) const { return kinds.empty() ? 0 : kinds[i]; }
};

// By edge. Numbers are cut into `levels` levels at most. There must be a column.
EdgeKinds edge_kinds(const std::vector<const Column*>& columns, int levels);

}  // namespace igraphsbm
