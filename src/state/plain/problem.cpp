#include "state/plain/problem.h"

#include <algorithm>
#include <map>
#include <utility>

#include "model/description_length.h"

namespace igraphsbm {
namespace {

// Whether all the vertices in every layer would outnumber the ends of the edges.
bool has_thin_layers(const Network& network) {
  return Count{network.vertex_count()} * (network.layers().distinct_count() - 1) >
         static_cast<Count>(network.half_edge_count());
}

}  // namespace

PlainProblem::PlainProblem(const Network& network, Objective objective, Labels types, Team& team)
    : graph_(network, team),
      objective_(objective),
      code_(network.is_dense() ? FreeCode{} : bottom_code(objective)),
      is_bottom_(true),
      pays_for_ends_(objective.model != Model::kDcl && !network.is_dense()),
      is_dense_(network.is_dense()),
      types_(renumbered(std::move(types))),
      type_count_(std::max(1, label_count(types_))),
      pooled_length_(igraphsbm::pooled_length(network, objective.model)) {
  if (is_dense_) return;
  if (objective.model == Model::kDcl) {
    constant_ = log_multiset(network.layers().distinct_count(), network.total_weight());
    if (has_thin_layers(network)) {
      layer_bins_.emplace(thin_layers_.emplace(network, team));
      constant_ += edge_symmetry(network, {Labels(network.vertex_count(), 0), {}, {}}, team) -
                   layer_bins_->log_orderings();
    } else {
      for (const Network& layer : network.split_layers()) add_layer({layer, kLayerObjective});
    }
    return;
  }
  constant_ = edge_symmetry(network, {Labels(network.vertex_count(), 0), {}, {}}, team);
  if (is_degree_corrected(objective.model)) assign_degree_bins(team);
}

PlainProblem::PlainProblem(Graph blocks, EdgeCode code_below, Encoding encoding)
    : graph_(std::move(blocks)),
      objective_{Model::kNdc, encoding},
      code_(code_above(code_below)),
      is_bottom_(false),
      pays_for_ends_(false) {}

PlainProblem::PlainProblem(const PlainProblem& other, const Labels& old_numbers, Team& team)
    : graph_(other.graph_.in_order(old_numbers, team)),
      objective_(other.objective_),
      code_(other.code_),
      is_bottom_(other.is_bottom_),
      pays_for_ends_(other.pays_for_ends_),
      is_dense_(other.is_dense_),
      types_(other.types_.empty() ? Labels() : compose(old_numbers, other.types_)),
      type_count_(other.type_count_),
      bins_per_node_(other.bins_per_node_),
      degree_bin_count_(other.degree_bin_count_),
      constant_(other.constant_),
      pooled_length_(other.pooled_length_) {
  degree_bins_.reserve(other.degree_bins_.size());
  for (const Vertex v : old_numbers) {
    for (const Group bin : other.degree_bins(v)) degree_bins_.push_back(bin);
  }
  for (const PlainProblem& layer : other.layers_) add_layer(layer.in_order(old_numbers, team));
  if (other.thin_layers_) thin_layers_ = other.thin_layers_->in_order(old_numbers, team);
  if (other.layer_bins_) layer_bins_.emplace(*thin_layers_);
}

PlainProblem PlainProblem::above(const Network& network, const Labelling& labelling,
                                 Objective objective, Team& team) {
  PlainProblem blocks(block_graph(network, labelling, team), bottom_code(objective),
                      objective.encoding);
  if (objective.model != Model::kDcl) return blocks;
  if (has_thin_layers(network)) {
    blocks.thin_layers_ = LayerGraph(network, team).quotient(labelling.membership, team);
    return blocks;
  }
  for (const Network& layer : network.split_layers())
    blocks.add_layer(above(layer, labelling, kLayerObjective, team));
  return blocks;
}

PlainProblem PlainProblem::above(const Labels& labels, Team& team) const {
  PlainProblem blocks(graph_.quotient(labels, label_count(labels), team), code_, encoding());
  for (const PlainProblem& layer : layers_) blocks.add_layer(layer.above(labels, team));
  if (thin_layers_) blocks.thin_layers_ = thin_layers_->quotient(labels, team);
  return blocks;
}

void PlainProblem::add_layer(PlainProblem layer) {
  layer.is_layer_ = true;
  layers_.push_back(std::move(layer));
}

void PlainProblem::assign_degree_bins(Team& team) {
  constexpr Count kAnyDegree = -1;
  const bool by_side = encoding() == Encoding::kExact && graph_.directed();
  bins_per_node_ = by_side ? 2 : 1;
  degree_bins_.reserve(bins_per_node_ * node_count());
  std::map<Ends, Group> bins;
  const auto count_in = [&](const Ends& key) {
    degree_bins_.push_back(bins.try_emplace(key, static_cast<Group>(bins.size())).first->second);
  };
  for (const Ends& degree : graph_.all_ends(team)) {
    constant_ -= log_factorial(degree[kOut]) + log_factorial(degree[kIn]);
    count_in(by_side ? Ends{degree[kOut], kAnyDegree} : degree);
    if (by_side) count_in({kAnyDegree, degree[kIn]});
  }
  degree_bin_count_ = static_cast<Group>(bins.size());
}

}  // namespace igraphsbm
