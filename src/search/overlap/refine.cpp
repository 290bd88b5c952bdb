#include "search/overlap/refine.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "graph/graph.h"
#include "search/overlap/merges.h"
#include "search/overlap/splits.h"
#include "search/overlap/sweeper.h"
#include "search/overlap/tuning.h"
#include "search/plain.h"

namespace igraphsbm::overlap {
namespace {

using tuning::half_edges::kFinalPasses;
using tuning::half_edges::kLocalPasses;
using tuning::half_edges::kRoughPasses;

double mean_weight(const Network& network) {
  return static_cast<double>(network.total_weight()) / static_cast<double>(network.edges().size());
}

// About what one quick round of the search for a hierarchy takes.
Count hierarchy_steps(const Graph& blocks) {
  return tuning::steps::kHierarchy +
         tuning::steps::kHierarchyPerItem *
             (static_cast<Count>(blocks.arc_count()) + blocks.node_count());
}

class Refiner {
 public:
  Refiner(Job& job, const Labelling& start)
      : job_(job), work_(job, start), sweeper_(work_), merger_(work_), splitter_(work_) {}

  void descend() {
    work_.waives_first_overlap = true;
    sweeper_.descend(kRoughPasses);
    work_.waives_first_overlap = false;
    enter_range();
    sweeper_.descend(kFinalPasses);
  }

  void anneal(double temperature, Count steps, bool keeps_waiver) {
    sweeper_.anneal(temperature, tuning::half_edges::kLastHeat * temperature, steps);
    work_.waives_first_overlap = keeps_waiver;
    sweeper_.descend(kFinalPasses);
    merger_.merge_while_it_pays();
  }

  // Part of an anneal, with hot rounds for the hierarchy after it.
  Labelling stir(double hottest, double coldest, Count steps, int stage) {
    sweeper_.anneal(hottest, coldest, steps);
    Labelling labelling = snapshot(work_.state(), job_.context.team).labelling;
    const PlainProblem blocks = PlainProblem::above(job_.problem.network(), labelling,
                                                    job_.problem.objective(), job_.context.team);
    labelling.parents = stir_hierarchy(blocks, labelling.parents, coldest, stage, job_.context);
    job_.charge(tuning::race::kHierarchyRounds * hierarchy_steps(blocks.graph()));
    return labelling;
  }

  void mend(Group first_new) {
    for (Group r = first_new; r < work_.groups().label_bound(); ++r) enlist(r);
    const std::vector<Vertex> region = work_.agenda.take();
    using tuning::refactorize::kMendPasses;
    for (int left = kMendPasses; left >= 0; --left)
      sweeper_.sweep(region, tuning::refactorize::kMendTemperature * left / kMendPasses);
    sweeper_.relax(kRoughPasses);
    enter_range();
  }

  void regroup(Count steps, double temperature, bool waives) {
    work_.waives_first_overlap = waives;
    const Count end = job_.steps() + steps;
    Labels groups;
    while (job_.has_time_until(end)) {
      if (groups.empty()) job_.random.shuffle(groups = work_.groups().live_groups());
      if (work_.groups().size(groups.back()) > 0) kick(groups.back(), temperature);
      groups.pop_back();
    }
    sweeper_.descend(kLocalPasses);
  }

  void split_communities() {
    for (const Group group : work_.groups().live_groups()) {
      if (job_.stopped() || work_.group_count() >= job_.groups.max) break;
      if (work_.groups().size(group) < 2) continue;
      const OverlapWorkspace::Trial trial = work_.begin_trial();
      const Labels parts = splitter_.split_communities(group);
      for (const Group part : parts) enlist(part);
      if (!parts.empty()) enlist(group);
      sweeper_.relax(kRoughPasses);
      conclude(trial, work_.greedy_ceiling());
    }
  }

  // With the hierarchy searched again, from scratch if `rebuilds`.
  Candidate result(bool rebuilds) const {
    if (!job_.groups.contains(work_.group_count())) return {};
    const Network& network = job_.problem.network();
    const Objective objective = job_.problem.objective();
    Candidate candidate = snapshot(work_.state(), job_.context.team);
    const PlainProblem blocks =
        PlainProblem::above(network, candidate.labelling, objective, job_.context.team);
    Parents& parents = candidate.labelling.parents;
    parents = (rebuilds ? search_hierarchy : refine_hierarchy)(blocks, parents, job_.context);
    job_.charge((rebuilds ? tuning::steps::kHierarchiesPerRebuild : 1) *
                    hierarchy_steps(blocks.graph()) +
                tuning::steps::kSnapshotPerHalfEdge * Count{job_.problem.half_edge_count()});
    // The size of a bottom group does not enter a hierarchy's length.
    const Hierarchy above(blocks.graph(), std::vector<Count>(candidate.groups, 1), parents,
                          bottom_code(objective), objective.encoding, job_.context.team);
    candidate.length = work_.state().length() - work_.state().hierarchy().length() + above.length();
    return candidate;
  }

 private:
  void enter_range() {
    while (work_.group_count() > job_.groups.max) {
      const Group before = work_.group_count();
      merger_.merge_down_to(std::max(job_.groups.max, before * 3 / 4));
      if (work_.group_count() == before) return;
      sweeper_.descend(1);
    }
    while (work_.group_count() < job_.groups.min && !job_.stopped()) {
      const Vertex v = job_.random.below(job_.problem.vertex_count());
      const Group group = job_.random.pick(work_.mixtures().memberships(v)).group;
      if (work_.groups().size(group) > 1) splitter_.split(group);
      job_.charge(1);
    }
  }

  void enlist(Group group) {
    for (const Vertex v : work_.mixtures().members(group)) work_.agenda.add(v);
  }

  Group merge(Group group) {
    const Merge merge =
        merger_.find_partner(group, 1 + job_.random.below(tuning::regroup::kMergeProposals));
    return merge.target == kNoGroup ? group : merger_.merge(group, merge.target);
  }

  void split(Group group) {
    if (work_.groups().size(group) > 1) enlist(splitter_.split(group));
  }

  // Lets the vertices on the agenda, and then those near them, adjust to a change of the groups.
  void adjust() {
    Random& random = job_.random;
    const std::vector<Vertex> region = work_.agenda.take();
    // A new group starts badly, and would be gone before it had found its members.
    work_.fewest_groups = work_.group_count();
    // Heavy edges raise the barriers between states.
    const double temperature = tuning::regroup::kAdjustTemperature *
                               std::pow(mean_weight(job_.problem.network()), random.uniform());
    const int hot_passes =
        random.chance(tuning::regroup::kGreedyChance) ? 0 : tuning::regroup::kAdjustPasses;
    for (int pass = 0; pass < hot_passes; ++pass) sweeper_.sweep(region, temperature);
    work_.fewest_groups = job_.groups.min;
    sweeper_.sweep(region, 0);
    sweeper_.relax(kLocalPasses);
  }

  // A merge, a split, or one after the other, which is all that a fixed number of groups allows.
  void kick(Group group, double temperature) {
    const Group count = work_.group_count();
    const int kind = job_.random.below(3);
    const OverlapWorkspace::Trial trial = work_.begin_trial();
    if (kind != 0 || count == job_.groups.max) group = merge(group);
    if (kind != 1 || count == job_.groups.min) split(group);
    enlist(group);
    adjust();
    conclude(trial, work_.draw_ceiling(temperature, job_.random));
  }

  void conclude(const OverlapWorkspace::Trial& trial, double ceiling) {
    if (job_.groups.contains(work_.group_count())) {
      work_.keep_if_below(trial, ceiling);
    } else {
      work_.undo(trial);
    }
  }

  Job& job_;
  OverlapWorkspace work_;
  HalfEdgeSweeper sweeper_;
  Merger merger_;
  Splitter splitter_;
};

}  // namespace

Candidate descend(Job& job, const Labelling& start) {
  const PhaseScope phase(job.context.timer, Phase::kOverlapStart);
  Refiner refiner(job, start);
  refiner.descend();
  return refiner.result(start.parents.empty());
}

Candidate anneal(Job& job, const Candidate& start, double temperature, Count steps) {
  const PhaseScope phase(job.context.timer, Phase::kOverlapAnneal);
  if (!job.has_time_until(job.steps() + steps)) return {};
  Refiner refiner(job, start.labelling);
  refiner.anneal(temperature, steps, false);
  return refiner.result(false);
}

Candidate probe(Job& job, const Candidate& start, double temperature, Count steps) {
  const PhaseScope phase(job.context.timer, Phase::kOverlapAnneal);
  Refiner refiner(job, start.labelling);
  refiner.anneal(temperature, steps, true);
  return refiner.result(false);
}

Candidate anneal_jointly(Job& job, const Candidate& start, double temperature, Count steps) {
  const PhaseScope phase(job.context.timer, Phase::kOverlapAnneal);
  using tuning::race::kJointStages;
  const Count end = job.steps() + steps;
  const double drop = temperature * (1 - tuning::half_edges::kLastHeat) / kJointStages;
  Candidate hot = start;
  for (int left = kJointStages; left > 1 && job.has_time_until(end); --left, temperature -= drop) {
    hot.labelling = Refiner(job, hot.labelling)
                        .stir(temperature, temperature - drop, (end - job.steps()) / left, left);
  }
  return anneal(job, hot, temperature, std::max<Count>(1, end - job.steps()));
}

Candidate mend(Job& job, const Labelling& start, Group first_new) {
  Refiner refiner(job, start);
  refiner.mend(first_new);
  return refiner.result(false);
}

Candidate split_communities(Job& job, const Candidate& start) {
  const PhaseScope phase(job.context.timer, Phase::kOverlapRegroup);
  Refiner refiner(job, start.labelling);
  refiner.split_communities();
  return refiner.result(true);
}

Candidate regroup(Job& job, Candidate start, Count steps) {
  const PhaseScope phase(job.context.timer, Phase::kOverlapRegroup);
  const Count end = job.steps() + steps;
  const Count round_steps = tuning::regroup::kRoundStepsPerItem *
                            (Count{job.problem.half_edge_count()} + job.problem.vertex_count());
  const double hottest =
      std::min(tuning::regroup::kMostHeat, tuning::regroup::kHeat / std::sqrt(start.groups));
  Candidate best = start;
  for (int round = 1; job.has_time_until(end); ++round) {
    const double left = static_cast<double>(end - job.steps()) / static_cast<double>(steps);
    Refiner refiner(job, start.labelling);
    refiner.regroup(std::min(round_steps, end - job.steps()), hottest * left,
                    left > tuning::regroup::kUnwaivedShare);
    start = refiner.result(round % tuning::regroup::kRoundsPerRebuild == 0);
    keep_shorter(best, start);
  }
  return best;
}

}  // namespace igraphsbm::overlap
