// One fit, or the kept states of chains, and what they predict of the user's own vertices and
// edges.
//
// A rate is the expected number of what the edge model counts: of events, or else of ties. Loops
// that are set apart are expected as they were seen. All of these throw as predict.h says.
#pragma once

#include <vector>

#include "fit/fit.h"
#include "predict/expected_values.h"
#include "predict/predict.h"

namespace igraphsbm {

struct Ensemble {
  static Ensemble of(const Fit& fit) {
    return {fit.coding, fit.result.model, fit.constraints.types, {fit.result.labelling}};
  }

  // Of the first state.
  Coefficients coefficients() const;
  std::vector<PairScore> score_pairs(const std::vector<VertexPair>& pairs,
                                     const Monitor& monitor = {}) const;
  MissingEdges missing_edges(std::int64_t count, const Monitor& monitor = {}) const;
  // Of a column of own_edges(). A full matrix expects an entry, which may be 0, and the other
  // networks the value of an edge that is there.
  ExpectedValues expected_values(std::size_t column, const std::vector<VertexPair>& pairs,
                                 const Monitor& monitor = {}) const;

  SharedCoding coding;
  Model model;
  Labels types;
  // Of the coding's network.
  std::vector<Labelling> states;
};

}  // namespace igraphsbm
