#include "state/plain/length.h"

#include <numeric>
#include <utility>
#include <vector>

#include "state/level_graph.h"
#include "state/values/pair_values.h"

namespace igraphsbm {
namespace {

double group_costs(const PlainProblem& problem, const Buckets& members, const Graph& blocks,
                   Team& team) {
  std::vector<double> costs(blocks.node_count());
  team.for_ranges(costs.size(), problem.node_count(), [&](std::size_t first, std::size_t last) {
    Tally histogram;
    for (std::size_t r = first; r < last; ++r) {
      histogram.reset(problem.degree_bin_count());
      for (const Vertex v : members[r]) {
        for (const Group bin : problem.degree_bins(v)) histogram.add(bin, 1);
      }
      double repeats = 0;
      for (const Group bin : histogram.labels()) repeats += log_factorial(histogram[bin]);
      costs[r] = problem.group_cost(static_cast<Count>(members[r].size()),
                                    blocks.ends(static_cast<Group>(r)), repeats);
    }
  });
  return std::accumulate(costs.begin(), costs.end(), 0.0);
}

}  // namespace

double partition_length(const PlainProblem& problem, const Labels& labels, const Parents& parents,
                        Team& team) {
  const Group groups = label_count(labels);
  const Buckets members(labels, groups);
  const Graph blocks = problem.graph().quotient(labels, members, team);
  std::vector<Count> sizes(groups);
  for (Group r = 0; r < groups; ++r) sizes[r] = static_cast<Count>(members[r].size());
  LevelGraph level(blocks, std::move(sizes), problem.code());
  double length = problem.constant() + problem.count_cost(groups) +
                  group_costs(problem, members, blocks, team) + level.length(std::nullopt, team);
  for (std::size_t l = 0; l <= parents.size(); ++l) {
    level.climb(parents, l, team);
    length += level.length(problem.tree_encoding(), team);
  }
  for (const PlainProblem& layer : problem.layers())
    length += partition_length(layer, labels, parents, team);
  const ValueProblem* values = problem.values();
  if (values == nullptr) return length;
  return length + PairValues::length_of(*values, groups, [&](std::size_t half_edge) {
           return labels[values->network().vertex_of(half_edge)];
         });
}

}  // namespace igraphsbm
