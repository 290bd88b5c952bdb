#include "infer/choice/pilot.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "data/steps/steps.h"
#include "graph/limits.h"
#include "infer/choice/completion.h"
#include "infer/restarts.h"
#include "model/check_model.h"
#include "model/description_length.h"

namespace igraphsbm {
namespace {

// The search itself needs most of a time limit.
constexpr double kPilotShare = 0.25;

Model piloted_model(const Network& network) {
  return network.is_dense() ? Model::kNdc : Model::kDc;
}

Data data_of(const Ties& ties) {
  Data data(Network(ties.vertex_count, ties.directed, ties.edges));
  for (const Attribute& attribute : ties.attributes) data.add(attribute);
  return data;
}

}  // namespace

Pilot::Pilot(const Data& data, const SearchOptions& options, const Host& host)
    : host_{host.part(0, 0).monitor},
      clock_({}, kPilotShare * options.time_limit),
      summed_(Network(0, false, {})),
      bare_(summed_),
      is_two_mode_(igraphsbm::is_two_mode(*data.graph(), options.types)) {
  options_.effort = Effort::kFast;
  options_.restarts = 1;
  options_.types = options.types;
  options_.threads = options.threads;
  Ties ties = tied(data, {});
  const bool repeats = ties.find(Role::kWeights) != nullptr;
  if (ties.find(Role::kValues) != nullptr) {
    ties.erase(Role::kValues);
    add_up_repeats(ties);
  }
  const Attribute* const given = data.find(Role::kWeights);
  if (repeats && (given == nullptr || given->holds_whole_weights())) {
    const std::vector<double>& counts = ties.find(Role::kWeights)->numbers;
    has_counts_ = std::accumulate(counts.begin(), counts.end(), 0.0) <= kMaxTotalWeight;
  }
  summed_ = data_of(ties);
  ties.erase(Role::kWeights);
  bare_ = data_of(ties);
  const Labels one_group(ties.vertex_count, 0);
  tried_.push_back({options.types.empty() ? one_group : renumbered(options.types), {}, {}});
}

Network Pilot::flattened(const Data& data, bool directed) {
  Ties ties(data);
  ties.directed = directed;
  ties.erase(Role::kLayers);
  ties.drop_loops();
  ties.gather(ties.alike(Ties::kHeeded, Ties::kIgnored), Ties::kAdded);
  count_weights(ties);
  const std::size_t linked = linked_vertices(ties.vertex_count, ties.edges).size();
  Network network(ties.vertex_count, directed, std::move(ties.edges));
  if (0 < linked && linked < static_cast<std::size_t>(ties.vertex_count))
    network.set_isolated_apart();
  return network;
}

FitResult Pilot::fit(const Network& network, GroupRange groups) {
  options_.groups = groups;
  options_.time_limit = clock_.time_left();
  FitResult found = fit_models(network, {piloted_model(network)}, options_, host_)[0];
  tried_.push_back(found.labelling);
  return found;
}

const FitResult& Pilot::bare_fit() {
  if (!bare_fit_) bare_fit_ = fit(flattened(bare_, bare_.graph()->directed()));
  return *bare_fit_;
}

double Pilot::length(const Data& data, EdgeModel model) const {
  model.isolated = true;
  return length(*recode(data, model).network);
}

double Pilot::length(const Network& network) const {
  Control control(host_.monitor);
  double shortest = kEndless;
  for (const Objective objective : {Objective{piloted_model(network)}, Objective{Model::kDcl}}) {
    if (!obstacle(network, objective).empty()) continue;
    for (const Labelling& groups : tried_) {
      control.checkpoint();
      shortest = std::min(shortest, description_length(network, groups, objective).total());
    }
  }
  return shortest;
}

}  // namespace igraphsbm
