#include "analyse/rewiring.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <bitset>
#include <cmath>
#include <map>
#include <set>

#include "support/given_fits.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

using Entries = std::multiset<std::array<int, 4>>;

// The ends of a network's edges, some of which may have moved.
struct Wiring {
  const Network& network;
  const Labelling& groups;
  Labels ends;

  int layer(std::size_t h) const {
    return network.has_layers() ? network.layers().ids()[h / 2] : 0;
  }
  Group group(std::size_t h) const {
    return groups.edge_labels.empty() ? groups.membership[ends[h]] : groups.edge_labels[h];
  }

  Entries degrees() const {
    Entries all;
    for (std::size_t h = 0; h < ends.size(); ++h)
      all.insert({ends[h], group(h), network.side_of(h), layer(h)});
    return all;
  }

  template <class Label>
  Entries pairs(const Label& label) const {
    Entries all;
    for (std::size_t h = 0; h < ends.size(); h += 2) {
      const bool turns = !network.directed() && label(h) > label(h + 1);
      all.insert({label(turns ? h + 1 : h), label(turns ? h : h + 1), layer(h)});
    }
    return all;
  }
  Entries ties() const {
    return pairs([&](std::size_t h) { return ends[h]; });
  }
  Entries blocks() const {
    return pairs([&](std::size_t h) { return group(h); });
  }

  // The edges that are loops, or tie a pair again in any layer.
  std::size_t surplus() const {
    std::set<std::pair<int, int>> distinct;
    for (const auto& tie : ties()) {
      if (tie[0] != tie[1]) distinct.emplace(tie[0], tie[1]);
    }
    return ends.size() / 2 - distinct.size();
  }
};

Labels ends_in_turn(const std::vector<Edge>& edges) {
  Labels ends;
  for (const Edge& edge : edges) ends.insert(ends.end(), {edge.from, edge.to});
  return ends;
}

void expect_only_the_ties_change(const Network& network, const Labelling& groups, Random& random) {
  const Wiring first{network, groups, ends_in_turn(network.edges())};
  Control control;
  Rewiring rewiring(network, groups, random);
  ASSERT_EQ(rewiring.ends(), first.ends);
  EXPECT_EQ(rewiring.is_simple(), first.surplus() == 0);

  for (int sweep = 0; sweep < 5; ++sweep) rewiring.swap_ends(random, control);
  const Wiring swapped{network, groups, rewiring.ends()};
  EXPECT_NE(swapped.ties(), first.ties());
  EXPECT_EQ(swapped.degrees(), first.degrees());
  EXPECT_EQ(swapped.blocks(), first.blocks());
  EXPECT_LE(swapped.surplus(), first.surplus());

  for (int sweep = 0; sweep < 5; ++sweep) rewiring.move_ends(random, control);
  const Wiring moved{network, groups, rewiring.ends()};
  EXPECT_NE(moved.degrees(), first.degrees());
  EXPECT_EQ(moved.blocks(), first.blocks());
  EXPECT_LE(moved.surplus(), first.surplus());
}

TEST(Rewiring, KeepsDegreesBlockCountsAndLayersAndAddsNoRepeats) {
  Random random(1);
  for (unsigned form = 0; form < 16; ++form) {
    SCOPED_TRACE(form);
    const std::bitset<4> has(form);
    Table table = filled_evenly({20, has[0], {}, has[1] ? 3 : 0}, 0.3, random);
    if (has[2]) table.rows.insert(table.rows.end(), {table.rows[0], {3, 3}});
    const SharedCoding coding = table.coded("multigraph");
    const Network& network = coding->network();
    expect_only_the_ties_change(network, random_labelling(network, 3, has[3], random), random);
  }
}

// The simple graphs on the same vertices that have the same block counts, and perhaps degrees.
std::map<Entries, int> graphs_like(const Wiring& first, bool keeps_degrees) {
  const std::vector<TableRow> slots = Table{first.network.vertex_count()}.slots();
  std::vector<bool> is_tied(slots.size());
  std::fill_n(is_tied.begin(), first.ends.size() / 2, true);
  std::map<Entries, int> graphs;
  do {
    Wiring other{first.network, first.groups, {}};
    for (std::size_t i = 0; i < slots.size(); ++i) {
      if (is_tied[i]) other.ends.insert(other.ends.end(), {slots[i].from, slots[i].to});
    }
    if (other.blocks() == first.blocks() && (!keeps_degrees || other.degrees() == first.degrees()))
      graphs[other.ties()] = 0;
  } while (std::prev_permutation(is_tied.begin(), is_tied.end()));
  return graphs;
}

TEST(Rewiring, VisitsEachSimpleGraphEquallyOften) {
  const Network network(6, false, {{0, 1}, {1, 2}, {0, 3}, {0, 4}, {2, 4}, {3, 5}});
  const Labelling groups{{0, 0, 0, 0, 1, 1}, {}, {}};
  for (const bool keeps_degrees : {true, false}) {
    std::map<Entries, int> visits =
        graphs_like({network, groups, ends_in_turn(network.edges())}, keeps_degrees);
    const std::size_t graphs = visits.size();
    ASSERT_GT(graphs, 10U);
    Random random(1);
    Control control;
    Rewiring rewiring(network, groups, random);
    const double expected = keeps_degrees ? 200 : 20;
    const auto step = keeps_degrees ? &Rewiring::swap_ends : &Rewiring::move_ends;
    for (std::size_t draw = 0; draw < expected * graphs; ++draw) {
      for (int sweep = 0; sweep < 20; ++sweep) (rewiring.*step)(random, control);
      ++visits[Wiring{network, groups, rewiring.ends()}.ties()];
    }
    ASSERT_EQ(visits.size(), graphs);
    double chi_square = 0;
    for (const auto& [graph, count] : visits)
      chi_square += std::pow(count - expected, 2) / expected;
    EXPECT_LT(chi_square, graphs + 4 * std::sqrt(2.0 * graphs)) << keeps_degrees;
  }
}

TEST(Rewiring, NeverTiesAPairThatWasNotObserved) {
  const Network network(4, false, {{0, 1}, {2, 3}});
  const Labelling groups{Labels(4), {}, {}};
  const std::vector<Edge> unobserved{{0, 2}};
  Random random(1);
  Control control;
  Rewiring rewiring(network, groups, random, unobserved);
  std::set<Entries> visited;
  for (int sweep = 0; sweep < 200; ++sweep) {
    rewiring.swap_ends(random, control);
    visited.insert(Wiring{network, groups, rewiring.ends()}.ties());
  }
  EXPECT_EQ(visited.size(), 2U);
  for (const Entries& ties : visited) EXPECT_EQ(ties.count({0, 2}), 0U);
}

TEST(Rewiring, ListsSmallCountsInFullAndAFairShareOfHugeOnes) {
  Random random(1);
  const Labelling groups{Labels(4), {}, {}};
  EXPECT_EQ(Rewiring({4, false, {{0, 1, 2}, {2, 3, 1}}}, groups, random).ends(),
            (Labels{0, 1, 0, 1, 2, 3}));

  const Labels ends =
      Rewiring({4, false, {{0, 1, 3'000'000'000}, {2, 3, 1'000'000'000}}}, groups, random).ends();
  EXPECT_LT(ends.size(), 1'000'000U);
  EXPECT_NEAR(2.0 * std::count(ends.begin(), ends.end(), 0) / ends.size(), 0.75, 0.02);
}

}  // namespace
}  // namespace igraphsbm::test
