#include "model/summary.h"

#include <gtest/gtest.h>

#include <array>

namespace igraphsbm::test {
namespace {

TEST(Summary, ADirectedBlockMatrixKeepsItsDirection) {
  const Network network(3, true, {{2, 0, 2}, {0, 2, 1}, {2, 1, 4}});
  std::vector<std::array<Count, 3>> entries;
  for (const auto& [from, to, edges] : block_counts(network, {{0, 0, 1}, {}, {}}, 0)) {
    entries.push_back({from, to, edges});
  }
  EXPECT_EQ(entries, (std::vector<std::array<Count, 3>>{{0, 1, 1}, {1, 0, 6}}));
}

}  // namespace
}  // namespace igraphsbm::test
