// Counts by a 64-bit hash.
#pragma once

#include "util/hash_table.h"
#include "util/types.h"

namespace igraphsbm {

class HashCounts {
 public:
  Count operator[](Hash key) const { return table_[key].count; }
  void prefetch(Hash key) const { table_.prefetch(key); }

  // Returns the new count, which may not be negative. `change` may not be 0.
  Count add(Hash key, Count change) {
    Count after = 0;
    table_.update(key, [&](Entry& entry) { after = entry.count += change; });
    return after;
  }

 private:
  struct Entry {
    Count count = 0;

    bool empty() const { return count == 0; }
  };

  HashTable<Entry, 33> table_;
};

}  // namespace igraphsbm
