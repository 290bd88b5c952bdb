#include "search/plan.h"

#include <algorithm>

#include "search/assortative/tuning.h"
#include "search/turn_tuning.h"

namespace igraphsbm {
namespace {

using tuning::effort::Budget;
using tuning::effort::kBudgets;

const Budget& budget_for(std::size_t size) {
  return *std::find_if(kBudgets.begin(), kBudgets.end(),
                       [&](const Budget& budget) { return size < budget.below_size; });
}

const Budget& budget_for(const Graph& graph) {
  return budget_for(graph.arc_count() / 2 + graph.node_count());
}

std::size_t size_of(const Network& network) {
  return network.edges().size() + network.vertex_count();
}

int race_factor(Effort effort) {
  return effort == Effort::kThorough ? tuning::turn::kThoroughFactor : 1;
}

}  // namespace

Plan plan_for(const Graph& graph, Effort effort) {
  const Budget& budget = budget_for(graph);
  if (effort == Effort::kFast) return budget.fast;
  return effort == Effort::kDefault ? budget.standard : budget.thorough;
}

CommunityPlan community_plan_for(const Graph& graph, Effort effort) {
  using namespace tuning::communities;
  if (effort == Effort::kFast) return kQuickPlan;
  const std::size_t size = graph.arc_count() / 2 + graph.node_count();
  const int factor = effort == Effort::kThorough ? kThoroughFactor : 1;
  const int rounds = factor * static_cast<int>(std::clamp<std::size_t>(
                                  kSizeTimesRounds / (size + 1), kFewestRounds, kMostRounds));
  const int longest = factor * std::clamp(graph.node_count(), kShortestAnneal, kLongestAnneal);
  const int starts = (rounds + longest - 1) / longest;
  return {starts, rounds / starts};
}

int turns_for(const Network& network, Effort effort) {
  return effort == Effort::kFast ? 0 : race_factor(effort) * budget_for(size_of(network)).turns;
}

Annealing annealing_for(const Network& network, Model model, Effort effort, int earlier,
                        bool is_foreign) {
  using namespace tuning::turn;
  const std::size_t size = size_of(network);
  const int affordable = static_cast<int>(std::min(kSizeTimesTurn / (size + 1), kLongestTurn));
  const int plain =
      std::max(affordable, std::min(budget_for(size).standard.final_rounds, kRoundsPerAnneal));
  const int standard =
      allows_overlap(model) ? std::max(affordable, kShortestTurn) : kPlainPerOverlapping * plain;
  const int rounds = race_factor(effort) * standard;
  const bool can_melt = standard >= tuning::round::kLongFromRounds && !is_foreign;
  if (can_melt && earlier % kTurnsPerMelt == kTurnsPerMelt - 1)
    return {1, rounds, earlier, Origin::kToMelt};
  const int anneals = (rounds + kRoundsPerAnneal - 1) / kRoundsPerAnneal;
  return {anneals, rounds / anneals, earlier * anneals,
          is_foreign ? Origin::kForeign : Origin::kOwn};
}

Annealing mending(Annealing annealing) {
  const int rounds = std::min(annealing.rounds, tuning::turn::kRoundsPerAnneal);
  return {1, rounds / 2 + 1, 0, Origin::kOwn};
}

int default_restarts(const Network& network, Effort effort) {
  if (effort == Effort::kFast) return 1;
  const std::size_t factor = network.has_varying_values() ? tuning::effort::kValueSizeFactor : 1;
  return budget_for(factor * size_of(network)).restarts;
}

}  // namespace igraphsbm
