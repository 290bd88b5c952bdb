#include "util/count_table.h"

#include <stdexcept>
#include <utility>

namespace igraphsbm {
namespace {

// At least, when a row is built. Fuller rows would mispredict a lookup too often.
constexpr std::size_t kSlotsPerEntry = 3;
// A table of so few cells stays in the cache as plain arrays.
constexpr std::size_t kCachedCells = std::size_t{1} << 14U;

void check_room(Count count, int count_bits) {
  if (count >> count_bits == 0) return;
  throw std::length_error("`weights` are too large for a graph of so many vertices.");
}

}  // namespace

// Moves later entries of the same run back, so that a lookup needs no markers for deleted ones.
void CountRow::erase(std::uint32_t hole) {
  const std::uint32_t mask = slots_ - 1;
  for (std::uint32_t i = (hole + 1) & mask; !is_array() && words_[i] != 0; i = (i + 1) & mask) {
    const auto column = static_cast<Group>(words_[i] & column_mask_);
    if (((i - home(column)) & mask) < ((i - hole) & mask)) continue;
    words_[hole] = words_[i];
    hole = i;
  }
  words_[hole] = 0;
  flip_mark(hole);
  --used_;
}

void CountTable::grow(std::size_t rows, std::size_t columns) {
  rows_.resize(rows);
  regrown_.resize(rows);
  columns_ = columns;
  for (std::size_t i = 0; i < rows; ++i) {
    const CountRow& row = rows_[i];
    if ((row.is_array() && row.slots_ != columns) || row.column_bits_ != column_bits()) rebuild(i);
  }
}

void CountTable::settle(std::size_t row, std::uint32_t i, Count before, Count after) {
  CountRow& entries = rows_[row];
  check_room(after, static_cast<int>(CountRow::kWordBits) - entries.column_bits_);
  if (before == 0) {
    entries.flip_mark(i);
    ++entries.used_;
  }
  if (after == 0) return entries.erase(i);
  if (!entries.is_array() && 2 * std::size_t{entries.used_} > entries.slots_) rebuild(row);
}

CountRow CountTable::shaped_for(std::size_t entries) const {
  std::uint32_t bits = 1;
  while ((std::size_t{1} << bits) < kSlotsPerEntry * entries) ++bits;
  CountRow row;
  row.slots_ = static_cast<std::uint32_t>(columns_);
  if (rows_.size() * columns_ > kCachedCells && columns_ > std::size_t{2} << bits) {
    row.slots_ = 1U << bits;
    row.multiplier_ = 0x9e3779b1U;
    row.shift_ = static_cast<std::uint8_t>(32 - bits);
  }
  row.column_bits_ = column_bits();
  row.column_mask_ = (1U << row.column_bits_) - 1;
  return row;
}

void CountTable::rebuild(std::size_t row) {
  CountRow fresh = shaped_for(rows_[row].used_);
  std::vector<CountRow::Word> words(fresh.word_count());
  fresh.words_ = words.data();
  rows_[row].for_each([&](Group column, Count count) {
    check_room(count, static_cast<int>(CountRow::kWordBits) - fresh.column_bits_);
    const std::uint32_t i = fresh.find(column);
    fresh.words_[i] = (static_cast<CountRow::Word>(count) << fresh.column_bits_) |
                      static_cast<CountRow::Word>(column);
    fresh.flip_mark(i);
  });
  fresh.used_ = rows_[row].used_;
  rows_[row] = fresh;
  regrown_[row] = std::move(words);
}

}  // namespace igraphsbm
