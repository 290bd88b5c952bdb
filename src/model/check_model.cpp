#include "model/check_model.h"

#include <string>

#include "util/require.h"

namespace igraphsbm {
namespace {

void check_code(const Network& network, Objective objective) {
  const bool is_exact = objective.encoding == Encoding::kExact;
  require(objective.model != Model::kPp || is_exact,
          "PP is not one of the paper's models, and has no code under the peixoto2015 `encoding`: "
          "use the exact one.");
  require(
      network.columns().empty() || is_exact,
      "`values` and `layers` have no code under the peixoto2015 `encoding`: use the exact one.");
  if (objective.model != Model::kDcl) return;
  require(network.has_layers(), "DCL is the model of independent layers, so it needs `layers`.");
  require(network.columns().size() == 1,
          "DCL has no code for `values`. Use DC, which takes the layers as one more column.");
}

}  // namespace

void check_form(const Network& network, const Labelling& labelling, Objective objective) {
  check_code(network, objective);
  if (objective.model != Model::kPp && objective.model != Model::kDcl) return;
  require(labelling.edge_labels.empty(),
          std::string(model_name(objective.model)) +
              " puts each vertex in one group, so it cannot have overlap.");
  require(objective.model != Model::kPp || labelling.parents.empty(),
          "PP is flat, so it cannot have levels above its groups.");
}

void check_objective(const Network& network, Objective objective) {
  check_code(network, objective);
  for (const Column& column : network.columns()) {
    require(!allows_overlap(objective.model) || !is_parametric(column.family()),
            std::string("The family \"") + traits_of(column.family()).name +
                "\" cannot be used with overlap: an edge can then choose its groups by its value, "
                "so any misfit of the family invents overlap. Use \"rank\" or \"categorical\", or "
                "a model without overlap.");
  }
}

}  // namespace igraphsbm
