// A file of 64-bit little-endian words, which ends with a checksum of them all.
// The writer and the reader have the same members, so one function can describe a format for both.
#pragma once

#include <cstdint>
#include <cstdio>
#include <cstring>
#include <string>
#include <type_traits>
#include <vector>

namespace igraphsbm::capi {

// Throws CodedError(IGRAPH_PARSEERROR).
[[noreturn]] void reject_file(const std::string& cause);

// Throws CodedError(IGRAPH_EFILE).
class WordWriter {
 public:
  explicit WordWriter(std::FILE* file) : file_(file) {}

  template <class Number>
  void number(Number value) {
    auto word = std::uint64_t{};
    if constexpr (std::is_floating_point_v<Number>) {
      std::memcpy(&word, &value, sizeof word);
    } else {
      word = static_cast<std::uint64_t>(value);
    }
    write(word);
  }

  template <class Item, class Each>
  void list(const std::vector<Item>& items, const Each& each) {
    number(items.size());
    for (const Item& item : items) each(item);
  }

  void finish();

 private:
  void write(std::uint64_t word);

  std::FILE* file_;
  std::uint64_t checksum_ = 0;
};

class WordReader {
 public:
  explicit WordReader(std::FILE* file) : file_(file) {}

  template <class Number>
  void number(Number& value) {
    const std::uint64_t word = read();
    if constexpr (std::is_floating_point_v<Number>) {
      std::memcpy(&value, &word, sizeof word);
    } else {
      value = static_cast<Number>(word);
    }
  }

  // The list grows as it is read, so a damaged length cannot ask for more than the file holds.
  template <class Item, class Each>
  void list(std::vector<Item>& items, const Each& each) {
    for (std::uint64_t left = read(); left > 0; --left) each(items.emplace_back());
  }

  void finish();

 private:
  std::uint64_t read();

  std::FILE* file_;
  std::uint64_t checksum_ = 0;
};

}  // namespace igraphsbm::capi
