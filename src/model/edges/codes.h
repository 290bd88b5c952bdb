// The ways of coding the edges of one block pair. Each is a type with these static members, where
// `slots` is the number of pairs of members that the edges can join:
//
//   serves(objective)               whether it codes the bottom level of that objective
//   Above                           the code of the next level up
//   cost(slots, edges)              in nats
//   rise(slots, edges, more)        cost(slots, edges + more) - cost(slots, edges)
//   resize(before, after, edges)    cost(after, edges) - cost(before, edges)
//   kUsesSizes                      false if resize() is always 0, which spares a move whole rows
//                                   (overlapping models need that of their bottom code)
//   symmetry(edges)                 what is saved inside a group of an undirected graph
#pragma once

#include <cstddef>
#include <variant>

#include "model/edges/factorial.h"
#include "model/edges/free.h"
#include "model/edges/multiset.h"
#include "model/edges/stirling.h"
#include "model/model.h"

namespace igraphsbm {

// Every code. The first that serves an objective is taken.
using EdgeCode = std::variant<FreeCode, FactorialCode, StirlingCode, MultisetCode>;

template <std::size_t index = 0>
EdgeCode bottom_code(Objective objective) {
  using Code = std::variant_alternative_t<index, EdgeCode>;
  if constexpr (index + 1 < std::variant_size_v<EdgeCode>) {
    if (!Code::serves(objective)) return bottom_code<index + 1>(objective);
  }
  return Code{};
}

// Calls work(Code{}), so that a loop is compiled once for each code.
template <class Work>
auto with_code(EdgeCode code, const Work& work) {
  return std::visit(work, code);
}

inline EdgeCode code_above(EdgeCode code) {
  return with_code(code, [](auto below) -> EdgeCode { return typename decltype(below)::Above{}; });
}

// The pairs of members that an edge inside one group can join.
inline Count inner_slots(Count size, bool directed) {
  return directed ? size * size : size * (size + 1) / 2;
}

// The cost of the edges inside a group of `size` members.
template <class Code>
double inner_cost(Count size, Count edges, bool directed) {
  return Code::cost(inner_slots(size, directed), edges) - (directed ? 0 : Code::symmetry(edges));
}

}  // namespace igraphsbm
