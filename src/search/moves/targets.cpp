#include "search/moves/targets.h"

#include <algorithm>
#include <optional>

#include "search/moves/noise.h"
#include "search/moves/tether.h"
#include "search/moves/tuning.h"
#include "search/proposals.h"
#include "search/values/tuning.h"
#include "search/values/walks.h"

namespace igraphsbm {
namespace {

using namespace tuning::targets;

// `layer` is kNoGroup for all the edges.
Span<Arc> arcs_in(const PlainProblem& problem, Group layer, Vertex v) {
  if (layer == kNoGroup) return problem.graph().arcs(v);
  return problem.thin_layers() ? problem.thin_layers()->arcs(v, layer)
                               : problem.layers()[layer].graph().arcs(v);
}

// A random neighbour, or any node if there is none.
Vertex random_step(const PlainProblem& problem, Group layer, Vertex v, Random& random) {
  const Span<Arc> arcs = arcs_in(problem, layer, v);
  if (arcs.empty()) return random.below(problem.node_count());
  const Vertex far = random.pick(arcs).to;
  return layer != kNoGroup && problem.thin_layers() ? problem.thin_layers()->node_of(far) : far;
}

// One in which `v` has an edge, if that is soon found.
Group layer_to_walk(const PlainProblem& problem, Vertex v, Random& random) {
  for (int turn = 0; problem.layer_count() > 0 && turn < tuning::by_pair::kRivalEdges; ++turn) {
    const Group layer = random.below(problem.layer_count());
    if (!arcs_in(problem, layer, v).empty()) return layer;
  }
  return kNoGroup;
}

// To a node whose group may suit `v`.
Vertex walk(const Partition& partition, Vertex v, ProposalKind kind, Random& random) {
  const ValueProblem* values = partition.problem().values();
  if (values != nullptr && kind != ProposalKind::kBlockNeighbour && !values->ends(v).empty())
    return walk_by_values(*values, v, kind, random);
  const Group layer = layer_to_walk(partition.problem(), v, random);
  Vertex guide = random_step(partition.problem(), layer, v, random);
  if (kind == ProposalKind::kNeighbour) return guide;
  if (kind == ProposalKind::kBlockNeighbour)
    guide = random.pick(partition.members(partition.labels()[guide]));
  return random_step(partition.problem(), layer, guide, random);
}

// The other group to which the move has most edges, or its own if it reaches none.
Group heaviest_link(const NodeMove& move) {
  Group heaviest = move.source();
  Count most = 0;
  for (const Tally& links : move.links().by_side) {
    for (const Group t : links.labels()) {
      if (links[t] <= most || t == move.source()) continue;
      most = links[t];
      heaviest = t;
    }
  }
  return heaviest;
}

}  // namespace

// All are drawn before any is priced, so that their cache misses overlap.
void TargetFinder::propose(Span<Vertex> nodes, const Proposals& proposals, Random& random) {
  const Labels& labels = partition_.labels();
  if (const Suitors* suitors = survey_.suitors())
    add_all(suitors->elect(move_, proposals.likely, votes_, random));
  for (int distance = 0; distance < proposals.relatives; ++distance)
    offer(survey_.relatives().draw(move_.source(), distance, random));
  for (int turn = 0; turn < proposals.walks; ++turn) {
    const Vertex v = nodes.size() == 1 ? nodes[0] : random.pick(nodes);
    offer(labels[walk(partition_, v, proposal_kind(turn), random)]);
  }
  for (int turn = 0; turn < proposals.blind; ++turn) offer(random.pick(labels));
}

void TargetFinder::offer(Group target) {
  if (target != kNoGroup && partition_.can_join(move_, target)) add(target);
}

void TargetFinder::add_all(const Shortlist& shortlist) {
  for (const Shortlist::Entry& entry : shortlist.entries()) add(entry.group);
}

void TargetFinder::add(Group target) {
  const auto is_same = [&](const Target& known) { return known.group == target; };
  if (std::none_of(targets_.begin(), targets_.end(), is_same)) targets_.push_back({target, 0});
}

// The cheapest first. They are few, and ties must keep their order.
void TargetFinder::rank() {
  if (partition_.group_count() >= kPrefetchesFrom) {
    for (const Target& target : targets_)
      partition_.prefetch(move_, target.group, kPrefetchedLinks);
  }
  for (auto next = targets_.begin(); next != targets_.end(); ++next) {
    next->price = partition_.price_first(move_, next->group);
    for (auto at = next; at != targets_.begin() && at->price < (at - 1)->price; --at)
      std::iter_swap(at, at - 1);
  }
}

Choice TargetFinder::choose(Span<Vertex> nodes, const ChoiceRule& rule, Random& random,
                            Group extra) {
  targets_.clear();
  if (extra != kNoGroup && extra != move_.source()) add(extra);
  if (const RateTable* rates = survey_.rates()) {
    add_all(rates->shortlist(move_, scores_, random));
  } else {
    propose_unless_tethered(nodes, rule, random);
  }
  rank();
  return partition_.is_whole_group(move_) ? choose_merge(rule, random) : choose_move(rule, random);
}

void TargetFinder::propose_unless_tethered(Span<Vertex> nodes, const ChoiceRule& rule,
                                           Random& random) {
  const Group heaviest = heaviest_link(move_);
  if (rule.proposals.likely + rule.proposals.walks > 0) offer(heaviest);
  if (partition_.is_whole_group(move_)) return propose(nodes, rule.proposals, random);
  const Tether tether(partition_, move_, nodes.size());
  const double bar = rule.ceiling + kNoiseReach * rule.temperature;
  const auto is_out = [&](Group target) {
    return target == move_.source() || tether.rules_out(target, bar);
  };
  // What holds against its two likeliest targets is spared the search for more.
  const Suitors* suitors = survey_.suitors();
  const Group suitor = suitors != nullptr ? suitors->keenest(move_.source()) : kNoGroup;
  if (suitor == kNoGroup || !is_out(suitor) || !is_out(heaviest))
    propose(nodes, rule.proposals, random);
  targets_.erase(std::remove_if(targets_.begin(), targets_.end(),
                                [&](const Target& target) { return is_out(target.group); }),
                 targets_.end());
}

// A group that closes saves much above, but about the same whichever group it joins.
Choice TargetFinder::choose_merge(const ChoiceRule& rule, Random& random) {
  const double margin = kMargin + kMarginPerLink * static_cast<double>(move_.links().count());
  GumbelNoise noise(rule.temperature, random);
  Choice best;
  best.is_close = rule.temperature > 0;
  double best_score = rule.ceiling;
  double lowest_above = -std::numeric_limits<double>::infinity();
  for (std::size_t i = 0; i < std::min(targets_.size(), kMostMergeClimbs); ++i) {
    const auto [target, first] = targets_[i];
    const double bonus = noise.bonus();
    if (first + lowest_above > best_score + margin + bonus) continue;
    const double above = partition_.price_above(move_, target);
    lowest_above = i == 0 ? above : std::min(above, lowest_above);
    if (first + above - bonus >= best_score) continue;
    best_score = first + above - bonus;
    best = {target, first + above, rule.ceiling + bonus, best.is_close};
  }
  return best;
}

// The levels above can give back a part of what the move's edges cost there now. A target that is
// further behind is dropped without the climb, unless it is a new group.
Choice TargetFinder::choose_move(const ChoiceRule& rule, Random& random) {
  const double widest = kMargin + kMostPerLink * static_cast<double>(move_.links().count());
  std::optional<double> margin;
  GumbelNoise noise(rule.temperature, random);
  Choice best;
  double best_score = rule.ceiling;
  for (const auto [target, first] : targets_) {
    const bool may_drop = partition_.groups().size(target) > 0;
    if (may_drop && first > best_score + widest + noise.reach()) continue;
    best.is_close = best.is_close || (rule.temperature > 0 && first < noise.reach());
    const double bonus = noise.bonus();
    if (may_drop && first > best_score + kMargin + bonus) {
      if (first > best_score + widest + bonus) continue;
      if (!margin) margin = kMargin + kMarginPerSaving * partition_.saving_above(move_);
      if (first > best_score + *margin + bonus) continue;
    }
    const double delta = first + partition_.price_above(move_, target);
    if (delta - bonus >= best_score) continue;
    best_score = delta - bonus;
    best = {target, delta, rule.ceiling + bonus, best.is_close};
  }
  return best;
}

}  // namespace igraphsbm
