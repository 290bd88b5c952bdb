#include "util/labels.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "util/buckets.h"
#include "util/tally.h"

namespace igraphsbm {

Group label_count(const Labels& labels) {
  return labels.empty() ? 0 : *std::max_element(labels.begin(), labels.end()) + 1;
}

Labels identity_labels(Group count) {
  Labels labels(count);
  std::iota(labels.begin(), labels.end(), 0);
  return labels;
}

Labels compose(Labels labels, const Labels& map) {
  for (Group& label : labels) label = map[label];
  return labels;
}

Labels inverse(const Labels& permutation) {
  Labels back(permutation.size());
  for (std::size_t i = 0; i < back.size(); ++i) back[permutation[i]] = static_cast<Group>(i);
  return back;
}

Labels compacted(Labels labels) {
  Renumbering(label_count(labels)).apply(labels);
  return labels;
}

Labels renumbered(Labels labels) {
  std::map<Group, Group> numbers;
  for (Group& label : labels)
    label = numbers.try_emplace(label, static_cast<Group>(numbers.size())).first->second;
  return labels;
}

Labels intersection(const Labels& a, const Labels& b) {
  if (b.empty()) return compacted(a);
  const Group bound = label_count(a);
  const Buckets members(a, bound);
  Labels both(a.size());
  // For each label of b, the first member that has it.
  Labels leaders(label_count(b), kNoGroup);
  for (Group r = 0; r < bound; ++r) {
    for (const auto i : members[r]) {
      Group& leader = leaders[b[i]];
      if (leader == kNoGroup || a[leader] != r) leader = i;
      both[i] = leader;
    }
  }
  return compacted(std::move(both));
}

Labels majority_parents(const Labels& fine, const Labels& coarse) {
  Labels parents(label_count(fine));
  const Buckets members(fine, static_cast<Group>(parents.size()));
  const Group bound = label_count(coarse);
  Tally votes;
  for (std::size_t r = 0; r < parents.size(); ++r) {
    votes.reset(bound);
    for (const Vertex v : members[r]) votes.add(coarse[v], 1);
    parents[r] = votes.commonest();
  }
  return parents;
}

}  // namespace igraphsbm
