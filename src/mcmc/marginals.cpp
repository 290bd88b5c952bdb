#include "mcmc/marginals.h"

#include <algorithm>
#include <utility>

#include "util/labels.h"

namespace igraphsbm {
namespace {

// The match reads only so many of each vertex's likeliest groups, and none far less likely than the
// first, so its cost does not grow.
constexpr std::size_t kEntriesMatched = 4;
constexpr double kLeastMatched = 0.1;

}  // namespace

Marginals::Marginals(Vertex vertices, const std::vector<MixtureShare>& sums, const Labels& types)
    : rows_(vertices),
      types_(types.empty() ? Labels(vertices, 0) : renumbered(types)),
      type_count_(label_count(types_)) {
  for (const auto& [v, label, sum] : sums) credit(v, label, sum);
}

Labels Marginals::add(const std::vector<MixtureShare>& shares) {
  Labels labels = match(shares);
  for (const auto& [v, group, share] : shares) credit(v, labels[group], share);
  return labels;
}

std::vector<MixtureShare> Marginals::sums() const {
  std::vector<MixtureShare> all;
  for (Vertex v = 0; v < static_cast<Vertex>(rows_.size()); ++v) {
    for (const auto& [label, sum] : rows_[v]) all.push_back({v, label, sum});
  }
  return all;
}

void Marginals::credit(Vertex v, Group label, double share) {
  if (label_types_.size() <= static_cast<std::size_t>(label)) label_types_.resize(label + 1);
  label_types_[label] = types_[v];
  std::vector<Entry>& row = rows_[v];
  std::size_t i = 0;
  while (i < row.size() && row[i].label != label) ++i;
  if (i == row.size()) row.push_back({label, 0});
  row[i].sum += share;
  for (; i > 0 && row[i].sum > row[i - 1].sum; --i) std::swap(row[i], row[i - 1]);
}

std::vector<Marginals::Overlap> Marginals::overlaps(const std::vector<MixtureShare>& shares,
                                                    Group groups) const {
  const Buckets members(shares.size(), groups, [&](std::size_t i) { return shares[i].group; });
  std::vector<Overlap> all;
  std::vector<double> sizes(label_types_.size());
  for (Group r = 0; r < groups; ++r) {
    const std::size_t first = all.size();
    for (const auto i : members[r]) {
      const std::vector<Entry>& row = rows_[shares[i].vertex];
      for (const Entry& entry : Span<Entry>(row.data(), std::min(row.size(), kEntriesMatched))) {
        if (entry.sum < kLeastMatched * row[0].sum) break;
        if (sizes[entry.label] == 0) all.push_back({0, r, entry.label});
        sizes[entry.label] += shares[i].share * entry.sum;
      }
    }
    for (std::size_t i = first; i < all.size(); ++i) {
      all[i].size = std::exchange(sizes[all[i].label], 0);
    }
  }
  return all;
}

Labels Marginals::match(const std::vector<MixtureShare>& shares) const {
  Group groups = 0;
  for (const MixtureShare& share : shares) groups = std::max(groups, share.group + 1);
  Labels group_types(groups);
  for (const MixtureShare& share : shares) group_types[share.group] = types_[share.vertex];
  std::vector<Overlap> ranked = overlaps(shares, groups);
  std::stable_sort(ranked.begin(), ranked.end(),
                   [](const Overlap& a, const Overlap& b) { return a.size > b.size; });
  Labels labels(groups, kNoGroup);
  std::vector<bool> taken(label_types_.size());
  for (const auto& [size, group, label] : ranked) {
    if (labels[group] != kNoGroup || taken[label]) continue;
    // Only saved sums can have a label of two types.
    if (label_types_[label] != group_types[group]) continue;
    labels[group] = label;
    taken[label] = true;
  }
  give_spare_labels(labels, group_types, taken);
  return labels;
}

// The groups with no label take the newest free ones of their type, which earlier passing groups
// have had. So a type never has more labels than one sample had groups of it.
void Marginals::give_spare_labels(Labels& labels, const Labels& group_types,
                                  const std::vector<bool>& taken) const {
  std::vector<Labels> spare(type_count_);
  auto next = static_cast<Group>(taken.size());
  for (Group label = 0; label < next; ++label) {
    if (!taken[label]) spare[label_types_[label]].push_back(label);
  }
  std::vector<std::size_t> wanted(type_count_);
  for (std::size_t r = 0; r < labels.size(); ++r) {
    const Group type = group_types[r];
    if (labels[r] == kNoGroup && ++wanted[type] > spare[type].size()) spare[type].push_back(next++);
  }
  for (std::size_t r = labels.size(); r-- > 0;) {
    if (labels[r] != kNoGroup) continue;
    labels[r] = spare[group_types[r]].back();
    spare[group_types[r]].pop_back();
  }
}

}  // namespace igraphsbm
