// Vectors for the largest arrays of a search, which it makes and drops by the hundred.
#pragma once

#include <cstddef>
#include <new>
#include <vector>

namespace igraphsbm {

// While one of these exists, large blocks that buffers give up are kept for later ones. The system
// would take them back, and to hand out fresh pages can cost it more than all that is done with
// them.
class BufferRecycling {
 public:
  BufferRecycling();
  BufferRecycling(const BufferRecycling&) = delete;
  BufferRecycling& operator=(const BufferRecycling&) = delete;
  ~BufferRecycling();

  // Any thread may call these, with or without one. `bytes` must be the same in both.
  static void* take(std::size_t bytes);
  static void give(void* block, std::size_t bytes) noexcept;
};

// New entries are left unset, so that the threads that fill them also touch them first.
template <class T>
struct BufferAllocator {
  using value_type = T;  // NOLINT(readability-identifier-naming): the standard's name

  BufferAllocator() = default;
  template <class Other>
  explicit BufferAllocator(BufferAllocator<Other> /*other*/) {}

  T* allocate(std::size_t count) {
    return static_cast<T*>(BufferRecycling::take(count * sizeof(T)));
  }
  void deallocate(T* block, std::size_t count) { BufferRecycling::give(block, count * sizeof(T)); }
  void construct(T* place) { ::new (static_cast<void*>(place)) T; }
  void construct(T* place, const T& value) { ::new (static_cast<void*>(place)) T(value); }

  bool operator==(BufferAllocator /*other*/) const { return true; }
  bool operator!=(BufferAllocator /*other*/) const { return false; }
};

template <class T>
using Buffer = std::vector<T, BufferAllocator<T>>;

}  // namespace igraphsbm
