// Random numbers that are the same on every platform and standard library.
#pragma once

#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

namespace igraphsbm {

using Seed = std::uint64_t;

// A bijection in which every input bit reaches every output bit.
constexpr std::uint64_t scramble(std::uint64_t x) {
  x = (x ^ (x >> 30U)) * 0xbf58476d1ce4e5b9ULL;
  x = (x ^ (x >> 27U)) * 0x94d049bb133111ebULL;
  return x ^ (x >> 31U);
}

// SplitMix64 (Steele, Lea and Flood 2014). Its state is one word, so each task, and even each
// vertex in a sweep, can have a stream of its own, whichever thread runs it.
class Random {
 public:
  explicit Random(Seed seed) : state_(seed) {}
  Random(Seed seed, std::uint64_t stream) : state_(scramble(seed + scramble(stream + kStep))) {}

  // Random(state()) continues this stream.
  Seed state() const { return state_; }

  std::uint64_t next() { return scramble(state_ += kStep); }

  // Uniform on [0, 1).
  double uniform() { return static_cast<double>(static_cast<std::int64_t>(next() >> 11U)) * kUlp; }

  // Uniform on 0 .. bound - 1, for 0 < bound < 2^53.
  template <class Integer>
  Integer below(Integer bound) {
    const auto scaled = uniform() * static_cast<double>(static_cast<std::int64_t>(bound));
    return static_cast<Integer>(static_cast<std::int64_t>(scaled));
  }

  bool chance(double probability) { return uniform() < probability; }

  // Exponential with mean 1: Metropolis accepts a rise below temperature * exponential().
  double exponential() { return -std::log(1 - uniform()); }

  template <class Container>
  auto pick(const Container& items) {
    return items[below(items.size())];
  }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  static constexpr std::uint64_t kStep = 0x9e3779b97f4a7c15ULL;
  static constexpr double kUlp = 0x1.0p-53;

  std::uint64_t state_;
};

}  // namespace igraphsbm
