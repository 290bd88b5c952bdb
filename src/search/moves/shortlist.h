// The few groups with the highest scores.
#pragma once

#include <array>

#include "search/moves/tuning.h"
#include "util/types.h"

namespace igraphsbm {

class Shortlist {
 public:
  struct Entry {
    Group group;
    float score;
  };

  // It keeps up to `length` groups, from 1 to guesses::kSuitors, whose scores are above `bar`.
  Shortlist(std::size_t length, float bar) : length_(length), bar_(bar) {}

  // The score that an offer must beat.
  float bar() const { return bar_; }

  // Of equal scores the earlier comes first.
  void offer(Group group, float score) {
    if (score <= bar_) return;
    if (size_ < length_) ++size_;
    std::size_t place = size_ - 1;
    for (; place > 0 && entries_[place - 1].score < score; --place)
      entries_[place] = entries_[place - 1];
    entries_[place] = {group, score};
    if (size_ == length_) bar_ = entries_[size_ - 1].score;
  }

  // The best first.
  Span<Entry> entries() const { return {entries_.data(), size_}; }

 private:
  std::array<Entry, tuning::guesses::kSuitors> entries_{};
  std::size_t size_ = 0;
  std::size_t length_;
  float bar_;
};

}  // namespace igraphsbm
