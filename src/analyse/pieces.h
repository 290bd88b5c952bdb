// The connected pieces of a fit's groups. One group may collect many small clusters, each too cheap
// to be worth a name of its own.
#pragma once

#include <vector>

#include "fit/fit.h"

namespace igraphsbm {

struct Pieces {
  // The vertices of each piece, in rising order. They go by group, and within one by falling size.
  std::vector<Labels> members;
  // By piece.
  Labels groups;
  // The groups that are only bins of leftovers. Such a group keeps most of its edges to itself, or
  // has none, and yet has three pieces or more, of which none holds half its vertices.
  Labels bins;
};

// A piece is held together by any of the user's edges between its vertices, in either direction.
// With overlap a vertex lies in one piece of each of its groups at `level`.
Pieces pieces_of(const Fit& fit, std::int64_t level);

}  // namespace igraphsbm
