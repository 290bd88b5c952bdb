// Finding a good group for a set of nodes without trying them all.
#pragma once

#include <limits>
#include <vector>

#include "runtime/random.h"
#include "search/moves/survey.h"
#include "search/tuning.h"
#include "state/plain/partition.h"

namespace igraphsbm {

using tuning::Proposals;

struct Choice {
  Group target = kNoGroup;
  double delta = std::numeric_limits<double>::infinity();
  // The move is worth making as long as its price stays below this.
  double ceiling = 0;
  // Whether some target came near enough that heat might yet make the move.
  bool is_close = false;
};

struct ChoiceRule {
  // Targets that repeat are priced once.
  Proposals proposals;
  // The price to beat.
  double ceiling = 0;
  // Above 0, the choice among staying and the targets is drawn with weights exp(-delta / T).
  double temperature = 0;
};

// One thread's working space. Aligned so that two threads' share no cache line.
class alignas(64) TargetFinder {
 public:
  // Both must outlive it.
  TargetFinder(const Partition& partition, const Survey& survey)
      : partition_(partition), survey_(survey) {}

  NodeMove& move() { return move_; }

  // The best of the proposed targets for move(), which was gathered from `nodes`. `extra` is tried
  // too, unless it is kNoGroup. It may be vacant, and must suit the types.
  Choice choose(Span<Vertex> nodes, const ChoiceRule& rule, Random& random, Group extra = kNoGroup);

 private:
  struct Target {
    Group group;
    // Of this level alone.
    double price;
  };

  void propose(Span<Vertex> nodes, const Proposals& proposals, Random& random);
  void propose_unless_tethered(Span<Vertex> nodes, const ChoiceRule& rule, Random& random);
  // Adds `target` if the move can join it.
  void offer(Group target);
  void add_all(const Shortlist& shortlist);
  void add(Group target);
  void rank();
  Choice choose_merge(const ChoiceRule& rule, Random& random);
  Choice choose_move(const ChoiceRule& rule, Random& random);

  const Partition& partition_;
  const Survey& survey_;
  NodeMove move_;
  std::vector<Target> targets_;
  Tally votes_;
  std::vector<Lanes> scores_;
};

}  // namespace igraphsbm
