// The ways of modelling edges. Each turns the user's data into a network that the block models can
// code, and is one file in data/edge_models/.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "data/data.h"

namespace igraphsbm {

struct Recoding {
  // It has the data's vertices, and lists the lower end of an undirected edge first. Its
  // fixed_length() pays for all that it leaves out.
  std::shared_ptr<const Network> network;
  // For each half-edge of the data, the network's half-edge that stands for it, or -1 if none does.
  // Empty if the two list the same edges.
  std::vector<std::int32_t> half_edges;
};

// Fits compare only if they take the weights in the same way.
enum class WeightsAs { kCounts, kValues };

struct EdgeModel {
  // Saved fits and chains hold it.
  const char* name;
  WeightsAs weights;
  bool (*suits)(const Data&);
  Recoding (*recode)(const Data&);
};

extern const EdgeModel kMultigraph;
extern const EdgeModel kValued;

// Unless a call names one, the first that suits the data is taken.
inline constexpr std::array kEdgeModels{&kMultigraph, &kValued};

// These throw std::invalid_argument if there is none.
const EdgeModel& edge_model_named(const std::string& name);
const EdgeModel& edge_model_for(const Data& data);

// For recode(): `network`, which lists the data's edges, with a column for each attribute that
// is not taken as counts.
std::shared_ptr<const Network> with_columns(Network network, const Data& data, WeightsAs weights);

}  // namespace igraphsbm
