// The sweep of one chain: every kind of move, at every level.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "mcmc/community_space.h"
#include "mcmc/half_edge_space.h"
#include "mcmc/mcmc.h"
#include "mcmc/proposal.h"
#include "mcmc/upper_space.h"
#include "state/plain/problem.h"

namespace igraphsbm {

// The distribution that is sampled, with what all its chains share.
struct Target {
  // The network must outlive it.
  Target(const Network& whole_network, ChainOptions chain_options);

  // As they were given.
  const Network& whole;
  ChainOptions whole_options;
  // Without any isolated vertices that are set apart. The samplers see only these.
  const Network& network;
  ChainOptions options;
  // What the spaces leave out of the description length.
  double pooled_length;
  // Only if the model has no overlap and some column varies. The problems below point to it.
  std::unique_ptr<ValueProblem> values;
  // The first for PP, the second for the other plain models, and the last two for overlap.
  std::optional<CommunityTarget> communities;
  std::optional<PlainProblem> vertices;
  std::optional<OverlapProblem> half_edges;
  std::optional<EndKinds> kinds;
};

// None of this changes the target, which each kind of move keeps by itself.
struct Repertoire {
  bool singles = true;
  bool bundles = true;
  // In nats. See ReversibleProposal.
  double margin = 5;
};

class Sampler {
 public:
  // `target` must outlive the sampler. `start` is canonical, and one of the target's states.
  Sampler(const Target& target, Labelling start, Repertoire repertoire = {});

  // Adds its moves to `counts`.
  void sweep(Random& random, Control& control, MoveCounts& counts);

  // Rebuilds the counts from state(), so that nothing of the past remains but the labels.
  void refresh();

  // In canonical() form.
  const Labelling& state() const { return state_; }
  double length() const { return bottom_->length() + target_.pooled_length; }
  Group group_count() const { return bottom_->groups().group_count(); }

 private:
  void pass(std::size_t level, bool forward, Random& random, Control& control, MoveCounts& counts);
  void move_half_edges(ReversibleProposal& proposal, Random& random, bool forward,
                       MoveCounts& counts);
  void move_groups(Walk& walk, MoveCounts& counts) const;

  const Target& target_;
  Repertoire repertoire_;
  Labelling state_;
  // Of state_, once known. See edge_symmetry.h.
  std::optional<double> log_renamings_;
  std::unique_ptr<BottomSpace> bottom_;
  // bottom_, if the model overlaps.
  HalfEdgeSpace* half_edges_ = nullptr;
  std::vector<std::unique_ptr<UpperSpace>> uppers_;
  std::vector<Item> items_;
};

}  // namespace igraphsbm
