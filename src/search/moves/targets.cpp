#include "search/moves/targets.h"

#include <algorithm>

#include "search/moves/noise.h"
#include "search/proposals.h"
#include "search/tuning.h"
#include "search/values/walks.h"

namespace igraphsbm {
namespace {

// A random neighbour, or any node if there is none.
Vertex random_step(const Graph& graph, Vertex v, Random& random) {
  const Span<Arc> arcs = graph.arcs(v);
  return arcs.empty() ? random.below(graph.node_count()) : random.pick(arcs).to;
}

// With layers, one in which `v` has an edge, if that is soon found.
const Graph& graph_to_walk(const PlainProblem& problem, Vertex v, Random& random) {
  for (int turn = 0; !problem.layers().empty() && turn < tuning::by_pair::kRivalEdges; ++turn) {
    const Graph& layer = problem.layers()[random.below(problem.layers().size())].graph();
    if (!layer.arcs(v).empty()) return layer;
  }
  return problem.graph();
}

Group propose_for_node(const Partition& partition, Vertex v, int turn, Random& random) {
  const Labels& labels = partition.labels();
  if ((turn + 1) % tuning::targets::kBlindEvery == 0) return random.pick(labels);
  if (const ValueProblem* values = partition.problem().values()) {
    if (turn < kValueWalks && !values->ends(v).empty())
      return labels[walk_by_values(*values, v, turn, random)];
  }
  const Graph& graph = graph_to_walk(partition.problem(), v, random);
  Vertex guide = random_step(graph, v, random);
  const ProposalKind kind = proposal_kind(turn);
  if (kind == ProposalKind::kNeighbour) return labels[guide];
  if (kind == ProposalKind::kBlockNeighbour) guide = random.pick(partition.members(labels[guide]));
  return labels[random_step(graph, guide, random)];
}

}  // namespace

Choice TargetFinder::choose(const Partition& partition, Span<Vertex> nodes, const ChoiceRule& rule,
                            Random& random, Group extra) {
  // All are drawn before any is priced, so that their cache misses overlap.
  proposed_.assign({move_.source(), kNoGroup, extra});
  for (int turn = 0; turn < rule.proposals; ++turn) {
    const Vertex v = nodes.size() == 1 ? nodes[0] : random.pick(nodes);
    proposed_.push_back(propose_for_node(partition, v, turn, random));
  }

  // The levels above seldom overturn the first by more than this, so a target that is further
  // behind is dropped without the climb. A group that opens or closes can overturn it by far more.
  const double margin = tuning::targets::kMargin +
                        tuning::targets::kMarginPerEnd * static_cast<double>(move_.ends().total());
  const bool closes = partition.members(move_.source()).size() == nodes.size();
  GumbelNoise noise(rule.temperature, random);
  Choice best;
  double best_score = rule.ceiling;
  for (auto next = proposed_.begin() + 2; next != proposed_.end(); ++next) {
    const Group target = *next;
    if (std::find(proposed_.begin(), next, target) != next || !partition.admits(target, nodes[0])) {
      continue;
    }
    double delta = partition.price_first(move_, target);
    const bool may_drop = !closes && partition.groups().size(target) > 0;
    if (may_drop && delta > best_score + margin + noise.reach()) continue;
    best.is_close = rule.temperature > 0;
    const double bonus = noise.bonus();
    if (may_drop && delta > best_score + margin + bonus) continue;
    delta += partition.price_above(move_, target);
    if (delta - bonus >= best_score) continue;
    best_score = delta - bonus;
    best = {target, delta, rule.ceiling + bonus, best.is_close};
  }
  return best;
}

}  // namespace igraphsbm
