#include "model/summary.h"

#include <algorithm>
#include <array>
#include <limits>
#include <stdexcept>
#include <string>
#include <utility>

#include "util/buckets.h"
#include "util/require.h"
#include "util/tally.h"

namespace igraphsbm {
namespace {

Labels lift(Labels labels, const Parents& parents, std::int64_t level) {
  if (level < 0 || level > static_cast<std::int64_t>(parents.size())) {
    throw std::invalid_argument("`level` is outside the hierarchy, which has " +
                                std::to_string(parents.size() + 1) + " level(s).");
  }
  for (std::int64_t l = 0; l < level; ++l) labels = compose(std::move(labels), parents[l]);
  return labels;
}

}  // namespace

Labels ancestors_at(const Network& network, const Labelling& labelling, std::int64_t level) {
  return lift(identity_labels(group_count(network, labelling)), labelling.parents, level);
}

Labels membership_at(const Labelling& labelling, std::int64_t level) {
  return lift(labelling.membership, labelling.parents, level);
}

std::vector<BlockCount> block_counts(const Network& network, const Labelling& labelling,
                                     std::int64_t level) {
  const Labels ancestors = ancestors_at(network, labelling, level);
  const auto groups_of = [&](std::size_t edge) {
    const Group from = ancestors[labelling.label_of(network, 2 * edge)];
    const Group to = ancestors[labelling.label_of(network, 2 * edge + 1)];
    return network.directed() || from <= to ? std::pair(from, to) : std::pair(to, from);
  };
  const Group groups = label_count(ancestors);
  const Buckets rows(network.edges().size(), groups,
                     [&](std::size_t edge) { return groups_of(edge).first; });
  std::vector<BlockCount> counts;
  Tally row;
  Labels columns;
  for (Group r = 0; r < groups; ++r) {
    row.reset(groups);
    for (std::size_t place = 0; place < rows[r].size(); ++place) {
      rows.prefetch_after(r, place, network.edges().data());
      const auto edge = rows[r][place];
      row.add(groups_of(edge).second, network.edges()[edge].weight);
    }
    columns.assign(row.labels().begin(), row.labels().end());
    std::sort(columns.begin(), columns.end());
    for (const Group s : columns) counts.push_back({r, s, row[s]});
  }
  return counts;
}

std::vector<Community> community_counts(const Network& network, const Labels& membership) {
  std::vector<Community> groups(label_count(membership));
  for (const Group r : membership) ++groups[r].size;
  for (const auto& [from, to, weight] : network.edges()) {
    groups[membership[from]].ends[kOut] += weight;
    groups[membership[to]].ends[opposite_side(kOut, network.directed())] += weight;
    if (membership[from] == membership[to]) groups[membership[from]].inner += weight;
  }
  return groups;
}

Labels group_types(const Labels& membership, const Labels& types) {
  Labels of_groups(label_count(membership), 0);
  const Labels numbers = renumbered(types);
  for (std::size_t v = 0; v < numbers.size(); ++v) of_groups[membership[v]] = numbers[v];
  require(types.empty() || compose(membership, of_groups) == numbers, "A group mixes `types`.");
  return of_groups;
}

Labels group_types(const Network& network, const Labelling& labelling, const Labels& types) {
  if (types.empty()) return group_types(identity_labels(group_count(network, labelling)), {});
  Labels groups;
  Labels their_types;
  for (const Membership& member : memberships(network, labelling)) {
    groups.push_back(member.group);
    their_types.push_back(types[member.vertex]);
  }
  return group_types(groups, their_types);
}

double modularity(const Network& network, const Labels& membership, Span<double> strengths) {
  const int far_side = opposite_side(kOut, network.directed());
  std::vector<std::array<double, 2>> ends(label_count(membership));
  double total = 0;
  double inner = 0;
  for (std::size_t e = 0; e < network.edges().size(); ++e) {
    const auto [from, to, count] = network.edges()[e];
    const double weight = strengths.empty() ? static_cast<double>(count) : strengths[e];
    total += weight;
    inner += membership[from] == membership[to] ? weight : 0;
    ends[membership[from]][kOut] += weight;
    ends[membership[to]][far_side] += weight;
  }
  if (total == 0) return std::numeric_limits<double>::quiet_NaN();
  const double all_ends = network.directed() ? total : 2 * total;
  double sum = inner / total;
  for (const auto& group : ends) sum -= group[kOut] / all_ends * group[far_side] / all_ends;
  return sum;
}

std::vector<MixtureShare> mixture_shares(const Network& network, const Labelling& labelling) {
  const std::vector<Membership> all = memberships(network, labelling);
  std::vector<Count> degrees(network.vertex_count());
  for (const Membership& member : all) degrees[member.vertex] += member.ends.total();
  std::vector<MixtureShare> shares;
  shares.reserve(all.size());
  for (const Membership& member : all) {
    const auto degree = static_cast<double>(degrees[member.vertex]);
    const double share = degree == 0 ? 1 : static_cast<double>(member.ends.total()) / degree;
    shares.push_back({member.vertex, member.group, share});
  }
  return shares;
}

double mean_mixture_size(const Network& network, const Labelling& labelling) {
  if (labelling.edge_labels.empty()) return 1;
  return static_cast<double>(memberships(network, labelling).size()) / network.vertex_count();
}

}  // namespace igraphsbm
