// Every partition of a few items.
#pragma once

#include <functional>

#include "util/labels.h"

namespace igraphsbm::test {

inline void for_each_partition(std::size_t items, const std::function<void(const Labels&)>& visit,
                               Labels labels = {}) {
  if (labels.size() == items) return visit(labels);
  const Group groups = label_count(labels);
  labels.emplace_back();
  for (Group r = 0; r <= groups; ++r) {
    labels.back() = r;
    for_each_partition(items, visit, labels);
  }
}

}  // namespace igraphsbm::test
