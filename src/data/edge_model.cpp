#include "data/edge_model.h"

#include <stdexcept>
#include <utility>

namespace igraphsbm {

const EdgeModel& edge_model_named(const std::string& name) {
  for (const EdgeModel* model : kEdgeModels) {
    if (name == model->name) return *model;
  }
  throw std::invalid_argument("This release has no edge model \"" + name + "\".");
}

const EdgeModel& edge_model_for(const Data& data) {
  for (const EdgeModel* model : kEdgeModels) {
    if (model->suits(data)) return *model;
  }
  throw std::invalid_argument("No edge model suits the data.");
}

std::shared_ptr<const Network> with_columns(Network network, const Data& data, WeightsAs weights) {
  for (const Attribute& attribute : data.attributes()) {
    if (attribute.role == Role::kWeights && weights == WeightsAs::kCounts) continue;
    Column column(attribute.numbers, attribute.column_family(), attribute.name);
    if (attribute.role == Role::kLayers) {
      network.add_layers(std::move(column));
    } else {
      network.add_column(std::move(column));
    }
  }
  return std::make_shared<const Network>(std::move(network));
}

}  // namespace igraphsbm
