#include "search/moves/half_layers.h"

#include <array>
#include <utility>
#include <vector>

namespace igraphsbm {

void HalfLayers::load(const Partition& partition, Group group) {
  partition_ = &partition;
  group_ = group;
  reached_.reset(partition.groups().label_bound());
  for (const Vertex v : partition.members(group))
    add_by_label(reached_, partition.problem().graph().arcs(v), partition.labels());
  local_labels_.resize(partition.groups().label_bound());
  std::vector<Count> sizes(2);
  for (const Group t : reached_.labels()) {
    local_labels_[t] = static_cast<Group>(sizes.size());
    sizes.push_back(partition.groups().size(t));
  }
  groups_ = TreeLevel(std::move(sizes), {});
}

void HalfLayers::count(const HalfOf& cut) {
  half_of_ = &cut;
  const PlainProblem& problem = partition_->problem();
  const LayerGraph& layers = *problem.thin_layers();
  table_.emplace(layers.graph().directed(), layers.layer_count(), groups_.label_bound(),
                 problem.layer_code());
  std::array<std::vector<Vertex>, 2> halves;
  for (const Vertex v : partition_->members(group_)) {
    table_->add_node(layers, v, [&](Vertex u) { return label_of(u); });
    halves[label_of(v)].push_back(v);
  }
  degrees_.reset();
  degree_cost_ = 0;
  if (problem.layer_bins()) degrees_.emplace(*problem.layer_bins(), 2);
  for (const Group half : {0, 1}) {
    groups_.resize(half, static_cast<Count>(halves[half].size()) - groups_.size(half));
    if (degrees_) degree_cost_ += degrees_->fill(half, halves[half], flipped_degrees_);
  }
}

double HalfLayers::price_flip(std::int32_t i) {
  const PlainProblem& problem = partition_->problem();
  const Vertex v = partition_->members(group_)[i];
  const Group from = (*half_of_)[i];
  const Group to = 1 - from;
  links_.gather(*problem.thin_layers(), {&v, 1}, groups_.label_bound(),
                [&](Vertex u) { return label_of(u); });
  const double edge_price = table_->price_departure(groups_, links_, from, 1) +
                            table_->price_arrival(groups_, links_, from, 1, to, 1);
  if (!degrees_) return edge_price;
  flipped_degrees_.gather(*problem.layer_bins(), {&v, 1});
  degree_price_ = degrees_->price(from, groups_.size(from), flipped_degrees_, -1) +
                  degrees_->price(to, groups_.size(to), flipped_degrees_, 1);
  return edge_price + degree_price_;
}

void HalfLayers::flip(std::int32_t i) {
  const Group from = (*half_of_)[i];
  const Group to = 1 - from;
  table_->move(links_, from, to);
  groups_.resize(from, -1);
  groups_.resize(to, 1);
  if (!degrees_) return;
  degrees_->move(flipped_degrees_, from, to);
  degree_cost_ += degree_price_;
}

}  // namespace igraphsbm
