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

// The memberships of a canonical labelling as nodes, numbered group by group.
class MembershipGraph {
 public:
  MembershipGraph(const OverlapProblem& problem, const Labelling& labelling, Team& team)
      : problem_(problem),
        nodes_{Labels(problem.vertex_count()), Labels(problem.half_edge_count()), {}} {
    const Network& network = problem.network();
    const std::vector<Membership> all = memberships(network, labelling, problem.half_edges(), team);
    const Group groups = group_count(network, labelling);
    const Buckets by_group(all.size(), groups, [&](std::size_t i) { return all[i].group; });
    for (const std::int32_t i : by_group.order()) {
      vertices_.push_back(all[i].vertex);
      groups_.push_back(all[i].group);
    }
    const Buckets by_vertex(vertices_, problem.vertex_count());
    team.for_ranges(
        by_vertex.size(), network.half_edge_count(), [&](std::size_t first, std::size_t last) {
          Labels node_in(groups);
          for (auto v = static_cast<Vertex>(first); v < static_cast<Vertex>(last); ++v) {
            for (const Vertex node : by_vertex[v]) node_in[groups_[node]] = node;
            nodes_.membership[v] = node_in[labelling.membership[v]];
            for (const HalfEdge h : problem.half_edges(v))
              nodes_.edge_labels[h] = node_in[labelling.label_of(network, h)];
          }
        });
  }

  PlainProblem plain_problem(Team& team) const {
    const Network& network = problem_.network();
    const Objective objective = problem_.objective();
    return {{static_cast<Vertex>(groups_.size()), network.directed(),
             edges_between_groups(network, nodes_, team)},
            {plain_form(objective.model), objective.encoding},
            problem_.types().empty() ? Labels() : compose(vertices_, problem_.types()),
            team};
  }

  const Labels& groups() const { return groups_; }
  Labelling labelling(Solution solution) const {
    return {compose(nodes_.membership, solution.labels),
            compose(nodes_.edge_labels, solution.labels), std::move(solution.parents)};
  }

 private:
  const OverlapProblem& problem_;
  // The node of each vertex's dominant group, and that of each half-edge.
  Labelling nodes_;
  // Of each node.
  Labels vertices_;
  Labels groups_;
};

Labelling refined(Job& job, const Labelling& start, Round round) {
  const MembershipGraph graph(job.problem, start, job.context.team);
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
    start = snapshot(work.state(), job.context.team);
  }
  return job.groups.contains(start.groups) ? std::move(start) : Candidate();
}

}  // namespace igraphsbm::overlap
