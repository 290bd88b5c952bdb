// Random moves of the two tracked states, and their lengths from scratch.
#pragma once

#include <vector>

#include "model/description_length.h"
#include "runtime/random.h"
#include "state/overlap/overlap_state.h"
#include "state/plain/partition.h"

namespace igraphsbm::test {

// Moves a node, part of a group or a whole group, to any label: an old group, a new sibling, or a
// new group on a branch that may be new too. Returns by how much its price was off.
inline double make_random_move(Partition& partition, NodeMove& set, Random& random) {
  const Vertex v = random.below(partition.problem().node_count());
  const Group source = partition.labels()[v];
  const double kind = random.uniform();
  if (kind < 0.6) {
    partition.gather_node(set, v);
  } else if (kind < 0.8) {
    std::vector<Vertex> nodes;
    for (const Vertex u : partition.members(source)) {
      if (u == v || random.chance(0.5)) nodes.push_back(u);
    }
    partition.gather_nodes(set, nodes);
  } else {
    partition.gather_group(set, source);
  }

  const Hierarchy& hierarchy = partition.hierarchy();
  const auto any_group = [&](std::size_t l) {
    Group r = random.pick(partition.labels());
    for (std::size_t below = 0; below < l; ++below) r = hierarchy.level(below).parent(r);
    return r;
  };
  Group target = any_group(0);
  // Asking about another target first must not disturb what the set remembers.
  if (target != source) partition.price(set, target);
  target = any_group(0);
  if (target == source || random.chance(0.3)) {
    target = partition.groups().vacant();
    for (std::size_t l = 0; l + 2 < hierarchy.depth() && random.chance(0.7); ++l) {
      const bool new_branch = random.chance(0.6);
      partition.place(l, hierarchy.level(l).vacant(),
                      new_branch ? hierarchy.level(l + 1).vacant() : any_group(l + 1));
      if (!new_branch) break;
    }
  }
  const double expected =
      partition.length() + partition.price_first(set, target) + partition.price_above(set, target);
  partition.move(set, target);
  return partition.length() - expected;
}

// Renumbers, but unlike canonical() keeps every level, as the tracked length does.
inline Labelling without_gaps(Labels labels, const Parents& parents) {
  Labelling result;
  for (std::size_t l = 0; l <= parents.size(); ++l) {
    Labels renumbered = labels;
    Parents none;
    compact(renumbered, none);
    Labels above(label_count(renumbered));
    for (std::size_t i = 0; l < parents.size() && i < labels.size(); ++i) {
      above[renumbered[i]] = parents[l][labels[i]];
    }
    (l == 0 ? result.membership : result.parents.emplace_back()) = renumbered;
    labels = above;
  }
  return result;
}

// Numbers `labels` from 0, and returns the old label of each new one.
inline Labels close_gaps(Labels& labels) {
  const Labels before = labels;
  Parents none;
  compact(labels, none);
  Labels old_labels(label_count(labels));
  for (std::size_t i = 0; i < labels.size(); ++i) old_labels[labels[i]] = before[i];
  return old_labels;
}

// Unlike canonical() this keeps every level, as the tracked length does.
inline double fresh_length(const OverlapState& state) {
  Labelling labelling = state.labelling();
  Labels all = labelling.membership;
  all.insert(all.end(), labelling.edge_labels.begin(), labelling.edge_labels.end());
  Labels groups = close_gaps(all);
  const auto split = all.begin() + state.problem().vertex_count();
  labelling.membership.assign(all.begin(), split);
  labelling.edge_labels.assign(split, all.end());
  for (Labels& level : labelling.parents) {
    level = compose(groups, level);
    groups = close_gaps(level);
  }
  return description_length(state.problem().network(), labelling, state.problem().objective())
      .total();
}

// A whole membership with probability `whole`, and otherwise any part of one.
inline void gather_at_random(const OverlapState& state, HalfEdgeMove& bundle, double whole,
                             Random& random) {
  const Vertex v = random.below(state.problem().vertex_count());
  state.gather_membership(bundle, v, random.pick(state.mixtures().memberships(v)).group);
  std::vector<HalfEdge> part(bundle.half_edges().begin(), bundle.half_edges().end());
  if (part.empty() || random.chance(whole)) return;
  random.shuffle(part);
  part.resize(1 + random.below(part.size()));
  state.gather(bundle, part);
}

// A group of the same vertex or of another, a new sibling, or a new group on any branch.
inline Group any_target(OverlapState& state, const HalfEdgeMove& bundle, Random& random) {
  const Hierarchy& hierarchy = state.hierarchy();
  const auto group_of = [&](Vertex v, std::size_t l) {
    Group r = random.pick(state.mixtures().memberships(v)).group;
    for (std::size_t below = 0; below < l; ++below) r = hierarchy.level(below).parent(r);
    return r;
  };
  const auto any_vertex = [&] { return random.below(state.problem().vertex_count()); };
  for (int attempt = 0; attempt < 3; ++attempt) {
    const Group target = group_of(random.chance(0.6) ? bundle.vertex() : any_vertex(), 0);
    if (target != bundle.source()) return target;
  }
  for (std::size_t l = 0; l + 2 < hierarchy.depth() && random.chance(0.7); ++l) {
    const bool new_branch = random.chance(0.6);
    state.place(l, hierarchy.level(l).vacant(),
                new_branch ? hierarchy.level(l + 1).vacant() : group_of(any_vertex(), l + 1));
    if (!new_branch) break;
  }
  return state.groups().vacant();
}

}  // namespace igraphsbm::test
