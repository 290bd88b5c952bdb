// Counts by label that are added, listed and cleared at a cost set by the labels in use.
#pragma once

#include <cstdint>
#include <vector>

#include "util/prefetch.h"
#include "util/types.h"

namespace igraphsbm {

class Tally {
 public:
  // Empties the tally, and makes room for labels below `label_bound`.
  void reset(std::size_t label_bound) {
    for (const Group label : labels()) counts_[label] = 0;
    size_ = 0;
    if (counts_.size() < label_bound) {
      labels_.resize(label_bound + 1);
      counts_.resize(label_bound);
    }
  }

  // `count` must be positive. Whether a label is new is a coin toss to the branch predictor, so the
  // label is always written, and kept only if it was new.
  void add(Group label, Count count) {
    labels_[size_] = label;
    size_ += static_cast<std::uint32_t>(counts_[label] == 0);
    counts_[label] += count;
  }

  // add() for the label and the count that entry_of(item) gives for each item. The size stays in a
  // register, where each add() would wait for the last one's.
  template <class Items, class EntryOf>
  void add_all(const Items& items, const EntryOf& entry_of) {
    Count* const counts = counts_.data();
    Group* next = labels_.data() + size_;
    for (const auto& item : items) {
      const auto [label, count] = entry_of(item);
      const Count before = counts[label];
      counts[label] = before + count;
      *next = label;
      next += static_cast<std::size_t>(before == 0);
    }
    size_ = static_cast<std::uint32_t>(next - labels_.data());
  }

  void prefetch(Group label) const { prefetch_line(&counts_[label]); }

  Count operator[](Group label) const { return counts_[label]; }
  // In order of first appearance.
  Span<Group> labels() const { return {labels_.data(), static_cast<std::size_t>(size_)}; }

  // The first of the labels with the highest count. The tally must not be empty.
  Group commonest() const {
    Group best = labels_[0];
    for (const Group label : labels()) {
      if (counts_[label] > counts_[best]) best = label;
    }
    return best;
  }

 private:
  std::vector<Count> counts_;
  std::vector<Group> labels_;
  std::uint32_t size_ = 0;
};

}  // namespace igraphsbm
