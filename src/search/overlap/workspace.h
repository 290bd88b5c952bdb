// An overlapping state that is being improved, with the rules that its moves obey.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "search/overlap/job.h"
#include "search/proposals.h"
#include "state/overlap/move_journal.h"
#include "state/overlap/overlap_state.h"
#include "util/agenda.h"

namespace igraphsbm::overlap {

// For each vertex, the groups that it may be in, in rising order.
using Cover = std::vector<Labels>;

// Of `state` as it stands. The length still counts any level that canonical() drops.
Candidate snapshot(const OverlapState& state, Team& team = Team::solo());
// The length is that of `labelling` as it stands.
Candidate scored(Job& job, Labelling labelling);

class OverlapWorkspace {
 public:
  OverlapWorkspace(Job& job, const Labelling& start, const Cover* cover = nullptr);

  const OverlapState& state() const { return state_; }
  const Mixtures& mixtures() const { return state_.mixtures(); }
  const Level& groups() const { return state_.groups(); }
  const Labels& labels() const { return state_.labels(); }
  Group group_count() const { return state_.group_count(); }

  // Whether the types and the cover allow `v` in `group`.
  bool admits(Group group, Vertex v) const {
    return state_.admits(group, v) &&
           (cover_ == nullptr ||
            std::binary_search((*cover_)[v].begin(), (*cover_)[v].end(), group));
  }

  // A group that the half-edge `h` might suit. See proposal_kind().
  Group propose(HalfEdge h, int turn, Random& random) const;
  // Any group, within the cover if there is one.
  Group propose_anywhere(Vertex v, Random& random) const;

  // The price that a move must stay below: Metropolis' rule, or any real gain at temperature 0.
  double draw_ceiling(double temperature, Random& random) const {
    return temperature > 0 ? temperature * random.exponential() : greedy_ceiling();
  }
  double greedy_ceiling() const { return -tolerance(state_.length()); }

  // What waives_first_overlap takes off the length.
  double rebate(Group largest_size) const {
    return waives_first_overlap && largest_size > 1 ? first_overlap_cost_ : 0;
  }

  void move(HalfEdgeMove& bundle, Group target);
  void move_membership(Vertex v, Group source, Group target);
  void move_half_edges(Span<HalfEdge> half_edges, Group target);

  // Trials nest, and each is closed by keep() or undo(), innermost first.
  struct Trial {
    std::size_t first_move;
    double first_cost;
  };
  Trial begin_trial();
  double change(const Trial& trial) const { return cost() - trial.first_cost; }
  void keep(const Trial& /*trial*/) { --open_trials_; }
  void undo(const Trial& trial);
  // Keeps the trial if it cost less than `ceiling`, and says whether it did.
  bool keep_if_below(const Trial& trial, double ceiling);

  Job& job;
  const OverlapProblem& problem;
  // The vertices near those that have moved.
  Agenda agenda;
  // A sweep leaves a group's last member in place unless there are more groups than this.
  Group fewest_groups;
  // The first vertex in two groups pays for a longer code that later ones share, and
  // seldom gains that much alone. If this is set, moves are judged as if that were already paid.
  bool waives_first_overlap = false;

 private:
  double cost() const { return state_.length() - rebate(mixtures().largest_size()); }

  OverlapState state_;
  double first_overlap_cost_;
  const Cover* cover_;
  MoveJournal journal_;
  int open_trials_ = 0;
  HalfEdgeMove bundle_;
};

}  // namespace igraphsbm::overlap
