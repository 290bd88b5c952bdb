// The largest inputs the core accepts.
#pragma once

#include <cstdint>

namespace igraphsbm {

// Vertices and half-edges are numbered with 32 bits.
inline constexpr std::int64_t kMaxVertices = 500'000'000;
inline constexpr std::int64_t kMaxEdges = 1'000'000'000;
// Up to here a double still resolves the description length to a hundredth of a nat.
inline constexpr std::int64_t kMaxTotalWeight = 1'000'000'000'000;
// A full matrix may have this many pairs, or this many for each tie that it holds.
inline constexpr std::int64_t kMaxFilledPairs = 20'000'000;
inline constexpr std::int64_t kMaxPairsPerTie = 5;
inline constexpr int kMaxThreads = 1024;
inline constexpr int kMaxRestarts = 1'000'000;

}  // namespace igraphsbm
