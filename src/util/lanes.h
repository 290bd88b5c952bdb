// Four floats that are added and multiplied as one, on any processor. Each lane is rounded as a
// lone float would be, so results do not depend on the instructions that are used.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <tuple>
#include <utility>

namespace igraphsbm {

using Lanes = float __attribute__((vector_size(16)));

inline constexpr std::size_t kLaneCount = 4;

constexpr std::size_t lanes_for(std::size_t floats) {
  return (floats + kLaneCount - 1) / kLaneCount;
}

inline float sum_of(Lanes x) { return (x[0] + x[1]) + (x[2] + x[3]); }

inline bool any_above(Lanes x, float bar) {
  const auto is_above = x > bar;
  return (is_above[0] | is_above[1] | is_above[2] | is_above[3]) != 0;
}

// Float `i` of consecutive lanes.
inline float float_at(const Lanes* lanes, std::size_t i) {
  return lanes[i / kLaneCount][i % kLaneCount];
}
inline void set_float(Lanes* lanes, std::size_t i, float value) {
  lanes[i / kLaneCount][i % kLaneCount] = value;
}

inline float dot(const Lanes* a, const Lanes* b, std::size_t count) {
  Lanes sum{};
  for (std::size_t i = 0; i < count; ++i) sum += a[i] * b[i];
  return sum_of(sum);
}

// A fixed number of lanes, which the compiler can keep in registers.
template <std::size_t width>
struct LaneRow {
  std::array<Lanes, width> lanes{};

  // The row of make(i) for each lane i.
  template <class Make>
  static LaneRow of(const Make& make) {
    return of(make, std::make_index_sequence<width>());
  }
  static LaneRow load(const Lanes* from) {
    return of([&](std::size_t i) { return from[i]; });
  }
  void store(Lanes* to) const { std::copy(lanes.begin(), lanes.end(), to); }

  float operator[](std::size_t i) const { return float_at(lanes.data(), i); }
  void set(std::size_t i, float value) { set_float(lanes.data(), i, value); }
  float sum() const {
    return sum_of(std::apply([](auto... each) { return (... + each); }, lanes));
  }

  LaneRow operator+(const LaneRow& b) const {
    return of([&](std::size_t i) { return lanes[i] + b.lanes[i]; });
  }
  LaneRow operator-(const LaneRow& b) const {
    return of([&](std::size_t i) { return lanes[i] - b.lanes[i]; });
  }
  LaneRow operator*(const LaneRow& b) const {
    return of([&](std::size_t i) { return lanes[i] * b.lanes[i]; });
  }
  LaneRow operator/(const LaneRow& b) const {
    return of([&](std::size_t i) { return lanes[i] / b.lanes[i]; });
  }
  LaneRow operator+(float b) const {
    return of([&](std::size_t i) { return lanes[i] + b; });
  }
  LaneRow operator*(float b) const {
    return of([&](std::size_t i) { return lanes[i] * b; });
  }
  void operator+=(const LaneRow& b) { *this = *this + b; }

 private:
  template <class Make, std::size_t... i>
  static LaneRow of(const Make& make, std::index_sequence<i...> /*indices*/) {
    return {{make(i)...}};
  }
};

}  // namespace igraphsbm
