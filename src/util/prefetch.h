// A hint that some memory will soon be read.
#pragma once

#include <cstddef>

namespace igraphsbm {

// A core's own cache holds a few words for each of so many items. Hints about fewer only cost time.
inline constexpr std::size_t kCachedItems = std::size_t{1} << 15U;

// Never call the builtin itself. GCC takes a function that only prefetches to do nothing, and drops
// the calls to it. The empty statement is an effect that it must keep.
inline void prefetch_line(const void* address) {
  __builtin_prefetch(address);
  __asm__ volatile("");
}

}  // namespace igraphsbm
