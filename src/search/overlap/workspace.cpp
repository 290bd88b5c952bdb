#include "search/overlap/workspace.h"

#include "model/estimates.h"
#include "search/overlap/tuning.h"

namespace igraphsbm::overlap {
namespace {

Count build_steps(const OverlapProblem& problem) {
  return tuning::steps::kBuildPerItem * (Count{problem.half_edge_count()} + problem.vertex_count());
}

Labelling canonical_of(const OverlapProblem& problem, Labelling labelling, Team& team) {
  return canonical(problem.network(), std::move(labelling), problem.half_edges(), team);
}

}  // namespace

Candidate snapshot(const OverlapState& state, Team& team) {
  return {canonical_of(state.problem(), state.labelling(), team), state.group_count(),
          state.length(), state.mean_mixture()};
}

Candidate scored(Job& job, Labelling labelling) {
  job.charge(build_steps(job.problem));
  Team& team = job.context.team;
  return snapshot({job.problem, canonical_of(job.problem, std::move(labelling), team), team}, team);
}

OverlapWorkspace::OverlapWorkspace(Job& job, const Labelling& start, const Cover* cover)
    : job(job),
      problem(job.problem),
      agenda(problem.vertex_count()),
      fewest_groups(job.groups.min),
      state_(problem, start, job.context.team),
      first_overlap_cost_(fixed_cost_of_overlap(problem.vertex_count(), state_.group_count(),
                                                problem.objective().encoding)),
      cover_(cover) {
  job.charge(build_steps(problem));
}

Group OverlapWorkspace::propose(HalfEdge h, int turn, Random& random) const {
  if (cover_ != nullptr) return propose_anywhere(problem.vertex(h), random);
  const Group faced = labels()[h ^ 1];
  const auto faced_by = [&](Vertex u) {
    const Span<HalfEdge> half_edges = problem.half_edges(u);
    return half_edges.empty() ? random.pick(labels()) : labels()[random.pick(half_edges) ^ 1];
  };
  const ProposalKind kind = proposal_kind(turn);
  if (kind == ProposalKind::kNeighbour) return faced;
  if (kind == ProposalKind::kSharedNeighbour) return faced_by(problem.vertex(h ^ 1));
  return random.chance(tuning::half_edges::kBlindChance)
             ? propose_anywhere(problem.vertex(h), random)
             : faced_by(random.pick(mixtures().members(faced)));
}

Group OverlapWorkspace::propose_anywhere(Vertex v, Random& random) const {
  if (cover_ != nullptr) return random.pick((*cover_)[v]);
  return random.pick(mixtures().memberships(random.below(problem.vertex_count()))).group;
}

void OverlapWorkspace::move(HalfEdgeMove& bundle, Group target) {
  job.charge(tuning::steps::kMove);
  if (open_trials_ > 0) {
    journal_.move(bundle, target);
  } else {
    state_.move(bundle, target);
  }
}

void OverlapWorkspace::move_membership(Vertex v, Group source, Group target) {
  job.charge(static_cast<Count>(problem.half_edges(v).size()));
  state_.gather_membership(bundle_, v, source);
  move(bundle_, target);
}

void OverlapWorkspace::move_half_edges(Span<HalfEdge> half_edges, Group target) {
  state_.gather(bundle_, half_edges);
  move(bundle_, target);
}

OverlapWorkspace::Trial OverlapWorkspace::begin_trial() {
  if (open_trials_++ == 0) journal_.begin(state_);
  return {journal_.move_count(), cost()};
}

void OverlapWorkspace::undo(const Trial& trial) {
  job.charge(tuning::steps::kMove * static_cast<Count>(journal_.move_count() - trial.first_move));
  journal_.undo_to(trial.first_move);
  --open_trials_;
}

bool OverlapWorkspace::keep_if_below(const Trial& trial, double ceiling) {
  const bool pays = change(trial) < ceiling;
  if (pays) {
    keep(trial);
  } else {
    undo(trial);
  }
  return pays;
}

}  // namespace igraphsbm::overlap
