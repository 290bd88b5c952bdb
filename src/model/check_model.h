// Which models, encodings, values and states go together.
#pragma once

#include <string>

#include "graph/network.h"
#include "model/labelling.h"

namespace igraphsbm {

// Whether the model has no hierarchy there.
inline bool is_flat(const Network& network, Model model) {
  return model == Model::kPp || network.is_dense();
}

// What a message calls such a model.
inline std::string flat_model_name(Model model) {
  return model == Model::kPp ? "PP" : "The model of a full matrix";
}

// Why the objective cannot be searched or sampled on the network, or nothing if it can.
std::string obstacle(const Network& network, Objective objective);

// Each throws std::invalid_argument, saying why.

// That there is no obstacle.
void check_objective(const Network& network, Objective objective);
// That the objective has a code for the network, and `labelling` is one of its states.
void check_form(const Network& network, const Labelling& labelling, Objective objective);
// That the model has an overlapping form, which `argument` asks for.
void check_may_overlap(Model model, const std::string& argument);

}  // namespace igraphsbm
