// How well the degrees of some nodes would suit a group, judged by its size and mean degree alone.
#pragma once

#include <array>

#include "state/plain/partition.h"

namespace igraphsbm {

// A log probability: so much for each node that joins, and so much for each of their ends.
struct DegreeHabit {
  float per_node = 0;
  std::array<float, 2> per_end{};

  float score(const NodeMove& move) const {
    return per_node * static_cast<float>(move.node_count()) +
           per_end[kOut] * static_cast<float>(move.ends()[kOut]) +
           per_end[kIn] * static_cast<float>(move.ends()[kIn]);
  }
};

// Degrees are Poisson where the model makes them so, and otherwise taken to be geometric. The group
// must not be empty.
inline DegreeHabit degree_habit(const Partition& partition, Group r) {
  const PlainProblem& problem = partition.problem();
  const bool is_poisson = problem.is_bottom() && !is_degree_corrected(problem.objective().model);
  const Count size = partition.groups().size(r);
  DegreeHabit habit;
  double per_node = log_count(size);
  for (int side = 0; side < partition.groups().sides(); ++side) {
    // Half an end keeps the mean above 0.
    const Count halves = 2 * partition.hierarchy().ends(r)[side] + 1;
    const double log_mean = log_count(halves) - log_count(2 * size);
    const double log_spread = log_count(halves + 2 * size) - log_count(2 * size);
    per_node -=
        is_poisson ? static_cast<double>(halves) / static_cast<double>(2 * size) : log_spread;
    habit.per_end[side] = static_cast<float>(is_poisson ? log_mean : log_mean - log_spread);
  }
  habit.per_node = static_cast<float>(per_node);
  return habit;
}

}  // namespace igraphsbm
