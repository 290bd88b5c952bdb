#include "predict/block_values.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "model/summary.h"
#include "util/buckets.h"
#include "util/tally.h"

namespace igraphsbm {
namespace {

// Calls visit(block, edges) for each block pair, in the order of block_counts().
template <class Visit>
void for_each_block(const Network& network, const Labelling& labelling, std::int64_t level,
                    const Visit& visit) {
  const std::vector<BlockCount> blocks = block_counts(network, labelling, level);
  const Labels ancestors = ancestors_at(network, labelling, level);
  Labels places(network.edges().size());
  for (std::size_t e = 0; e < places.size(); ++e) {
    std::pair groups(ancestors[labelling.label_of(network, 2 * e)],
                     ancestors[labelling.label_of(network, 2 * e + 1)]);
    if (!network.directed() && groups.first > groups.second) std::swap(groups.first, groups.second);
    const auto place = std::partition_point(blocks.begin(), blocks.end(), [&](const BlockCount& b) {
      return std::pair(b.from, b.to) < groups;
    });
    places[e] = static_cast<Group>(place - blocks.begin());
  }
  const Buckets edges(places, static_cast<Group>(blocks.size()));
  for (std::size_t i = 0; i < blocks.size(); ++i) visit(blocks[i], edges[i]);
}

BlockMoments moments_of(const BlockCount& block, Span<std::int32_t> edges, const Network& network,
                        const std::vector<double>& values) {
  // Counted in a power of two near the largest value, no square overflows or vanishes.
  double largest = std::numeric_limits<double>::min();
  for (const auto e : edges) largest = std::max(largest, std::abs(values[e]));
  const double unit = std::ldexp(1, std::ilogb(largest));
  const auto total_of = [&](const auto& term) {
    double total = 0;
    for (const auto e : edges) {
      total += static_cast<double>(network.edges()[e].weight) * term(values[e] / unit);
    }
    return total;
  };
  const auto count = static_cast<double>(block.edges);
  const double first = values[edges[0]] / unit;
  const double mean = first + total_of([&](double x) { return x - first; }) / count;
  const double squares = total_of([&](double x) { return (x - mean) * (x - mean); });
  const double spread =
      block.edges > 1 ? std::sqrt(squares / (count - 1)) : std::numeric_limits<double>::quiet_NaN();
  return {block.from, block.to, block.edges, mean * unit, spread * unit};
}

}  // namespace

std::vector<double> distinct_values(const Column& column) {
  if (column.family() == Family::kCategorical) return column.categories();
  std::vector<double> distinct(column.distinct_count(), kEndless);
  for (std::size_t e = 0; e < column.ids().size(); ++e) {
    double& least = distinct[column.ids()[e]];
    least = std::min(least, column.values()[e]);
  }
  return distinct;
}

std::vector<BlockMoments> block_moments(const Network& network, const Labelling& labelling,
                                        std::int64_t level, const Column& column) {
  std::vector<BlockMoments> all;
  for_each_block(network, labelling, level, [&](const BlockCount& block, Span<std::int32_t> edges) {
    all.push_back(moments_of(block, edges, network, column.values()));
  });
  return all;
}

std::vector<BlockCategory> block_categories(const Network& network, const Labelling& labelling,
                                            std::int64_t level, const Column& column) {
  std::vector<BlockCategory> all;
  Tally counts;
  Labels present;
  for_each_block(network, labelling, level, [&](const BlockCount& block, Span<std::int32_t> edges) {
    counts.reset(column.distinct_count());
    for (const auto e : edges) counts.add(column.ids()[e], network.edges()[e].weight);
    present.assign(counts.labels().begin(), counts.labels().end());
    std::sort(present.begin(), present.end());
    for (const Group c : present) all.push_back({block.from, block.to, c, counts[c]});
  });
  return all;
}

}  // namespace igraphsbm
