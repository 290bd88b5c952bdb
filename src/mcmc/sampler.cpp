#include "mcmc/sampler.h"

#include <algorithm>
#include <utility>

#include "mcmc/merge_split.h"
#include "mcmc/partition_space.h"
#include "model/isolated.h"

namespace igraphsbm {
namespace {

// Stands for infinity, which would turn a move that costs nothing into NaN.
constexpr double kColdest = 1e12;
// For one vertex in one sweep. Each takes time in its degree.
constexpr Item kMostPairBundleMoves = 8;

template <class Visit>
void for_each_index(std::int64_t count, bool forward, const Visit& visit) {
  for (std::int64_t i = 0; i < count; ++i) visit(static_cast<Item>(forward ? i : count - 1 - i));
}

void note(Outcome outcome, MoveCount& count) {
  count.proposed += outcome == Outcome::kNoProposal ? 0 : 1;
  count.accepted += outcome == Outcome::kAccepted ? 1 : 0;
}

void move_item(ReversibleProposal& proposal, Item item, MoveCount& count) {
  note(proposal.attempt({&item, 1}, proposal.draw(item)), count);
}

// Levels of one group cost nothing, and give the hierarchy room to grow.
Labelling padded(const Network& network, Labelling labelling, std::size_t levels) {
  Parents& parents = labelling.parents;
  while (parents.size() < levels) {
    parents.emplace_back(
        parents.empty() ? group_count(network, labelling) : label_count(parents.back()), 0);
  }
  return labelling;
}

}  // namespace

Target::Target(const Network& whole_network, ChainOptions chain_options)
    : whole(whole_network),
      whole_options(std::move(chain_options)),
      network(modelled_part(whole)),
      options(whole_options),
      pooled_length(igraphsbm::pooled_length(network, options.model)) {
  if (whole.linked() != nullptr) options.types = types_among_linked(whole, options.types);
  const Objective objective{options.model, options.encoding};
  options.beta = std::min(options.beta, kColdest);
  if (allows_overlap(options.model)) {
    half_edges.emplace(network, objective, options.types);
    kinds.emplace(network);
    return;
  }
  if (network.has_varying_values() && options.model != Model::kDcl)
    values = std::make_unique<ValueProblem>(network);
  if (options.model == Model::kPp) {
    communities.emplace(network, values.get());
  } else {
    vertices.emplace(network, objective, options.types).follow(values.get());
  }
}

Sampler::Sampler(const Target& target, Labelling start, Repertoire repertoire)
    : target_(target), repertoire_(repertoire), state_(std::move(start)) {
  refresh();
}

void Sampler::refresh() {
  const ChainOptions& options = target_.options;
  const Labelling start = padded(target_.network, state_, options.levels);
  uppers_.clear();
  bottom_.reset();
  if (allows_overlap(options.model)) {
    auto space =
        std::make_unique<HalfEdgeSpace>(*target_.half_edges, *target_.kinds, start, options.beta);
    half_edges_ = space.get();
    bottom_ = std::move(space);
  } else if (options.model == Model::kPp) {
    bottom_ = std::make_unique<CommunitySpace>(*target_.communities, options.types,
                                               start.membership, options.beta);
  } else {
    bottom_ = std::make_unique<PartitionSpace>(*target_.vertices, start, options.beta);
  }
  for (int level = 1; level <= options.levels; ++level) {
    uppers_.push_back(std::make_unique<UpperSpace>(*bottom_, level, options.beta));
  }
}

// A sweep runs forwards or backwards at the toss of a coin. That makes it reversible as a whole,
// so it can serve as the proposal of one more Metropolis step, which brings in the factor A.
void Sampler::sweep(Random& random, Control& control, MoveCounts& counts) {
  control.checkpoint();
  if (target_.network.vertex_count() == 0) return;
  const bool forward = random.chance(0.5);
  for_each_index(target_.options.levels + 1, forward,
                 [&](int level) { pass(level, forward, random, control, counts); });
  Labelling next = canonical(target_.network, bottom_->labelling());
  if (target_.kinds && target_.kinds->any_swappable()) {
    const auto log_renamings = [&](const Labelling& labelling) {
      return log_idle_renamings(target_.network, *target_.kinds, labelling, control);
    };
    if (!log_renamings_) log_renamings_ = log_renamings(state_);
    const double after = log_renamings(next);
    if (*log_renamings_ - after > random.exponential()) return refresh();
    log_renamings_ = after;
  }
  state_ = std::move(next);
}

void Sampler::pass(std::size_t level, bool forward, Random& random, Control& control,
                   MoveCounts& counts) {
  const ChainOptions& options = target_.options;
  if (level > 0) {
    // Fewer than three groups can only have one parent.
    if (bottom_->hierarchy().level(level - 1).group_count() < 3) return;
    uppers_[level - 1]->load(items_);
    // The labels of groups carry the chain's past, so they must not set the order.
    random.shuffle(items_);
  }
  Space& space = level == 0 ? static_cast<Space&>(*bottom_) : *uppers_[level - 1];
  Walk walk(space, level == 0 && options.fixed_groups, random, control);
  ReversibleProposal proposal(walk, options.epsilon, repertoire_.margin);
  if (!forward) move_groups(walk, counts);
  if (level == 0 && half_edges_ != nullptr) {
    move_half_edges(proposal, random, forward, counts);
  } else if (repertoire_.singles && level == 0) {
    for_each_index(space.urn().item_count(), forward,
                   [&](Item item) { move_item(proposal, item, counts[kSingle]); });
  } else if (repertoire_.singles) {
    for (const Item item : items_) move_item(proposal, item, counts[kUpper]);
  }
  if (forward) move_groups(walk, counts);
}

void Sampler::move_half_edges(ReversibleProposal& proposal, Random& random, bool forward,
                              MoveCounts& counts) {
  HalfEdgeSpace& space = *half_edges_;
  // A bundle that joined another of its kind could not be proposed for the way back.
  const auto move_bundle = [&](Vertex v) {
    space.draw_bundle(v, random, items_);
    const Group target = proposal.draw(items_[0]);
    if (!space.holds(v, target)) note(proposal.attempt(items_, target), counts[kBundle]);
  };
  const auto move_pair_bundle = [&](Vertex v) {
    space.draw_pair_bundle(v, random, items_);
    if (items_.empty()) return;
    const Group target = proposal.draw(items_[0]);
    if (space.pair_bundle_joins(items_[0], target)) return;
    note(proposal.attempt(items_, target), counts[kBundle]);
  };
  for_each_index(target_.network.vertex_count(), forward, [&](Vertex v) {
    const Item first = space.first_item(v);
    const Item degree = space.first_item(v + 1) - first;
    const Item singles = repertoire_.singles ? degree : 0;
    const Item bundles = repertoire_.bundles ? 1 + std::min(degree / 2, kMostPairBundleMoves) : 0;
    for_each_index(singles + bundles, forward, [&](Item step) {
      if (step < singles) {
        move_item(proposal, first + step, counts[kSingle]);
      } else if (step == singles) {
        move_bundle(v);
      } else {
        move_pair_bundle(v);
      }
    });
  });
}

void Sampler::move_groups(Walk& walk, MoveCounts& counts) const {
  MergeSplit moves(walk);
  const auto count = [&](MoveKind kind) -> MoveCount& {
    return counts[walk.space().level() == 0 ? kind : kUpper];
  };
  for (int attempt = 0; attempt < target_.options.merge_splits; ++attempt) {
    const int choice = walk.random().below(5);
    if (choice < 2) {
      note(moves.merge(), count(kMerge));
    } else if (choice < 4) {
      note(moves.split(), count(kSplit));
    } else {
      note(moves.resplit(), count(kResplit));
    }
  }
}

}  // namespace igraphsbm
