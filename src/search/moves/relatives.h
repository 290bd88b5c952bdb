// The groups that are near each group in the hierarchy, which are the most like it.
#pragma once

#include <array>
#include <vector>

#include "runtime/random.h"
#include "state/hierarchy.h"

namespace igraphsbm {

// Of the first level as it stood when this was made. A group may have emptied since.
class Relatives {
 public:
  Relatives() = default;
  explicit Relatives(const Hierarchy& hierarchy);

  // A sibling of `r` at distance 0, or a cousin at 1. kNoGroup if there is none, or if they are so
  // many that being one of them says little.
  Group draw(Group r, int distance, Random& random) const;

  // All the groups, each beside its relatives.
  const Labels& order() const { return order_; }

 private:
  static constexpr int kDistances = 2;

  // Places in order_.
  struct Range {
    Group first = 0;
    Group last = 0;
  };

  // Depth first, so that the descendants of any group are a range.
  Labels order_;
  // For each group, ever wider ranges around it, from that of itself alone.
  std::vector<std::array<Range, kDistances + 1>> circles_;
};

}  // namespace igraphsbm
