#include "search/assortative/forced_count.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "model/summary.h"
#include "util/labels.h"

namespace igraphsbm {

Labels forced_to_count(Labels labels, const Labels& types, Group count) {
  const Labels type_of = group_types(labels, types);
  Group groups = label_count(labels);
  std::vector<Count> sizes(groups);
  for (const Group r : labels) ++sizes[r];
  Labels by_size = identity_labels(groups);
  std::stable_sort(by_size.begin(), by_size.end(),
                   [&](Group r, Group s) { return sizes[r] < sizes[s]; });
  Labels largest(label_count(type_of));
  for (const Group r : by_size) largest[type_of[r]] = r;

  Labels holders = identity_labels(groups);
  for (auto r = by_size.begin(); groups > count; ++r) {
    holders[*r] = largest[type_of[*r]];
    if (holders[*r] != *r) --groups;
  }
  labels = compose(std::move(labels), holders);
  for (auto label = labels.begin(); groups < count; ++label) {
    if (--sizes[*label] > 0) *label = groups++;
  }
  return compacted(std::move(labels));
}

}  // namespace igraphsbm
