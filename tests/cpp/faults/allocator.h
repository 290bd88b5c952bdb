// Watches and sabotages every allocation of this executable, on every thread: those of C++, and
// those that the library asks of igraph.
#pragma once

#include <cstdint>

namespace igraphsbm::test {

// While it lives, `happen` runs in place of allocation number `index`, counted from 0, and that
// allocation fails if it returns false.
class AllocationTrap {
 public:
  AllocationTrap(std::int64_t index, bool (*happen)());
  AllocationTrap(const AllocationTrap&) = delete;
  AllocationTrap& operator=(const AllocationTrap&) = delete;
  ~AllocationTrap();

  // Since the newest trap was set.
  static std::int64_t allocations();
};

// The blocks that operator new has given out and not had back.
std::int64_t live_blocks();

}  // namespace igraphsbm::test
