#include "state/plain/partition.h"

#include <algorithm>
#include <utility>

namespace igraphsbm {
namespace {

Hierarchy build_hierarchy(const PlainProblem& problem, const Labels& labels, const Parents& parents,
                          Team& team) {
  const Group bound = parents.empty() ? label_count(labels) : static_cast<Group>(parents[0].size());
  std::vector<Count> sizes(bound);
  for (const Group r : labels) ++sizes[r];
  Hierarchy hierarchy(problem.graph().quotient(labels, bound, team), std::move(sizes), parents,
                      problem.code(), problem.tree_encoding(), team);
  if (problem.thin_layers())
    hierarchy.add_layers(*problem.thin_layers(), labels, problem.layer_code());
  return hierarchy;
}

}  // namespace

Partition::Partition(const PlainProblem& problem, Labels labels, const Parents& parents, Team& team)
    : problem_(&problem),
      labels_(std::move(labels)),
      hierarchy_(build_hierarchy(problem, labels_, parents, team)),
      records_(groups().label_bound()),
      positions_(labels_.size()),
      own_length_(problem.constant() + hierarchy_.built_lengths().total() +
                  problem.count_cost(group_count())),
      own_length_above_(hierarchy_.built_lengths().above) {
  for (Group r = 0; r < groups().label_bound(); ++r) records_[r].members.reserve(groups().size(r));
  for (Vertex v = 0; v < problem.node_count(); ++v) {
    std::vector<Vertex>& members = records_[labels_[v]].members;
    positions_[v] = static_cast<std::int32_t>(members.size());
    members.push_back(v);
  }
  degree_histograms_.grow(records_.size(), problem.degree_bin_count());
  own_length_ += team.sum(records_.size(), 4 * labels_.size(),
                          [&](std::size_t r) { return count_degrees(static_cast<Group>(r)); });
  if (const ValueProblem* values = problem.values()) {
    values_.emplace(*values, groups().label_bound(), [&](std::size_t half_edge) {
      return labels_[values->network().vertex_of(half_edge)];
    });
  }
  layers_.reserve(problem.layers().size());
  for (const PlainProblem& layer : problem.layers())
    layers_.emplace_back(layer, labels_, parents, team);
  if (!problem.layer_bins()) return;
  layer_degrees_.emplace(*problem.layer_bins(), groups().label_bound());
  DegreeSet scratch;
  for (const Group r : groups().live_groups())
    own_length_ += layer_degrees_->fill(r, members(r), scratch);
}

// Returns the group's cost.
double Partition::count_degrees(Group r) {
  Record& record = records_[r];
  for (const Vertex v : record.members) {
    for (const Group bin : problem_->degree_bins(v)) {
      degree_histograms_.add(r, bin, 1);
      record.repeats += log_count(degree_histograms_[r][bin]);
    }
  }
  record.cost = problem_->group_cost(groups().size(r), hierarchy_.ends(r), record.repeats);
  return record.cost;
}

double Partition::length() const {
  double length = own_length_ + (values_ ? values_->length() : 0);
  for (const Partition& layer : layers_) length += layer.own_length_;
  return length;
}

double Partition::length_above() const {
  double length = own_length_above_;
  for (const Partition& layer : layers_) length += layer.length_above();
  return length;
}

void Partition::begin(NodeMove& move) const {
  move.nodes_.clear();
  move.is_gathered_as_group_ = move.has_source_price_ = false;
  move.degree_bins_.reset(problem_->degree_bin_count());
  move.last_target_ = kNoGroup;
  if (!layers_.empty()) move.layers_.resize(layers_.size());
}

// Nodes move if they are marked in `contains_`, or there is only one, or they are a whole group.
void Partition::gather_values(NodeMove& move, Span<Vertex> nodes) const {
  const Group source = move.source();
  move.values_.begin(source);
  for (const Vertex v : nodes) {
    move.values_.links.add_vertex(values_->problem(), v, [&](Vertex u) {
      const bool moves = move.is_gathered_as_group_ ? labels_[u] == source
                         : nodes.size() == 1        ? u == v
                                                    : move.contains_[u] != 0;
      return moves ? ValueLinks::kInner : labels_[u];
    });
  }
}

// Several nodes must be marked in `contains_`.
void Partition::gather_layers(NodeMove& move, Span<Vertex> nodes) const {
  move.edges_.layer_links().gather(
      *problem_->thin_layers(), nodes, groups().label_bound(),
      [&](Vertex u) { return nodes.size() > 1 && move.contains_[u] != 0 ? kNoGroup : labels_[u]; });
  if (layer_degrees_) move.layer_degrees_.gather(*problem_->layer_bins(), nodes);
}

void Partition::gather_node(NodeMove& move, Vertex v) const {
  const Graph& graph = problem_->graph();
  begin(move);
  move.nodes_.push_back(v);
  hierarchy_.begin(move.edges_, labels_[v], 1);
  move.edges_.link_inner(graph.loops(v));
  for (int side = 0; side < graph.sides(); ++side)
    move.edges_.link(side, graph.arcs(v, side), labels_);
  for (const Group bin : problem_->degree_bins(v)) move.degree_bins_.add(bin, 1);
  if (values_) gather_values(move, {&v, 1});
  if (problem_->thin_layers()) gather_layers(move, {&v, 1});
  for (std::size_t l = 0; l < layers_.size(); ++l) layers_[l].gather_node(move.layers_[l], v);
}

void Partition::gather_nodes(NodeMove& move, Span<Vertex> nodes) const {
  const Graph& graph = problem_->graph();
  begin(move);
  move.nodes_.assign(nodes.begin(), nodes.end());
  if (move.contains_.size() < labels_.size()) move.contains_.resize(labels_.size());
  hierarchy_.begin(move.edges_, labels_[nodes[0]], static_cast<Count>(nodes.size()));
  for (const Vertex v : nodes) move.contains_[v] = 1;
  Count inner_arcs = 0;
  // With no branch, which would be a coin toss.
  const auto leads_out = [&inner_arcs, contains = move.contains_.data()](Arc arc) {
    inner_arcs += Count{contains[arc.to]} * arc.weight;
    return contains[arc.to] == 0;
  };
  for (const Vertex v : nodes) {
    inner_arcs += 2 * graph.loops(v);
    for (int side = 0; side < graph.sides(); ++side)
      move.edges_.link(side, graph.arcs(v, side), labels_, leads_out);
    for (const Group bin : problem_->degree_bins(v)) move.degree_bins_.add(bin, 1);
  }
  if (values_) gather_values(move, nodes);
  if (problem_->thin_layers()) gather_layers(move, nodes);
  for (const Vertex v : nodes) move.contains_[v] = 0;
  move.edges_.link_inner(inner_arcs / 2);
  for (std::size_t l = 0; l < layers_.size(); ++l) layers_[l].gather_nodes(move.layers_[l], nodes);
}

void Partition::gather_group(NodeMove& move, Group r) const {
  begin(move);
  move.is_gathered_as_group_ = move.has_source_price_ = true;
  hierarchy_.gather_group(move.edges_, r);
  degree_histograms_[r].for_each(
      [&](Group bin, Count count) { move.degree_bins_.add(bin, count); });
  move.source_repeats_ = move.source_cost_ = 0;
  if (values_) gather_values(move, members(r));
  for (std::size_t l = 0; l < layers_.size(); ++l) layers_[l].gather_group(move.layers_[l], r);
  if (!layer_degrees_) return;
  layer_degrees_->gather(move.layer_degrees_, r);
  price_layer_source(move);
}

void Partition::price_source(NodeMove& move) const {
  const Group r = move.source();
  double repeats = records_[r].repeats;
  for (const Group bin : move.degree_bins_.labels()) {
    const Count count = move.degree_bins_[bin];
    repeats -= log_rising(degree_histograms_[r][bin] - count + 1, count);
  }
  const Count size = groups().size(r) - move.edges_.leaving();
  move.source_repeats_ = size == 0 ? 0 : repeats;
  move.source_cost_ = problem_->group_cost(size, hierarchy_.ends(r) - move.ends(), repeats);
  if (layer_degrees_) price_layer_source(move);
}

void Partition::price_layer_source(NodeMove& move) const {
  move.source_layer_price_ = layer_degrees_->price(move.source(), groups().size(move.source()),
                                                   move.layer_degrees_, -move.node_count());
}

double Partition::repeats_with(const NodeMove& move, Group target) const {
  double repeats = records_[target].repeats;
  for (const Group bin : move.degree_bins_.labels()) {
    repeats += log_rising(degree_histograms_[target][bin] + 1, move.degree_bins_[bin]);
  }
  return repeats;
}

inline double Partition::price_own_first(NodeMove& move, Group target) const {
  if (!std::exchange(move.has_source_price_, true)) price_source(move);
  const Count count = move.edges_.leaving();
  const Count target_size = groups().size(target);
  double delta = hierarchy_.price_first(move.edges_, target, count) + move.source_cost_ -
                 records_[move.source()].cost - records_[target].cost +
                 problem_->group_cost(target_size + count, hierarchy_.ends(target) + move.ends(),
                                      repeats_with(move, target));
  if (layer_degrees_) {
    delta += move.source_layer_price_ +
             layer_degrees_->price(target, target_size, move.layer_degrees_, count);
  }
  const int change = (target_size == 0 ? 1 : 0) - (groups().size(move.source()) == count ? 1 : 0);
  if (change == 0) return delta;
  return delta +
         (problem_->count_cost(group_count() + change) - problem_->count_cost(group_count()));
}

double Partition::price_own(NodeMove& move, Group target) const {
  move.last_target_ = target;
  move.last_price_above_ = hierarchy_.price_above(move.edges_, target);
  move.last_price_ = price_own_first(move, target) + move.last_price_above_;
  return move.last_price_;
}

double Partition::price_first(NodeMove& move, Group target) const {
  double delta = price_own_first(move, target);
  if (values_) delta += values_->price(move.values_, target);
  for (std::size_t l = 0; l < layers_.size(); ++l)
    delta += layers_[l].price_first(move.layers_[l], target);
  return delta;
}

double Partition::price_above(NodeMove& move, Group target) const {
  double delta = hierarchy_.price_above(move.edges_, target);
  for (std::size_t l = 0; l < layers_.size(); ++l)
    delta += layers_[l].price_above(move.layers_[l], target);
  return delta;
}

void Partition::prefetch(const NodeMove& move, Group target, std::size_t links) const {
  for (const Group bin : move.degree_bins_.labels()) degree_histograms_[target].prefetch(bin);
  for (int side = 0; side < groups().sides(); ++side) {
    const Span<Group> far = move.links().by_side[side].labels();
    for (const Group t : Span<Group>(far.begin(), std::min(far.size(), links)))
      groups().row(target, side).prefetch(t);
  }
}

double Partition::saving_above(NodeMove& move) const {
  double saving = hierarchy_.saving_above(move.edges_);
  for (std::size_t l = 0; l < layers_.size(); ++l)
    saving += layers_[l].saving_above(move.layers_[l]);
  return saving;
}

double Partition::price(NodeMove& move, Group target) const {
  double delta = price_own(move, target);
  if (values_) delta += values_->price(move.values_, target);
  for (std::size_t l = 0; l < layers_.size(); ++l)
    delta += layers_[l].price(move.layers_[l], target);
  return delta;
}

void Partition::move(NodeMove& move, Group target) {
  if (values_) values_->move(move.values_, target);
  for (std::size_t l = 0; l < layers_.size(); ++l) layers_[l].move(move.layers_[l], target);
  const Group source = move.source();
  own_length_ += move.last_target_ == target ? move.last_price_ : price_own(move, target);
  own_length_above_ += move.last_price_above_;
  records_[source].repeats = move.source_repeats_;
  records_[source].cost = move.source_cost_;
  records_[target].repeats = repeats_with(move, target);
  for (const Group bin : move.degree_bins_.labels()) {
    degree_histograms_.add(source, bin, -move.degree_bins_[bin]);
    degree_histograms_.add(target, bin, move.degree_bins_[bin]);
  }
  if (layer_degrees_) layer_degrees_->move(move.layer_degrees_, source, target);
  hierarchy_.move(move.edges_, target, move.edges_.leaving());
  records_[target].cost = problem_->group_cost(groups().size(target), hierarchy_.ends(target),
                                               records_[target].repeats);

  if (move.is_gathered_as_group_) move.nodes_ = records_[source].members;
  for (const Vertex v : move.nodes_) relabel(v, target);
  moved_nodes_ += static_cast<Count>(move.nodes_.size());
  if (records_.size() < static_cast<std::size_t>(groups().label_bound())) {
    records_.resize(groups().label_bound());
    degree_histograms_.grow(records_.size(), problem_->degree_bin_count());
    if (layer_degrees_) layer_degrees_->grow(groups().label_bound());
  }
}

double Partition::price_child(HierarchyMove& edges, std::size_t level, Group target,
                              HierarchyMove& scratch) const {
  double delta = hierarchy_.price_child(edges, level, target);
  for (const Partition& layer : layers_) {
    layer.hierarchy_.gather_child(scratch, level, edges.child(level));
    delta += layer.hierarchy_.price_child(scratch, level, target);
  }
  return delta;
}

void Partition::move_child(HierarchyMove& edges, std::size_t level, Group target,
                           HierarchyMove& scratch) {
  for (Partition& layer : layers_) {
    layer.hierarchy_.gather_child(scratch, level, edges.child(level));
    layer.move_child(scratch, level, target, scratch);
  }
  const double delta = hierarchy_.move_child(edges, level, target);
  own_length_ += delta;
  own_length_above_ += delta;
}

void Partition::relabel(Vertex v, Group target) {
  std::vector<Vertex>& old_members = records_[labels_[v]].members;
  positions_[old_members.back()] = positions_[v];
  old_members[positions_[v]] = old_members.back();
  old_members.pop_back();
  positions_[v] = static_cast<std::int32_t>(records_[target].members.size());
  records_[target].members.push_back(v);
  labels_[v] = target;
}

}  // namespace igraphsbm
