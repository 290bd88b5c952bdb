#include "predict/assortative_rates.h"

#include <map>
#include <utility>

#include "model/summary.h"
#include "util/labels.h"

namespace igraphsbm {
namespace {

double ratio(Count part, double whole) { return part == 0 ? 0 : static_cast<double>(part) / whole; }

// The edges between groups, by their types. An undirected edge counts both ways.
std::map<std::pair<Group, Group>, Count> crossings_by_type(const Network& network,
                                                           const Labels& membership,
                                                           const Labels& types) {
  std::map<std::pair<Group, Group>, Count> crossings;
  for (const auto& [from, to, weight] : network.edges()) {
    const Group r = membership[from];
    const Group s = membership[to];
    if (r == s) continue;
    crossings[{types[r], types[s]}] += weight;
    if (!network.directed()) crossings[{types[s], types[r]}] += weight;
  }
  return crossings;
}

}  // namespace

AssortativeRates::AssortativeRates(const Network& network, const Labels& membership,
                                   const Labels& types)
    : types_(group_types(membership, types)) {
  const bool directed = network.directed();
  const int far_side = opposite_side(kOut, directed);
  const std::vector<Community> groups = community_counts(network, membership);
  std::vector<Ends> outer_ends(label_count(types_));
  for (std::size_t r = 0; r < groups.size(); ++r)
    outer_ends[types_[r]] += groups[r].outer_ends(directed);
  // Ordered pairs of outer ends in different groups of one type.
  std::vector<double> pairs_within(outer_ends.size());
  for (const Community& group : groups) {
    const Group own = types_[groups_.size()];
    const Ends outer = group.outer_ends(directed);
    const auto out = static_cast<double>(group.ends[kOut]);
    const auto in = static_cast<double>(group.ends[far_side]);
    groups_.push_back({ratio(inner_ends(group.inner, directed)[kOut], out * in),
                       {ratio(outer[kOut], out), ratio(outer[far_side], in)}});
    pairs_within[own] += static_cast<double>(outer[kOut]) *
                         static_cast<double>(outer_ends[own][far_side] - outer[far_side]);
  }
  std::vector<BlockRate> scales;
  for (const auto& [ends, edges] : crossings_by_type(network, membership, types_)) {
    const auto [a, b] = ends;
    const double pairs = a == b ? pairs_within[a]
                                : static_cast<double>(outer_ends[a][kOut]) *
                                      static_cast<double>(outer_ends[b][far_side]);
    scales.push_back({a, b, ratio(edges, pairs)});
  }
  scales_ = RateRows(std::move(scales), label_count(types_));
}

}  // namespace igraphsbm
