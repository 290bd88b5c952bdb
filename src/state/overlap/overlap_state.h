// Half-edge labels with the hierarchy above them, and their description length kept current.
#pragma once

#include <optional>
#include <vector>

#include "model/labelling.h"
#include "state/hierarchy.h"
#include "state/overlap/mixtures.h"
#include "state/overlap/parallel_edges.h"
#include "state/overlap/problem.h"
#include "state/values/pair_values.h"

namespace igraphsbm {

// Half-edges of one vertex that share a label and move together, or an isolated vertex. See
// HierarchyMove for how long it stays valid.
class HalfEdgeMove {
 public:
  Vertex vertex() const { return mixture_.vertex(); }
  Group source() const { return mixture_.source(); }
  Span<HalfEdge> half_edges() const { return half_edges_; }
  const Links& links() const { return edges_.links(); }
  const Ends& ends() const { return edges_.ends(); }
  const MixtureMove& mixture() const { return mixture_; }
  // Whether it is all that the vertex has in the source.
  bool leaves() const { return mixture_.leaves(); }

 private:
  friend class OverlapState;

  std::vector<HalfEdge> half_edges_;
  std::vector<HalfEdge> loop_ends_;
  HierarchyMove edges_;
  MixtureMove mixture_;
  ParallelEdgeMove parallels_;
  ValueMove values_;
  Group last_target_ = kNoGroup;
  double last_price_ = 0;
};

// Const members may be called from several threads, each with a HalfEdgeMove of its own. To try
// several moves and take them back, see MoveJournal.
class OverlapState {
 public:
  // `problem` must outlive the state. `labelling` may be plain, and may have gaps, but its
  // parents[0] must cover every label.
  OverlapState(const OverlapProblem& problem, const Labelling& labelling,
               Team& team = Team::solo());

  const OverlapProblem& problem() const { return *problem_; }
  const Hierarchy& hierarchy() const { return hierarchy_; }
  // The size of a group is the number of vertices whose mixture holds it.
  const Level& groups() const { return hierarchy_.first(); }
  double mean_mixture() const {
    return static_cast<double>(groups().item_count()) / problem_->vertex_count();
  }
  Group group_count() const { return groups().group_count(); }
  const Mixtures& mixtures() const { return mixtures_; }
  // Null unless some column varies.
  const PairValues* values() const { return values_ ? &*values_ : nullptr; }
  // By half-edge.
  const Labels& labels() const { return labels_; }

  // With the current labels and all the levels, gaps included: pass it through canonical(). Its
  // membership is each vertex's lowest group.
  Labelling labelling() const;

  // The whole description length, less the problem's pooled_length().
  double length() const { return length_; }

  // `half_edges` must be distinct, of one vertex and of one label, and may not be empty.
  void gather(HalfEdgeMove& bundle, Span<HalfEdge> half_edges) const;
  // All that `v` has in `group`, which must be in its mixture. `v` may be isolated.
  void gather_membership(HalfEdgeMove& bundle, Vertex v, Group group) const;

  // Whether the types allow `v` in `target`.
  bool admits(Group target, Vertex v) const {
    return problem_->types().empty() || groups().size(target) == 0 ||
           group_types_[target] == problem_->type(v);
  }

  // The change in length if `bundle` moves to another group. That may be groups().vacant().
  double price(HalfEdgeMove& bundle, Group target) const;
  // The same in two parts, so that a search can give up on a target early: the likelihood of the
  // bottom level with its values, and all the rest.
  double price_likelihood(HalfEdgeMove& bundle, Group target) const;
  double price_rest(HalfEdgeMove& bundle, Group target) const;

  void move(HalfEdgeMove& bundle, Group target);

  // See Hierarchy::move_child().
  void move_child(HierarchyMove& edges, std::size_t level, Group target) {
    length_ += hierarchy_.move_child(edges, level, target);
  }

  // See Hierarchy::place().
  void place(std::size_t level, Group empty_group, Group parent) {
    hierarchy_.place(level, empty_group, parent);
  }

 private:
  OverlapState(const OverlapProblem& problem, const Labelling& labelling,
               const std::vector<Membership>& members, Team& team);

  void link(HalfEdgeMove& bundle, Vertex v, Group source) const;
  void link_loops(HalfEdgeMove& bundle) const;
  void link_end(HalfEdgeMove& bundle, HalfEdge h) const;
  Count joining(const HalfEdgeMove& bundle, Group target) const {
    return mixtures_.holds(bundle.vertex(), target) ? 0 : 1;
  }

  const OverlapProblem* problem_;
  Labels labels_;
  Hierarchy hierarchy_;
  Mixtures mixtures_;
  ParallelEdgeCounts parallels_;
  std::optional<PairValues> values_;
  Labels group_types_;
  double length_;
};

}  // namespace igraphsbm
