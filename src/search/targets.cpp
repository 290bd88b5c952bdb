#include "search/targets.h"

#include <cmath>

namespace igraphsbm {
namespace {

// A random neighbour, or any node if there is none.
Vertex step(const Graph& graph, Vertex v, Random& random) {
  const Span<Arc> arcs = graph.arcs(v);
  return arcs.empty() ? random.below(graph.node_count()) : random.pick(arcs).to;
}

// Proposals take turns, as each kind of structure needs its own.
Group propose(const Partition& partition, Vertex v, int turn, Random& random) {
  const Graph& graph = partition.layer().graph();
  const Labels& labels = partition.labels();
  if (turn % 8 == 7) return random.pick(labels);
  const Vertex neighbour = step(graph, v, random);
  // A neighbour's group, for dense clusters.
  if (turn % 3 == 0) return labels[neighbour];
  // The group of a node with a neighbour in common, for nodes that play the same role.
  if (turn % 3 == 1) return labels[step(graph, neighbour, random)];
  // The paper's: a group that the neighbour's group has edges to, whatever the pattern.
  return labels[step(graph, random.pick(partition.members(labels[neighbour])), random)];
}

double gumbel(Random& random) { return -std::log(random.exponential() + 1e-300); }

}  // namespace

Choice TargetFinder::choose(const Partition& partition, Span<Vertex> nodes, const ChoiceRule& rule,
                            Random& random, Group extra) {
  // All are drawn before any is priced, so that their cache misses overlap.
  proposed_.assign({set_.source(), extra});
  for (int turn = 0; turn < rule.proposals; ++turn) {
    const Vertex v = nodes.size() == 1 ? nodes[0] : random.pick(nodes);
    proposed_.push_back(propose(partition, v, turn, random));
  }

  const bool noisy = rule.temperature > 0;
  const double margin = 2.0 + 0.1 * static_cast<double>(set_.ends().total());
  Choice best;
  double noise_of_staying = 0;
  bool has_noise = false;
  double best_score = rule.ceiling;
  for (auto next = proposed_.begin() + 1; next != proposed_.end(); ++next) {
    const Group target = *next;
    if (target == kNoGroup || std::find(proposed_.begin(), next, target) != next ||
        !partition.admits(target, nodes[0])) {
      continue;
    }
    double delta = partition.price_first(set_, target);
    const bool changes_sizes = partition.groups().size(target) == 0 ||
                               partition.members(set_.source()).size() == nodes.size();
    // The levels above mostly agree with the first, so a target that is far behind is dropped.
    if (!changes_sizes && delta > best_score + margin + 6 * rule.temperature) continue;
    double bonus = 0;
    if (noisy) {
      if (!has_noise) noise_of_staying = gumbel(random);
      has_noise = true;
      bonus = rule.temperature * (gumbel(random) - noise_of_staying);
    }
    if (!changes_sizes && delta - bonus > best_score + margin) continue;
    delta += partition.price_above(set_, target);
    if (delta - bonus >= best_score) continue;
    best_score = delta - bonus;
    best = {target, delta, rule.ceiling + bonus};
  }
  return best;
}

}  // namespace igraphsbm
