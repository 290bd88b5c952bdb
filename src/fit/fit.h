// A whole fit: all that is needed to go on from it, to sample from it and to compare it.
#pragma once

#include "data/coding.h"
#include "search/search.h"

namespace igraphsbm {

// What limits the states of a fit, and is passed on to a search or a chain that starts from it.
struct Constraints {
  bool nested = true;
  // Empty, or a type from 0 for each vertex. Vertices of different types never share a group.
  Labels types;
};

struct Fit {
  // Drops the constraints that do not hold for `found`: PP is flat, and given groups may mix types.
  Fit(SharedCoding coded, Constraints asked, FitResult found);

  const Network& network() const { return coding->network(); }
  // In the user's own edges. Those of `result` are the network's.
  Labelling labelling() const { return coding->to_data(result.labelling); }
  // Whether a general model that starts from it may have a hierarchy.
  bool allows_nesting() const { return constraints.nested || result.model == Model::kPp; }
  // Whether its groups may only mend a family that does not suit the values. See model/misfit.h.
  bool rests_on_family() const;
  // On the user's own edges, with their weights unless one is negative.
  double modularity() const;

  SharedCoding coding;
  Constraints constraints;
  FitResult result;
};

}  // namespace igraphsbm
