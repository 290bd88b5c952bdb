#include "search/overlap/memberships.h"

#include <utility>
#include <vector>

#include "search/annealer.h"
#include "search/overlap/blends.h"
#include "search/overlap/sweeper.h"
#include "search/overlap/tuning.h"
#include "util/buckets.h"

namespace igraphsbm::overlap {
namespace {

// The memberships as nodes, numbered group by group.
class MembershipGraph {
 public:
  MembershipGraph(const OverlapProblem& problem, const Labelling& labelling)
      : problem_(problem),
        by_vertex_(problem.vertex_count()),
        by_half_edge_(problem.half_edge_count()) {
    Labels latest(group_count(problem.network(), labelling), kNoGroup);
    const auto node_of = [&](Vertex v, Group r) {
      if (latest[r] == kNoGroup || vertices_[latest[r]] != v) {
        latest[r] = static_cast<Group>(groups_.size());
        vertices_.push_back(v);
        groups_.push_back(r);
      }
      return latest[r];
    };
    for (Vertex v = 0; v < problem.vertex_count(); ++v) {
      by_vertex_[v] = node_of(v, labelling.membership[v]);
      for (const HalfEdge h : problem.half_edges(v))
        by_half_edge_[h] = node_of(v, labelling.label_of(problem.network(), h));
    }
    const Labels order = Buckets(groups_, static_cast<Group>(latest.size())).order();
    const Labels numbers = inverse(order);
    by_vertex_ = compose(std::move(by_vertex_), numbers);
    by_half_edge_ = compose(std::move(by_half_edge_), numbers);
    vertices_ = compose(order, vertices_);
    groups_ = compose(order, groups_);
  }

  PlainProblem plain_problem(Team& team) const {
    std::vector<Edge> edges = problem_.network().edges();
    for (std::size_t e = 0; e < edges.size(); ++e) {
      edges[e].from = by_half_edge_[2 * e];
      edges[e].to = by_half_edge_[2 * e + 1];
    }
    const Objective objective = problem_.objective();
    return {{static_cast<Vertex>(groups_.size()), problem_.network().directed(), std::move(edges)},
            {plain_form(objective.model), objective.encoding},
            problem_.types().empty() ? Labels() : compose(vertices_, problem_.types()),
            team};
  }

  const Labels& groups() const { return groups_; }
  Labelling labelling(Solution solution) const {
    return {compose(by_vertex_, solution.labels), compose(by_half_edge_, solution.labels),
            std::move(solution.parents)};
  }

 private:
  const OverlapProblem& problem_;
  // The node of each vertex's dominant group, and that of each half-edge.
  Labels by_vertex_;
  Labels by_half_edge_;
  // Of each node.
  Labels vertices_;
  Labels groups_;
};

Labelling refined(Job& job, const Labelling& start, Round round) {
  const MembershipGraph graph(job.problem, start);
  const PlainProblem plain = graph.plain_problem(job.context.team);
  job.charge(tuning::steps::kPlainRoundPerItem * job.size());
  return graph.labelling(
      refine(plain, {graph.groups(), start.parents}, job.groups, round, job.context));
}

}  // namespace

Candidate anneal_memberships(Job& job, Candidate start, int rounds,
                             tuning::memberships::Temper temper, int rounds_before) {
  const PhaseScope phase(job.context.timer, Phase::kOverlapAnneal);
  for (int index = 0; index < rounds && !job.context.should_stop(); ++index) {
    const double heat = index + 1 == rounds ? 0 : 1 - index / (rounds - 1.0);
    const Round round{temper.plain_heat * heat, rebuild_in(rounds_before + index)};
    OverlapWorkspace work(job, refined(job, start.labelling, round));
    HalfEdgeSweeper sweeper(work);
    work.waives_first_overlap = true;
    for (int pass = 0; heat > 0 && pass < temper.sweeps; ++pass)
      sweeper.sweep_all(temper.temperature * heat);
    if (heat <= temper.blends_from && work.group_count() <= temper.blends_up_to)
      blend_groups(work, sweeper);
    if (heat == 0) sweeper.descend(tuning::half_edges::kFinalPasses);
    start = snapshot(work.state());
  }
  return job.groups.contains(start.groups) ? std::move(start) : Candidate();
}

}  // namespace igraphsbm::overlap
