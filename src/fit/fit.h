// A whole fit: all that is needed to go on from it, to sample from it and to compare it.
#pragma once

#include "data/coding.h"
#include "model/check_model.h"
#include "search/search.h"

namespace igraphsbm {

// What limits the states of a fit, and is passed on to a search or a chain that starts from it.
struct Constraints {
  bool nested = true;
  // Empty, or a type from 0 for each vertex. Vertices of different types never share a group.
  Labels types;
};

struct Fit {
  // Drops the constraints that do not hold for `found`: a model may be flat, and given groups may
  // mix types.
  Fit(SharedCoding coded, Constraints asked, FitResult found);

  const Network& network() const { return coding->network(); }
  // In the user's own edges. Those of `result` are the network's.
  Labelling labelling() const { return coding->to_data(result.labelling); }
  bool is_flat() const { return igraphsbm::is_flat(network(), result.model); }
  // Whether a general model that starts from it may have a hierarchy.
  bool allows_nesting() const { return constraints.nested || is_flat(); }
  // Whether its groups may only mend a family that does not suit the values. See model/misfit.h.
  bool rests_on_family() const;
  // For each column of own_edges().
  std::vector<Relatedness> own_relatedness() const;
  // On the user's own edges, with their weights unless one is negative.
  double modularity() const;

  SharedCoding coding;
  Constraints constraints;
  FitResult result;
};

// A state on own_edges(), from which the tables of a fit are made.
struct OwnState {
  // `labels` are of the data's edges.
  OwnState(const Data& data, const EdgeModel& model, Labelling labels)
      : recoding(own_edges(data, model)),
        network(*recoding.network),
        labelling(recoding.to_network(*data.graph(), std::move(labels))) {}
  explicit OwnState(const Fit& fit)
      : OwnState(fit.coding->data(), fit.coding->edge_model(), fit.labelling()) {}

  Recoding recoding;
  const Network& network;
  Labelling labelling;
};

}  // namespace igraphsbm
