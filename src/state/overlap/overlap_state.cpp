#include "state/overlap/overlap_state.h"

#include <algorithm>
#include <utility>

namespace igraphsbm {
namespace {

Labels half_edge_labels(const Network& network, const Labelling& labelling) {
  if (!labelling.edge_labels.empty()) return labelling.edge_labels;
  Labels labels(network.half_edge_count());
  for (std::size_t h = 0; h < labels.size(); ++h) labels[h] = labelling.label_of(network, h);
  return labels;
}

Hierarchy build_hierarchy(const OverlapProblem& problem, const Labelling& labelling,
                          const std::vector<Membership>& members, Team& team) {
  const Graph blocks = block_graph(problem.network(), labelling, team);
  std::vector<Count> sizes(blocks.node_count());
  for (const Membership& member : members) ++sizes[member.group];
  Parents parents = labelling.parents;
  if (!parents.empty()) parents[0].resize(sizes.size());
  const Objective objective = problem.objective();
  return {blocks, std::move(sizes), parents, bottom_code(objective), objective.encoding, team};
}

}  // namespace

OverlapState::OverlapState(const OverlapProblem& problem, const Labelling& labelling, Team& team)
    : OverlapState(problem, labelling,
                   memberships(problem.network(), labelling, problem.half_edges(), team), team) {}

OverlapState::OverlapState(const OverlapProblem& problem, const Labelling& labelling,
                           const std::vector<Membership>& members, Team& team)
    : problem_(&problem),
      labels_(half_edge_labels(problem.network(), labelling)),
      hierarchy_(build_hierarchy(problem, labelling, members, team)),
      mixtures_(members, groups().label_bound(), problem.network().directed(), problem.objective()),
      parallels_(problem, labels_),
      group_types_(groups().label_bound()),
      length_(hierarchy_.built_lengths().total() + mixtures_.length() + parallels_.first_length()) {
  for (const Membership& member : members) group_types_[member.group] = problem.type(member.vertex);
  if (problem.values() == nullptr) return;
  values_.emplace(*problem.values(), groups().label_bound(),
                  [&](std::size_t h) { return labels_[h]; });
  length_ += values_->length();
}

Labelling OverlapState::labelling() const {
  Labelling result{Labels(problem_->vertex_count()), labels_, hierarchy_.parents()};
  for (Vertex v = 0; v < problem_->vertex_count(); ++v) {
    result.membership[v] = mixtures_.memberships(v)[0].group;
  }
  return result;
}

void OverlapState::gather(HalfEdgeMove& bundle, Span<HalfEdge> half_edges) const {
  bundle.half_edges_.assign(half_edges.begin(), half_edges.end());
  link(bundle, problem_->vertex(half_edges[0]), labels_[half_edges[0]]);
}

void OverlapState::gather_membership(HalfEdgeMove& bundle, Vertex v, Group group) const {
  bundle.half_edges_.clear();
  for (const HalfEdge h : problem_->half_edges(v)) {
    if (labels_[h] == group) bundle.half_edges_.push_back(h);
  }
  link(bundle, v, group);
}

inline void OverlapState::link_end(HalfEdgeMove& bundle, HalfEdge h) const {
  const int side = problem_->side(h);
  bundle.edges_.link(side, labels_[h ^ 1], problem_->weight(h));
  if (values_) bundle.values_.links.add_edge(values_->problem(), h, labels_[h ^ 1]);
}

void OverlapState::link(HalfEdgeMove& bundle, Vertex v, Group source) const {
  Ends ends;
  for (const HalfEdge h : bundle.half_edges_) ends[problem_->side(h)] += problem_->weight(h);
  mixtures_.begin(bundle.mixture_, v, source, ends);
  hierarchy_.begin(bundle.edges_, source, bundle.leaves() ? 1 : 0);
  bundle.last_target_ = kNoGroup;
  bundle.parallels_.clear();
  if (values_) bundle.values_.begin(source);
  bundle.loop_ends_.clear();
  for (const HalfEdge h : bundle.half_edges_) {
    if (problem_->parallel_class(h) != OverlapProblem::kSimpleEdge) {
      if (problem_->vertex(h ^ 1) == v) {
        bundle.loop_ends_.push_back(h);
        continue;
      }
      bundle.parallels_.add(h, false);
    }
    link_end(bundle, h);
  }
  if (!bundle.loop_ends_.empty()) link_loops(bundle);
}

void OverlapState::link_loops(HalfEdgeMove& bundle) const {
  std::vector<HalfEdge>& ends = bundle.loop_ends_;
  std::sort(ends.begin(), ends.end());
  for (std::size_t i = 0; i < ends.size(); ++i) {
    const HalfEdge h = ends[i];
    const bool both = i + 1 < ends.size() && ends[i + 1] == (h ^ 1);
    bundle.parallels_.add(h, both);
    if (both) {
      bundle.edges_.link_inner(problem_->weight(h));
      if (values_) bundle.values_.links.add_edge(values_->problem(), h, ValueLinks::kInner);
      ++i;
    } else {
      link_end(bundle, h);
    }
  }
}

// The bottom level's edge counts cost the same whatever the sizes of the groups.
double OverlapState::price_likelihood(HalfEdgeMove& bundle, Group target) const {
  return hierarchy_.price_first(bundle.edges_, target, 0) +
         mixtures_.price_likelihood(bundle.mixture_, target) +
         (bundle.parallels_.empty() ? 0 : parallels_.price(bundle.parallels_, labels_, target)) +
         (values_ ? values_->price(bundle.values_, target) : 0);
}

double OverlapState::price_rest(HalfEdgeMove& bundle, Group target) const {
  return mixtures_.price_priors(bundle.mixture_, target) +
         hierarchy_.price_above(bundle.edges_, target);
}

double OverlapState::price(HalfEdgeMove& bundle, Group target) const {
  bundle.last_target_ = target;
  bundle.last_price_ = price_likelihood(bundle, target) + price_rest(bundle, target);
  return bundle.last_price_;
}

void OverlapState::move(HalfEdgeMove& bundle, Group target) {
  length_ += bundle.last_target_ == target ? bundle.last_price_ : price(bundle, target);
  if (!bundle.parallels_.empty()) parallels_.move(bundle.parallels_, labels_, target);
  if (values_) values_->move(bundle.values_, target);
  hierarchy_.move(bundle.edges_, target, joining(bundle, target));
  mixtures_.move(bundle.mixture_, target);
  for (const HalfEdge h : bundle.half_edges_) labels_[h] = target;
  group_types_[target] = problem_->type(bundle.vertex());
  if (group_types_.size() < static_cast<std::size_t>(groups().label_bound())) {
    group_types_.resize(groups().label_bound());
    mixtures_.grow(groups().label_bound());
  }
}

}  // namespace igraphsbm
