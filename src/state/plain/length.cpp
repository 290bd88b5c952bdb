#include "state/plain/length.h"

#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "state/level_graph.h"
#include "state/plain/partition.h"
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

LevelGraph first_level_of(const PlainProblem& problem, const Buckets& members,
                          const Graph& blocks) {
  std::vector<Count> sizes(members.size());
  for (std::size_t r = 0; r < sizes.size(); ++r) sizes[r] = static_cast<Count>(members[r].size());
  return {blocks, std::move(sizes), problem.code()};
}

// Without the levels above.
double own_length(const PlainProblem& problem, const Buckets& members, const LevelGraph& level,
                  Team& team) {
  return problem.constant() + problem.count_cost(level.graph().node_count()) +
         group_costs(problem, members, level.graph(), team) + level.length(std::nullopt, team);
}

// For each of the `fine` groups, the coarse one that holds it.
Labels holders(const Labels& fine, const Labels& coarse) {
  Labels parents(label_count(fine));
  for (std::size_t v = 0; v < fine.size(); ++v) parents[fine[v]] = coarse[v];
  return parents;
}

// Of the level whose groups are the nodes of `blocks`, and whose members have these `parents`.
// All levels above the bottom have one code.
double upper_length(const PlainProblem& problem, const Graph& blocks, const Labels& parents,
                    Team& team) {
  std::vector<Count> sizes(blocks.node_count());
  for (const Group r : parents) ++sizes[r];
  return LevelGraph(blocks, std::move(sizes), code_above(problem.code()))
      .length(problem.tree_encoding(), team);
}

}  // namespace

double partition_length(const PlainProblem& problem, const Labels& labels, const Parents& parents,
                        Team& team) {
  if (problem.thin_layers()) return Partition(problem, labels, parents, team).length();
  const Group groups = label_count(labels);
  const Buckets members(labels, groups);
  const Graph blocks = problem.graph().quotient(labels, members, team);
  LevelGraph level = first_level_of(problem, members, blocks);
  double length = own_length(problem, members, level, team);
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

std::vector<double> nested_lengths(const PlainProblem& problem, Span<Labels> partitions,
                                   const std::vector<std::size_t>& uppers, Team& team) {
  const std::size_t root = partitions.size();
  const Labels whole(problem.node_count(), 0);
  std::vector<double> lengths(root);
  std::vector<double> above(root + 1);
  std::optional<Graph> blocks;
  for (std::size_t i = 0; i <= root; ++i) {
    const Labels& labels = i < root ? partitions[i] : whole;
    const Buckets members(labels, label_count(labels));
    blocks = blocks
                 ? blocks->quotient(holders(partitions[i - 1], labels), label_count(labels), team)
                 : problem.graph().quotient(labels, members, team);
    if (i < root)
      lengths[i] = own_length(problem, members, first_level_of(problem, members, *blocks), team);
    for (std::size_t below = 0; below < i; ++below) {
      if (uppers[below] == i)
        above[below] = upper_length(problem, *blocks, holders(partitions[below], labels), team);
    }
  }
  for (std::size_t i = root; i-- > 0;) lengths[i] += above[i] += above[uppers[i]];
  return lengths;
}

}  // namespace igraphsbm
