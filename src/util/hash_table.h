// Entries by a 64-bit hash, in one flat table whose memory follows those that are not empty.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "util/prefetch.h"

namespace igraphsbm {

// Stands for a set or a tuple, of any size. All its bits must be well mixed.
using Hash = std::uint64_t;

// An Entry says whether it is empty(), as a new one must be. The table doubles once
// kFullPercent of its slots are in use.
template <class Entry, std::size_t kFullPercent>
class HashTable {
 public:
  const Entry& operator[](Hash key) const { return slots_[find(key)].entry; }

  void prefetch(Hash key) const { prefetch_line(&slots_[key & mask_]); }

  // Calls change(entry), which may not leave an empty entry empty.
  template <class Change>
  void update(Hash key, const Change& change) {
    const std::size_t i = find(key);
    Slot& slot = slots_[i];
    const bool is_new = slot.entry.empty();
    slot.key = key;
    change(slot.entry);
    if (slot.entry.empty()) erase(i);
    if (is_new && 100 * ++used_ > kFullPercent * slots_.size()) grow();
  }

  void clear() {
    slots_.assign(kFirstSize, {});
    mask_ = kFirstSize - 1;
    used_ = 0;
  }

 private:
  struct Slot {
    Hash key = 0;
    Entry entry;
  };

  static constexpr std::size_t kFirstSize = 256;

  std::size_t find(Hash key) const {
    std::size_t i = key & mask_;
    while (!slots_[i].entry.empty() && slots_[i].key != key) i = (i + 1) & mask_;
    return i;
  }

  void erase(std::size_t hole) {
    for (std::size_t i = (hole + 1) & mask_; !slots_[i].entry.empty(); i = (i + 1) & mask_) {
      if (((i - slots_[i].key) & mask_) < ((i - hole) & mask_)) continue;
      slots_[hole] = slots_[i];
      hole = i;
    }
    slots_[hole] = {};
    --used_;
  }

  void grow() {
    const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(2 * slots_.size()));
    mask_ = slots_.size() - 1;
    for (const Slot& slot : old) {
      if (!slot.entry.empty()) slots_[find(slot.key)] = slot;
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(kFirstSize);
  std::size_t mask_ = kFirstSize - 1;
  std::size_t used_ = 0;
};

}  // namespace igraphsbm
