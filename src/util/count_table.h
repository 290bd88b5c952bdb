// A matrix of counts whose memory follows its non-zero entries.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "runtime/team.h"
#include "util/buffer.h"
#include "util/prefetch.h"
#include "util/types.h"

namespace igraphsbm {

// One row, as a flat hash table. While the row is small or well filled it has a slot for every
// column, which makes it a plain array that the same code reads.
class alignas(32) CountRow {
 public:
  Count operator[](Group column) const { return count_in(words_[find(column)]); }

  void prefetch(Group column) const { prefetch_line(&words_[home(column)]); }
  // An entry that comes or goes also changes its mark.
  void prefetch_with_mark(Group column) const {
    prefetch(column);
    prefetch_line(&words_[slots_ + home(column) / kWordBits]);
  }

  // Calls visit(column, count) for each non-zero entry, in an order that the past additions fix.
  template <class Visit>
  void for_each(const Visit& visit) const {
    const Word* const filled = words_ + slots_;
    for (std::uint32_t first = 0; first < slots_; first += kWordBits) {
      for (Word bits = filled[first / kWordBits]; bits != 0; bits &= bits - 1) {
        const Word slot = words_[first + __builtin_ctzll(bits)];
        visit(static_cast<Group>(slot & column_mask_), count_in(slot));
      }
    }
  }

  // The entries that are not 0.
  std::uint32_t size() const { return used_; }

 private:
  friend class CountTable;

  // A slot has a count above the bits of its column, and is 0 while it is free.
  using Word = std::uint64_t;
  static constexpr std::uint32_t kWordBits = 64;

  Count count_in(Word slot) const { return static_cast<Count>(slot >> column_bits_); }
  std::size_t word_count() const { return slots_ + slots_ / kWordBits + 1; }
  bool is_array() const { return multiplier_ == 1; }
  std::uint32_t home(Group column) const {
    return (static_cast<std::uint32_t>(column) * multiplier_) >> shift_;
  }

  // The slot that holds `column`, or the free one that would.
  std::uint32_t find(Group column) const {
    std::uint32_t i = home(column);
    // One branch, which is nearly always foreseen, serves for both a hit and a miss.
    while (std::min<Word>((words_[i] ^ static_cast<Word>(column)) & column_mask_, words_[i]) != 0)
      i = (i + 1) & (slots_ - 1);
    return i;
  }

  void flip_mark(std::uint32_t i) { words_[slots_ + i / kWordBits] ^= Word{1} << i % kWordBits; }
  void erase(std::uint32_t hole);

  // The slots, and then a bit for each. Testing the slots instead would mispredict half the time.
  // The table owns them.
  Word* words_ = nullptr;
  std::uint32_t slots_ = 0;
  std::uint32_t used_ = 0;
  std::uint32_t multiplier_ = 1;
  std::uint32_t column_mask_ = 0;
  std::uint8_t shift_ = 0;
  std::uint8_t column_bits_ = 0;
};

class CountTable {
 public:
  CountTable() = default;
  // Its rows point into it.
  CountTable(const CountTable&) = delete;
  CountTable& operator=(const CountTable&) = delete;
  CountTable(CountTable&&) = default;
  CountTable& operator=(CountTable&&) = default;
  ~CountTable() = default;
  // entries_of(row) lists pairs of a column and a count, `entries` of them over all the rows.
  template <class EntriesOf>
  CountTable(std::size_t rows, std::size_t columns, Team& team, std::size_t entries,
             const EntriesOf& entries_of)
      : rows_(rows), regrown_(rows), columns_(columns) {
    std::size_t words = 0;
    for (std::size_t row = 0; row < rows; ++row) {
      rows_[row] = shaped_for(entries_of(row).size());
      words += rows_[row].word_count();
    }
    slab_.resize(words);
    CountRow::Word* next = slab_.data();
    for (CountRow& row : rows_) row.words_ = std::exchange(next, next + row.word_count());
    team.for_ranges(rows, entries, [&](std::size_t first, std::size_t last) {
      for (std::size_t row = first; row < last; ++row) {
        std::fill_n(rows_[row].words_, rows_[row].word_count(), 0);
        for (const auto& [column, count] : entries_of(row)) add(row, column, count);
      }
    });
  }

  const CountRow& operator[](std::size_t row) const { return rows_[row]; }

  // No count may fall below 0. Throws std::length_error if it outgrows its slot, which takes both
  // millions of columns and a count of billions.
  void add(std::size_t row, Group column, Count change) {
    CountRow& entries = rows_[row];
    const std::uint32_t i = entries.find(column);
    const Count before = entries.count_in(entries.words_[i]);
    const auto after = static_cast<CountRow::Word>(before + change);
    entries.words_[i] = (after << entries.column_bits_) | static_cast<CountRow::Word>(column);
    if (before == 0 || after == 0 || after >> (CountRow::kWordBits - kMostColumnBits) != 0)
      settle(row, i, before, before + change);
  }

  // Adds rows and columns of zeros.
  void grow(std::size_t rows, std::size_t columns);

 private:
  // The fewer leave room for any count within the limits.
  static constexpr std::uint8_t kFewestColumnBits = 24;
  static constexpr std::uint8_t kMostColumnBits = 31;

  std::uint8_t column_bits() const {
    return columns_ >> kFewestColumnBits == 0 ? kFewestColumnBits : kMostColumnBits;
  }
  // After the count in slot i has changed in a way that needs more than a sum.
  void settle(std::size_t row, std::uint32_t i, Count before, Count after);
  // With no words yet.
  CountRow shaped_for(std::size_t entries) const;
  void rebuild(std::size_t row);

  std::vector<CountRow> rows_;
  // The words of the rows as they were first built, and by row those of any that has outgrown them.
  Buffer<CountRow::Word> slab_;
  std::vector<std::vector<CountRow::Word>> regrown_;
  std::size_t columns_ = 0;
};

}  // namespace igraphsbm
