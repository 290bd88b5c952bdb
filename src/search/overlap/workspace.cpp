#include "search/overlap/workspace.h"

namespace igraphsbm::overlap {
namespace {

constexpr Count kStepsPerMove = 20;
constexpr Count kStepsToBuild = 6;

Count build_steps(const OverlapLayer& layer) {
  return kStepsToBuild * (Count{layer.half_edge_count()} + layer.vertex_count());
}

// What the partition term of a plain state would gain by allowing for mixtures of two.
double first_overlap_cost(const OverlapLayer& layer, Group groups) {
  const Count vertices = layer.vertex_count();
  const Encoding encoding = layer.objective().encoding;
  return mixture_size_prior(vertices, 2, encoding) + mixture_choice(groups, 1, vertices) -
         partition_prior(vertices, std::min<Count>(groups, vertices), encoding);
}

}  // namespace

Candidate snapshot(const OverlapState& state) {
  const OverlapLayer& layer = state.layer();
  return {canonical(layer.network(), state.labelling()), state.group_count(), state.length(),
          static_cast<double>(state.groups().item_count()) / layer.vertex_count()};
}

Candidate scored(Job& job, Labelling labelling) {
  job.charge(build_steps(job.layer));
  return snapshot({job.layer, canonical(job.layer.network(), std::move(labelling))});
}

Workspace::Workspace(Job& job, const Labelling& start, const Cover* cover)
    : job(job),
      layer(job.layer),
      agenda(layer.vertex_count()),
      fewest_groups(job.groups.min),
      state_(layer, start),
      first_overlap_cost_(first_overlap_cost(layer, state_.group_count())),
      cover_(cover) {
  job.charge(build_steps(layer));
}

Labels Workspace::live_groups() const {
  Labels live;
  for (Group r = 0; r < groups().label_bound(); ++r) {
    if (groups().size(r) > 0) live.push_back(r);
  }
  return live;
}

Group Workspace::propose(HalfEdge h, int turn) {
  Random& random = job.random;
  if (cover_ != nullptr) return propose_anywhere(layer.vertex(h));
  const Group faced = labels()[h ^ 1];
  const auto faced_by = [&](Vertex u) {
    const Span<HalfEdge> half_edges = layer.half_edges(u);
    return half_edges.empty() ? random.pick(labels()) : labels()[random.pick(half_edges) ^ 1];
  };
  switch (turn % 3) {
    case 0:  // For dense clusters.
      return faced;
    case 1:  // A group with a neighbour in common, for vertices that play the same role.
      return faced_by(layer.vertex(h ^ 1));
    default:  // The paper's: a group that the faced one has edges to, whatever the pattern.
      return random.chance(0.1) ? propose_anywhere(layer.vertex(h))
                                : faced_by(random.pick(mixtures().members(faced)));
  }
}

Group Workspace::propose_anywhere(Vertex v) {
  Random& random = job.random;
  if (cover_ != nullptr) return random.pick((*cover_)[v]);
  return random.pick(mixtures().cells(random.below(layer.vertex_count()))).group;
}

void Workspace::move(Bundle& bundle, Group target) {
  job.charge(kStepsPerMove);
  if (open_trials_ > 0) {
    journal_.move(bundle, target);
  } else {
    state_.move(bundle, target);
  }
}

void Workspace::move_cell(Vertex v, Group source, Group target) {
  job.charge(static_cast<Count>(layer.half_edges(v).size()));
  state_.gather_cell(bundle_, v, source);
  move(bundle_, target);
}

void Workspace::move_half_edges(Span<HalfEdge> half_edges, Group target) {
  state_.gather(bundle_, half_edges);
  move(bundle_, target);
}

Workspace::Trial Workspace::begin_trial() {
  if (open_trials_++ == 0) journal_.begin(state_);
  return {journal_.move_count(), cost()};
}

void Workspace::undo(const Trial& trial) {
  job.charge(kStepsPerMove * static_cast<Count>(journal_.move_count() - trial.first_move));
  journal_.undo_to(trial.first_move);
  --open_trials_;
}

bool Workspace::settle(const Trial& trial, double ceiling) {
  const bool pays = change(trial) < ceiling;
  if (pays) {
    keep(trial);
  } else {
    undo(trial);
  }
  return pays;
}

}  // namespace igraphsbm::overlap
