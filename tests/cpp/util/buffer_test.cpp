#include "util/buffer.h"

#include <gtest/gtest.h>

#include <optional>

namespace igraphsbm::test {
namespace {

constexpr std::size_t kLarge = 4'000'000;

TEST(Buffer, TakesOverALargeBlockThatAnotherGaveUp) {
  const BufferRecycling recycling;
  std::optional<Buffer<char>> first(std::in_place, kLarge, 'a');
  const void* block = first->data();
  const Buffer<char> beside(kLarge, 'b');
  first.reset();
  const Buffer<char> second(kLarge - 100, 'c');
  EXPECT_EQ(second.data(), block);
  EXPECT_EQ(beside.back(), 'b');
}

TEST(Buffer, OutlivesTheRecycling) {
  Buffer<char> buffer;
  {
    const BufferRecycling recycling;
    buffer.assign(kLarge, 'a');
  }
  buffer.resize(2 * kLarge, 'b');
  EXPECT_EQ(buffer[kLarge - 1], 'a');
  EXPECT_EQ(buffer[kLarge], 'b');
}

}  // namespace
}  // namespace igraphsbm::test
