#include "model/check_model.h"

#include "util/require.h"

namespace igraphsbm {

std::string obstacle(const Network& network, Objective objective) {
  const bool is_exact = objective.encoding == Encoding::kExact;
  if (objective.model == Model::kPp && !is_exact) {
    return "PP is not one of the paper's models, and has no code under the peixoto2015 `encoding`: "
           "use the exact one.";
  }
  if (!network.columns().empty() && !is_exact) {
    return "`values`, `layers` and `weights` that are not counts have no code under the "
           "peixoto2015 `encoding`: use the exact one, or fit the bare topology.";
  }
  if (network.is_dense() && !has_dense_form(objective.model)) {
    return std::string(model_name(objective.model)) +
           " has no form for a full matrix, as pairs that were not observed and the edge model "
           "\"dense\" need. Take NDC or PP, without overlap.";
  }
  if (objective.model == Model::kDcl && !network.has_layers())
    return "DCL is the model of independent layers, so it needs `layers`.";
  if (objective.model == Model::kDcl && network.columns().size() > 1) {
    return "DCL has no code for `values`, nor for weights or directions that the edge model takes "
           "as values. Use DC, which takes the layers as one more column.";
  }
  for (const Column& column : network.columns()) {
    if (!allows_overlap(objective.model) || !is_parametric(column.family())) continue;
    return "With overlap an edge can choose its groups by its value, so any misfit of the family " +
           quoted(column.family()) +
           R"( would invent overlap. Only "rank" and "categorical" can )" + "be used with overlap.";
  }
  return {};
}

void check_objective(const Network& network, Objective objective) {
  const std::string reason = obstacle(network, objective);
  require(reason.empty(), reason);
}

void check_form(const Network& network, const Labelling& labelling, Objective objective) {
  const Model model = plain_form(objective.model);
  check_objective(network, {model, objective.encoding});
  if (!labelling.edge_labels.empty()) check_may_overlap(model, "`edge_labels`");
  require(!is_flat(network, model) || labelling.parents.empty(),
          flat_model_name(model) +
              " is flat, so it cannot have levels above its groups. Drop `parents`, or take a "
              "general model.");
}

void check_may_overlap(Model model, const std::string& argument) {
  require(allows_overlap(overlapping_form(model)),
          std::string(model_name(model)) + " puts each vertex in one group, so it cannot have " +
              "overlap. Drop " + argument + ", or take NDC or DC.");
}

}  // namespace igraphsbm
