#include "state/assortative/communities.h"

#include <algorithm>
#include <utility>

#include "model/terms.h"

namespace igraphsbm {

CommunityProblem::CommunityProblem(const Graph& graph, const ValueProblem* values)
    : graph_(&graph),
      values_(values),
      node_of_(identity_labels(values == nullptr ? 0 : graph.node_count())),
      vertices_(node_of_, label_count(node_of_)) {
  count_ends();
}

CommunityProblem::CommunityProblem(const Network& network, const Graph& graph,
                                   const ValueProblem* values)
    : CommunityProblem(graph, values) {
  is_dense_ = network.is_dense();
  if (!network.strengths().empty()) strengths_ = strength_graph(network);
}

CommunityProblem::CommunityProblem(const Graph& quotient, const CommunityProblem& fine,
                                   const Labels& parts)
    : graph_(&quotient),
      values_(fine.values_),
      node_of_(fine.of_vertices(parts)),
      vertices_(node_of_, label_count(node_of_)),
      sizes_(quotient.node_count()),
      is_dense_(fine.is_dense_) {
  if (fine.strengths_) strengths_ = fine.strengths_->quotient(parts, quotient.node_count());
  for (Vertex v = 0; v < fine.node_count(); ++v) sizes_[parts[v]] += fine.node(v).size;
  count_ends();
}

void CommunityProblem::count_ends() {
  ends_.resize(node_count());
  for (Vertex v = 0; v < node_count(); ++v) {
    ends_[v] = graph_->ends(v);
    whole_.size += node(v).size;
    whole_.ends += ends_[v];
  }
  whole_.inner = whole_.ends.total() / 2;
}

Communities::Communities(const CommunityProblem& problem, Labels labels)
    : problem_(&problem),
      labels_(std::move(labels)),
      records_(label_count(labels_) + 1),
      crossings_(no_crossings()),
      length_of_one_(group_cost(problem.whole()) + count_cost(1)) {
  for (Vertex v = 0; v < problem.node_count(); ++v) {
    // Each edge counts at its later end.
    Count between = 0;
    for (const Arc& arc : problem.graph().arcs(v)) {
      between += static_cast<Count>(arc.to < v) *
                 static_cast<Count>(labels_[arc.to] == labels_[v]) * arc.weight;
    }
    Community& group = records_[labels_[v]].group;
    group = group.with(problem.node(v), between);
  }
  if (problem.strengths()) strengths_.emplace(*problem.strengths(), labels_, problem.whole().inner);
  for (Group r = 0; r < label_bound(); ++r) {
    records_[r].cost = group_cost(group(r));
    if (group(r).size == 0) spare_.push_back(r);
    sparse_count_ += is_sparse(r) ? 1 : 0;
  }
  group_count_ = label_bound() - static_cast<Group>(spare_.size());
  count_cost_ = count_cost(group_count_);
  add_up();
  if (problem.values() != nullptr) values_.emplace(*problem.values(), problem.of_vertices(labels_));
}

inline double Communities::group_cost(const Community& group) const {
  if (problem_->is_dense()) return -log_factorial(group.size);
  return log_inner_pairings(group, directed()) + inner_count_prior(group, directed()) -
         log_factorial(group.size);
}

// A lone community holds every edge, and need not say so.
double Communities::count_cost(Group groups) const {
  const Community& whole = problem_->whole();
  return partition_prior(whole.size, groups, Encoding::kExact) -
         (groups == 1 && !problem_->is_dense() ? inner_count_prior(whole, directed()) : 0);
}

// From scratch, which clears the rounding errors of the running sums.
void Communities::add_up() {
  crossings_ = no_crossings();
  crossing_edges_ = problem_->whole().inner;
  group_costs_ = 0;
  for (const Record& record : records_) {
    crossing_edges_ -= record.group.inner;
    crossings_.add(record.group);
    group_costs_ += record.cost;
  }
  crossing_cost_ = crossings_.length();
  moves_left_ = label_bound();
  largest_sum_ = crossing_cost_;
}

void Communities::gather(CommunityMove& move, Vertex v) const {
  move.node_ = v;
  move.source_ = labels_[v];
  move.moving_ = problem_->node(v);
  move.links_.reset(label_bound());
  for (const Arc& arc : problem_->graph().arcs(v)) move.links_.add(labels_[arc.to], arc.weight);
  const Community& source = group(move.source_);
  move.left_ = source.without(move.moving_, move.links_[move.source_]);
  move.left_cost_ = group_cost(move.left_);
  move.crossings_ = crossings_;
  move.crossings_.remove(source);
  move.crossings_.add(move.left_);
  move.tangent_ = Crossings::Tangent(move.crossings_);
  move.departure_price_ =
      move.left_cost_ - records_[move.source_].cost + move.crossings_.length() - crossing_cost_;
  if (move.left_.size == 0 && group_count_ > 1)
    move.departure_price_ += count_cost(group_count_ - 1) - count_cost_;
  if (values_) gather_values(move);
  if (strengths_) strengths_->gather(move.strengths_, v, labels_, label_bound());
}

void Communities::gather_values(CommunityMove& move) const {
  move.values_.begin(move.source_);
  for (const Vertex v : problem_->vertices(move.node_)) {
    move.values_.links.add_vertex(*problem_->values(), v, [&](Vertex u) {
      const Vertex node = problem_->node_of(u);
      return node == move.node_ ? ValueLinks::kInner : labels_[node];
    });
  }
  values_->prepare(move.values_);
}

// A move that takes in most of the crossing edges would leave little but rounding of the sums.
inline Crossings Communities::crossings_after(const CommunityMove& move, Group target) const {
  Crossings crossings = move.crossings_;
  if (2 * (move.links_[target] - move.links_[move.source_]) <= crossing_edges_) {
    crossings.remove(group(target));
  } else {
    crossings = no_crossings();
    for (Group r = 0; r < label_bound(); ++r) {
      if (r != target) crossings.add(r == move.source_ ? move.left_ : group(r));
    }
  }
  crossings.add(joined(move, target));
  return crossings;
}

double Communities::price(CommunityMove& move, Group target) const {
  const Community after = joined(move, target);
  const Crossings crossings = crossings_after(move, target);
  const Group groups = count_after(move, target);
  return move.left_cost_ - records_[move.source_].cost + group_cost(after) - records_[target].cost +
         crossings.length() - crossing_cost_ +
         (groups == group_count_ ? 0 : count_cost(groups) - count_cost_) +
         price_values(move, target);
}

double Communities::estimate(CommunityMove& move, Group target) const {
  const Community after = joined(move, target);
  const std::optional<double> crossings = move.tangent_.change(group(target), after);
  if (!crossings || group(target).size == 0) return price(move, target);
  return move.departure_price_ + group_cost(after) - records_[target].cost + *crossings +
         price_values(move, target);
}

Communities::Thinning Communities::thinning(const CommunityMove& move, Group target) const {
  Thinning change{0, 0};
  const auto count = [&](double missing, int sign) {
    change.shortfall += sign * missing;
    change.count += missing > 0 ? sign : 0;
  };
  count(strengths_ ? strengths_->shortfall_without(move.strengths_, move.source_)
                   : shortfall_of(move.left_),
        1);
  count(shortfall_of(move.source_), -1);
  count(strengths_ ? strengths_->shortfall_with(move.strengths_, target)
                   : shortfall_of(joined(move, target)),
        1);
  count(shortfall_of(target), -1);
  return change;
}

void Communities::move(const CommunityMove& move, Group target) {
  const Community after = joined(move, target);
  sparse_count_ += thinning(move, target).count;
  const Group groups = count_after(move, target);
  if (std::exchange(group_count_, groups) != groups) count_cost_ = count_cost(groups);
  crossings_ = crossings_after(move, target);
  crossing_edges_ += move.links_[move.source_] - move.links_[target];
  crossing_cost_ = crossings_.length();
  group_costs_ -= records_[move.source_].cost + records_[target].cost;
  records_[move.source_] = {move.left_, move.left_cost_};
  records_[target] = {after, group_cost(after)};
  group_costs_ += records_[move.source_].cost + records_[target].cost;
  labels_[move.node_] = target;
  if (values_) values_->move(move.values_, target);
  if (strengths_) strengths_->move(move.strengths_, move.source_, target);

  find_vacant();
  if (move.left_.size == 0 && move.source_ != vacant()) spare_.push_back(move.source_);
  // Sixth powers that have fallen by much are little but rounding.
  largest_sum_ = std::max(largest_sum_, crossing_cost_);
  if (--moves_left_ == 0 || 2 * crossing_cost_ < largest_sum_) add_up();
}

void Communities::find_vacant() {
  while (!spare_.empty() && group(vacant()).size > 0) spare_.pop_back();
  if (!spare_.empty()) return;
  spare_.push_back(label_bound());
  records_.emplace_back();
}

}  // namespace igraphsbm
