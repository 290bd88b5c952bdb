// Weights that count nothing are measurements: each edge is there once, and its weight is a value.
#include "data/edge_model.h"

namespace igraphsbm {
namespace {

bool has_measured_weights(const Data& data) {
  const Attribute* weights = data.find(Role::kWeights);
  return weights != nullptr && !weights->holds_counts();
}

Recoding as_valued(const Data& data) {
  return {with_columns(*data.graph(), data, WeightsAs::kValues), {}};
}

}  // namespace

const EdgeModel kValued{"valued", WeightsAs::kValues, has_measured_weights, as_valued};

}  // namespace igraphsbm
