#include "fuzz/driver.h"

#include "runtime/random.h"
#include "support/capi_test.h"

namespace igraphsbm::test {
namespace {

using FuzzDriver = CapiTest;

TEST_F(FuzzDriver, FindsNothingInRandomBytes) {
  Random random(1);
  std::vector<std::uint8_t> bytes(768);
  int fits = 0;
  for (int round = 0; round < 200; ++round) {
    for (std::uint8_t& byte : bytes) byte = random.below(256);
    ASSERT_NO_THROW(fits += drive_c_api(bytes.data(), bytes.size())) << "round " << round;
  }
  EXPECT_GT(fits, 100);
}

}  // namespace
}  // namespace igraphsbm::test
