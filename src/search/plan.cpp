#include "search/plan.h"

#include <algorithm>
#include <cmath>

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

int scaled_to(const Network& network, double at_unit_size, int fewest, int most, Effort effort) {
  const auto size = static_cast<double>(network.edges().size()) + network.vertex_count();
  const int count = std::clamp(static_cast<int>(at_unit_size / std::sqrt(size + 1)), fewest, most);
  return effort == Effort::kThorough ? tuning::selection::kThoroughFactor * count : count;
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
  using namespace tuning::selection;
  if (effort == Effort::kFast) return 0;
  return scaled_to(network, kTurnsAtUnitSize, kShortestRace, kLongestRace, effort);
}

Annealing annealing_for(const Network& network, Effort effort, int earlier, bool is_foreign) {
  using namespace tuning::selection;
  const int rounds = scaled_to(network, kRoundsAtUnitSize, kShortestTurn, kLongestTurn, effort);
  const int anneals = (rounds + kRoundsPerAnneal - 1) / kRoundsPerAnneal;
  return {anneals, rounds / anneals, earlier * anneals, is_foreign};
}

Annealing mending(Annealing annealing) { return {1, annealing.rounds / 2 + 1, 0, false}; }

int default_restarts(const Network& network, Effort effort) {
  if (effort == Effort::kFast) return 1;
  const std::size_t factor = network.has_varying_values() ? tuning::effort::kValueSizeFactor : 1;
  return budget_for(factor * (network.edges().size() + network.vertex_count())).restarts;
}

}  // namespace igraphsbm
