#include "faults/allocator.h"

#include <igraph.h>

#include <atomic>
#include <cstddef>
#include <cstdlib>
#include <new>

namespace igraphsbm::test {
namespace {

std::atomic<std::int64_t> requests{0};
std::atomic<std::int64_t> trapped_request{-1};
std::atomic<bool (*)()> trap_action{nullptr};
std::atomic<std::int64_t> blocks{0};

bool may_allocate() { return requests++ != trapped_request || trap_action.load()(); }

void* allocate(std::size_t size,
               std::align_val_t alignment = std::align_val_t{alignof(std::max_align_t)}) {
  void* block = nullptr;
  if (!may_allocate() || posix_memalign(&block, static_cast<std::size_t>(alignment), size) != 0) {
    throw std::bad_alloc();
  }
  ++blocks;
  return block;
}

void release(void* block) {
  if (block != nullptr) --blocks;
  std::free(block);
}

// Fails as igraph would.
template <class Function, class... Arguments>
igraph_error_t call_or_fail(Function function, Arguments... arguments) {
  if (!may_allocate()) IGRAPH_ERROR("No memory.", IGRAPH_ENOMEM);
  return function(arguments...);
}

}  // namespace

AllocationTrap::AllocationTrap(std::int64_t index, bool (*happen)()) {
  trap_action = happen;
  requests = 0;
  trapped_request = index;
}

AllocationTrap::~AllocationTrap() { trapped_request = -1; }

std::int64_t AllocationTrap::allocations() { return requests; }

std::int64_t live_blocks() { return blocks; }

}  // namespace igraphsbm::test

using igraphsbm::test::allocate;
using igraphsbm::test::call_or_fail;
using igraphsbm::test::release;

// The standard library's other forms call these, but the sanitizers' do not.
void* operator new(std::size_t size) { return allocate(size); }
void* operator new[](std::size_t size) { return allocate(size); }
void* operator new(std::size_t size, std::align_val_t alignment) {
  return allocate(size, alignment);
}
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  try {
    return allocate(size);
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
}
void operator delete(void* block) noexcept { release(block); }
void operator delete[](void* block) noexcept { release(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { release(block); }
void operator delete[](void* block, std::size_t /*size*/) noexcept { release(block); }
void operator delete(void* block, std::align_val_t /*alignment*/) noexcept { release(block); }
void operator delete(void* block, std::size_t /*size*/, std::align_val_t /*alignment*/) noexcept {
  release(block);
}

// cmake/tests.cmake has the linker send calls of these functions to their __wrap_ forms.
// NOLINTBEGIN(bugprone-macro-parentheses,readability-identifier-naming)
#define WRAP(name, parameters, ...)                    \
  extern "C" igraph_error_t __real_##name parameters;  \
  extern "C" igraph_error_t __wrap_##name parameters { \
    return call_or_fail(__real_##name, __VA_ARGS__);   \
  }

WRAP(igraph_vector_resize, (igraph_vector_t * v, igraph_integer_t n), v, n)
WRAP(igraph_vector_int_resize, (igraph_vector_int_t * v, igraph_integer_t n), v, n)
WRAP(igraph_vector_int_list_resize, (igraph_vector_int_list_t * v, igraph_integer_t n), v, n)
WRAP(igraph_matrix_resize, (igraph_matrix_t * m, igraph_integer_t r, igraph_integer_t c), m, r, c)
WRAP(igraph_matrix_int_resize, (igraph_matrix_int_t * m, igraph_integer_t r, igraph_integer_t c), m,
     r, c)
WRAP(igraph_create,
     (igraph_t * g, const igraph_vector_int_t* e, igraph_integer_t n, igraph_bool_t d), g, e, n, d)
// NOLINTEND(bugprone-macro-parentheses,readability-identifier-naming)
