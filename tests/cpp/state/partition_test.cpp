#include "state/partition.h"

#include <gtest/gtest.h>

#include "state/description_length.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

// Moves a node, part of a group or a whole group, to any label: an old group, a new sibling, or a
// new group on a branch that may be new too.
void make_random_move(Partition& partition, NodeSet& set, Random& random) {
  const Vertex v = random.below(partition.layer().node_count());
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
  partition.move(set, target);
}

// Renumbers, but unlike canonical() keeps every level, as the tracked length does.
Labelling without_gaps(Labels labels, const Parents& parents) {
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

// Moves at the bottom and at each level above in turn, against a fresh length after every move.
void check_tracking(const Network& network, Objective objective, Group groups, int moves,
                    double tolerance, Random& random) {
  Labelling state = random_labelling(network, groups, false, random);
  const Layer bottom(network, objective);
  NodeSet set;
  for (std::size_t l = 0; l <= state.parents.size(); ++l) {
    const Labelling before = state;
    Graph graph = bottom.graph();
    for (std::size_t i = 0; i < l; ++i) {
      const Labels& labels = i == 0 ? before.membership : before.parents[i - 1];
      graph = graph.quotient(labels, label_count(labels));
    }
    const Layer upper(graph, objective.encoding);
    const auto above = before.parents.begin() + static_cast<std::ptrdiff_t>(l);
    Partition partition(l == 0 ? bottom : upper, l == 0 ? before.membership : *(above - 1),
                        Parents(above, before.parents.end()));
    const double below =
        l == 0 ? 0 : description_length(network, before, objective).total() - partition.length();
    for (int move = 0; move < moves; ++move) {
      make_random_move(partition, set, random);
      const Labelling top = without_gaps(partition.labels(), partition.hierarchy().parents());
      (l == 0 ? state.membership : state.parents[l - 1]) = top.membership;
      state.parents.resize(l);
      state.parents.insert(state.parents.end(), top.parents.begin(), top.parents.end());
      ASSERT_NEAR(below + partition.length(), description_length(network, state, objective).total(),
                  tolerance)
          << "level " << l << ", move " << move;
    }
  }
}

TEST(Partition, TracksItsLengthThroughMovesAtEveryLevel) {
  Random random(1);
  for (const Variant& variant : all_variants()) {
    SCOPED_TRACE(variant.name());
    for (int round = 0; round < 8; ++round) {
      const Network network = random_multigraph(5 + 4 * round, 70, variant.directed, random);
      check_tracking(network, variant.objective, 12, 60, 1e-8, random);
    }
  }
}

TEST(Partition, TracksItsLengthWithHashedRows) {
  Random random(2);
  for (const bool directed : {false, true}) {
    check_tracking(random_multigraph(1200, 1500, directed, random), {}, 900, 12, 1e-7, random);
  }
}

TEST(Partition, TracksItsLengthAtHugeMultiplicities) {
  Random random(3);
  for (const Variant& variant : all_variants()) {
    const Network network = random_multigraph(15, 60, variant.directed, random, 9000000000);
    check_tracking(network, variant.objective, 6, 40, 0.05, random);
  }
}

}  // namespace
}  // namespace igraphsbm::test
