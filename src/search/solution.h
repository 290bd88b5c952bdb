// A partition of a layer as plain data, with its length.
#pragma once

#include <limits>
#include <utility>

#include "state/labelling.h"
#include "state/partition.h"

namespace igraphsbm {

// Always compact.
struct Solution {
  Labels labels;
  Parents parents;
  // Of this level and all above it.
  double length = std::numeric_limits<double>::infinity();

  Group group_count() const { return label_count(labels); }
};

inline Solution scored(const Layer& layer, Labels labels, Parents parents) {
  compact(labels, parents);
  const double length = Partition(layer, labels, parents).length();
  return {std::move(labels), std::move(parents), length};
}

inline void keep_shorter(Solution& best, Solution other) {
  if (other.length < best.length) best = std::move(other);
}

}  // namespace igraphsbm
