#include <gtest/gtest.h>

#include <vector>

#include "search/moves/rate_table.h"
#include "search/moves/suitors.h"
#include "support/planted.h"

namespace igraphsbm::test {
namespace {

constexpr Group kGuessedGroups = 30;

// Each group sends to two others and not to itself, so a neighbour's group is never the answer.
Planted far_senders(bool directed, Vertex size = 30) {
  return plant_pattern(kGuessedGroups, size, 16, directed, 5, [](Group r, Group s) {
    return s == (r + 1) % kGuessedGroups || s == (r + 7) % kGuessedGroups ? 1.0 : 0.005;
  });
}

// Every tenth vertex is in a wrong group.
Labels with_strays(Labels labels) {
  for (std::size_t v = 0; v < labels.size(); v += 10) labels[v] = (labels[v] + 11) % kGuessedGroups;
  return labels;
}

// The share of the vertices with a move that pays, whose best move is on their shortlist.
template <class Guess>
double share_of_best_moves_listed(const Partition& partition, const Guess& guess) {
  NodeMove move;
  double movers = 0;
  double listed = 0;
  for (Vertex v = 0; v < partition.problem().node_count(); ++v) {
    partition.gather_node(move, v);
    Group best = kNoGroup;
    double lowest = 0;
    for (Group s = 0; s < partition.group_count(); ++s) {
      if (!partition.can_join(move, s) || partition.price(move, s) >= lowest) continue;
      lowest = partition.price(move, best = s);
    }
    const Shortlist shortlist = guess(move);
    for (const Shortlist::Entry& entry : shortlist.entries()) {
      EXPECT_TRUE(partition.can_join(move, entry.group));
      listed += entry.group == best ? 1 : 0;
    }
    movers += best == kNoGroup ? 0 : 1;
  }
  EXPECT_GT(movers, 50);
  return listed / movers;
}

void expect_both_guesses_to_list_the_best_moves(const Partition& partition) {
  Random random(1);
  const RateTable rates(partition);
  std::vector<Lanes> scores;
  const auto by_rates = [&](const NodeMove& move) { return rates.shortlist(move, scores, random); };
  EXPECT_GT(share_of_best_moves_listed(partition, by_rates), 0.95);
  const Suitors suitors(partition, Team::solo());
  Tally votes;
  const auto by_votes = [&](const NodeMove& move) { return suitors.elect(move, 3, votes, random); };
  EXPECT_GT(share_of_best_moves_listed(partition, by_votes), 0.95);
}

TEST(Guesses, ListTheBestMoveOfAVertex) {
  for (const bool directed : {false, true}) {
    for (const Model model : {Model::kNdc, Model::kDc}) {
      SCOPED_TRACE(testing::Message() << model_name(model) << (directed ? " directed" : ""));
      const Planted planted = far_senders(directed);
      const PlainProblem problem(planted.network, {model, Encoding::kExact});
      expect_both_guesses_to_list_the_best_moves({problem, with_strays(planted.groups), {}});
    }
  }
}

TEST(Guesses, WasteNoPlaceOnGroupsOfAnotherType) {
  constexpr Group kTypes = 4;
  const Planted planted = far_senders(false, 30 * kTypes);
  Labels types(planted.groups.size());
  for (std::size_t v = 0; v < types.size(); ++v) types[v] = static_cast<Group>(v / 10 % kTypes);
  const PlainProblem problem(planted.network, {Model::kDc, Encoding::kExact}, types);
  expect_both_guesses_to_list_the_best_moves(
      {problem, intersection(with_strays(planted.groups), types), {}});
}

TEST(Guesses, RatesOfferNothingToMostVerticesThatAreInPlace) {
  const Planted planted = far_senders(true);
  const PlainProblem problem(planted.network, {Model::kDc, Encoding::kExact});
  const Partition partition(problem, planted.groups, {});
  const RateTable rates(partition);
  NodeMove move;
  std::vector<Lanes> scores;
  Random random(1);
  int spared = 0;
  for (Vertex v = 0; v < problem.node_count(); ++v) {
    partition.gather_node(move, v);
    spared += rates.shortlist(move, scores, random).entries().empty() ? 1 : 0;
  }
  EXPECT_GT(spared, 0.9 * problem.node_count());
}

TEST(Guesses, SuitorsGoStaleAsVerticesMove) {
  const Planted planted = far_senders(false);
  const PlainProblem problem(planted.network, {Model::kDc, Encoding::kExact});
  Partition partition(problem, planted.groups, {});
  const Suitors suitors(partition, Team::solo());
  NodeMove move;
  for (Group r = 1; r < kGuessedGroups / 2; ++r) {
    if (r <= 2) {
      EXPECT_FALSE(suitors.is_stale());
    }
    partition.gather_group(move, r);
    partition.move(move, 0);
  }
  EXPECT_TRUE(suitors.is_stale());
}

TEST(Shortlist, KeepsTheBestAboveItsBarInOrder) {
  Shortlist shortlist(3, 1);
  shortlist.offer(9, 1);
  EXPECT_TRUE(shortlist.entries().empty());
  Group next = 0;
  for (const float score : {2.0F, 5.0F, 3.0F, 5.0F, 2.5F}) shortlist.offer(next++, score);
  Labels kept;
  for (const Shortlist::Entry& entry : shortlist.entries()) kept.push_back(entry.group);
  EXPECT_EQ(kept, (Labels{1, 3, 2}));
  EXPECT_EQ(shortlist.bar(), 3);
}

}  // namespace
}  // namespace igraphsbm::test
