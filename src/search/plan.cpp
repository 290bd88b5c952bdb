#include "search/plan.h"

#include <algorithm>
#include <array>
#include <limits>

namespace igraphsbm {
namespace {

struct Budget {
  std::size_t below_size;
  Plan fast;
  Plan standard;
  Plan thorough;
  int restarts;
};

constexpr std::size_t kAnySize = std::numeric_limits<std::size_t>::max();

constexpr std::array<Budget, 6> kBudgets{{
    {1'000, {3, 3, 2, 10}, {6, 6, 10, 90}, {12, 12, 20, 400}, 4},
    {3'000, {3, 3, 1, 8}, {3, 3, 4, 28}, {12, 12, 20, 400}, 2},
    {30'000, {2, 1, 1, 7}, {3, 3, 1, 18}, {6, 6, 8, 300}, 1},
    {250'000, {2, 1, 1, 5}, {3, 3, 1, 14}, {3, 3, 4, 120}, 1},
    {1'000'000, {2, 1, 1, 3}, {3, 2, 1, 10}, {3, 3, 4, 80}, 1},
    {kAnySize, {2, 1, 1, 3}, {3, 2, 1, 8}, {3, 3, 2, 40}, 1},
}};

const Budget& budget_for(std::size_t size) {
  return *std::find_if(kBudgets.begin(), kBudgets.end(),
                       [&](const Budget& budget) { return size < budget.below_size; });
}

}  // namespace

Plan plan_for(std::size_t size, Effort effort) {
  const Budget& budget = budget_for(size);
  if (effort == Effort::kFast) return budget.fast;
  return effort == Effort::kDefault ? budget.standard : budget.thorough;
}

int default_restarts(const Network& network, Effort effort) {
  if (effort == Effort::kFast) return 1;
  return budget_for(network.edges().size() + network.vertex_count()).restarts;
}

}  // namespace igraphsbm
