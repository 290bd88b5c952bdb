#include "search/moves/value_cut.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "search/moves/tuning.h"

namespace igraphsbm {
namespace {

struct Tie {
  std::int32_t from;
  std::int32_t to;
  float weight;
};

// A category is set against the rest.
std::vector<Tie> inner_ties(const Partition& partition, Group group, Random& random) {
  const ValueProblem& values = *partition.problem().values();
  const Column& column = values.column(random.below(values.column_count()));
  const bool has_categories = column.kernel() == Kernel::kCategorical;
  const Group category = random.pick(column.ids());
  std::vector<Tie> ties;
  double sum = 0;
  for (const Vertex v : partition.members(group)) {
    for (const auto& [u, half_edge] : values.ends(v)) {
      if (u <= v || partition.labels()[u] != group) continue;
      const double value = has_categories
                               ? static_cast<double>(column.ids()[half_edge / 2] == category)
                               : column.standardised().scores[half_edge / 2].z;
      ties.push_back({partition.position(v), partition.position(u), static_cast<float>(value)});
      sum += value;
    }
  }
  for (Tie& tie : ties) tie.weight -= static_cast<float>(sum / static_cast<double>(ties.size()));
  return ties;
}

}  // namespace

std::size_t cut_by_values(const Partition& partition, Group group, HalfOf& cut, Random& random) {
  const std::vector<Tie> ties = inner_ties(partition, group, random);
  // Each member is damped by its own weights and by the mean, so that no hub or leaf takes over.
  std::vector<float> damping(cut.size());
  float mean = 0;
  for (const auto& [from, to, weight] : ties) {
    damping[from] += std::abs(weight);
    damping[to] += std::abs(weight);
    mean += 2 * std::abs(weight) / static_cast<float>(cut.size());
  }
  if (mean == 0) return 0;
  std::vector<float> now(cut.size());
  for (float& x : now) x = static_cast<float>(random.uniform() - 0.5);
  std::vector<float> next(cut.size());
  for (int step = 0; step < tuning::bisection::kPowerSteps; ++step) {
    std::fill(next.begin(), next.end(), 0);
    for (const auto& [from, to, weight] : ties) {
      next[from] += weight * now[to];
      next[to] += weight * now[from];
    }
    float largest = 0;
    for (std::size_t i = 0; i < now.size(); ++i)
      largest = std::max(largest, std::abs(next[i] /= damping[i] + mean));
    if (largest == 0) return 0;
    for (std::size_t i = 0; i < now.size(); ++i) now[i] = next[i] / largest;
  }
  std::size_t taken = 0;
  for (std::size_t i = 0; i < now.size(); ++i)
    taken += cut[i] = static_cast<std::uint8_t>(now[i] > 0);
  return taken;
}

}  // namespace igraphsbm
