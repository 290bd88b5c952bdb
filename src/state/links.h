// The edges of something that moves, by the group at their other end.
#pragma once

#include <array>

#include "model/terms.h"
#include "util/tally.h"

namespace igraphsbm {

struct Links {
  // Edges with one end in what moves.
  std::array<Tally, 2> by_side;
  // Edges with both ends in it.
  Count inner = 0;

  void reset(std::size_t label_bound) {
    for (Tally& tally : by_side) tally.reset(label_bound);
    inner = 0;
  }

  // The groups that they reach, counted once for each side.
  std::size_t count() const { return by_side[kOut].labels().size() + by_side[kIn].labels().size(); }

  // The edges that would lie inside `group` if what moves were in it.
  Count inside(Group group) const { return inner + by_side[kOut][group] + by_side[kIn][group]; }
};

}  // namespace igraphsbm
