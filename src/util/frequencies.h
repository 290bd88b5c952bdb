// How often each positive count occurs. Counts that add up to n take O(sqrt(n)) entries.
#pragma once

#include <algorithm>
#include <vector>

#include "util/types.h"

namespace igraphsbm {

class Frequencies {
 public:
  struct Entry {
    Count count;
    Count times;
  };

  // From the highest count down.
  const std::vector<Entry>& entries() const { return entries_; }

  // One count changes. Zeros are not kept.
  void replace(Count before, Count after) {
    if (before > 0) add(before, -1);
    if (after > 0) add(after, 1);
  }

 private:
  void add(Count count, Count times) {
    const auto at = std::partition_point(entries_.begin(), entries_.end(),
                                         [&](const Entry& entry) { return entry.count > count; });
    if (at == entries_.end() || at->count != count) {
      entries_.insert(at, {count, times});
    } else if ((at->times += times) == 0) {
      entries_.erase(at);
    }
  }

  std::vector<Entry> entries_;
};

}  // namespace igraphsbm
