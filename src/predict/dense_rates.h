// The chance of a tie under the model of a full matrix: the share of its class's observed pairs
// that are tied, with one more pair that has the share of them all.
#pragma once

#include <vector>

#include "predict/predict.h"

namespace igraphsbm {

// `pairs` is the dense network, and `ties` has the data's ties and direction. `sides` is empty, or
// says between which vertices there can be a tie. All must outlive what is made of them.
struct FullMatrix {
  const Network& pairs;
  const Network& ties;
  const Labels& sides;
  // Whether an edge of `pairs` also stands for its way back, unless that was not observed.
  bool is_mutual;
  const std::vector<Edge>& unobserved;
};

// These are as in predict.h. A pair's rate is its probability, and each theta is 1.
Coefficients coefficients(const FullMatrix& matrix, const Labelling& state, Model model);
std::vector<PairScore> score_pairs(const FullMatrix& matrix, const std::vector<Labelling>& states,
                                   Model model, const std::vector<VertexPair>& pairs,
                                   const Monitor& monitor = {});
// It looks at every pair with no tie, whether observed or not.
MissingEdges missing_edges(const FullMatrix& matrix, const std::vector<Labelling>& states,
                           Model model, std::int64_t count, const Monitor& monitor = {});

}  // namespace igraphsbm
