// Whether a column's values are related to the groups at all.
#pragma once

#include <algorithm>
#include <limits>
#include <vector>

#include "graph/network.h"
#include "model/labelling.h"

namespace igraphsbm {

// Two whole description lengths, whose difference gives the odds. They are equal for a column with
// one value.
struct Relatedness {
  // With the column coded by pair or, for layers, in the independent form.
  double related = std::numeric_limits<double>::infinity();
  // With the column pooled.
  double unrelated = std::numeric_limits<double>::infinity();
};

// Of one state whose length is `length`, for each of network.columns().
std::vector<Relatedness> relatedness(const Network& network, const Labelling& labelling,
                                     Model model, double length);

// Keeps the shorter of each length. `best` is empty, or as long as `other`.
inline void keep_shortest(std::vector<Relatedness>& best, const std::vector<Relatedness>& other) {
  best.resize(other.size());
  for (std::size_t c = 0; c < best.size(); ++c) {
    best[c] = {std::min(best[c].related, other[c].related),
               std::min(best[c].unrelated, other[c].unrelated)};
  }
}

}  // namespace igraphsbm
