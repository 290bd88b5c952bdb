#include "util/log_math.h"

#include <gtest/gtest.h>

#include <cmath>
#include <vector>

#include "model/integer_partitions.h"

namespace igraphsbm::test {
namespace {

TEST(LogMath, FactorialsAgreeWithLgammaOnBothSidesOfTheTable) {
  for (const Count n : {0LL, 1LL, 2LL, 170LL, 65535LL, 65536LL, 1000000000000LL}) {
    const double expected = std::lgamma(static_cast<double>(n) + 1);  // NOLINT(*-mt-unsafe)
    EXPECT_NEAR(log_factorial(n), expected, 1e-14 * expected) << n;
  }
}

TEST(LogMath, RisingFactorialsKeepTheirDigitsAtHugeArguments) {
  for (const Count first : {1LL, 255LL, 256LL, 65530LL, 100000000000000000LL}) {
    for (const Count length : {0, 1, 2, 9, 70000}) {
      long double expected = 0;
      for (Count i = 0; i < length; ++i) expected += std::log(static_cast<long double>(first + i));
      EXPECT_NEAR(log_rising(first, length), static_cast<double>(expected), 1e-8);
    }
  }
}

TEST(LogMath, MultisetsOfMoreBinsThanADoubleHolds) {
  EXPECT_NEAR(log_multiset_of_log(std::log(10.0), 3), std::log(220.0), 1e-12);
  EXPECT_NEAR(log_multiset_of_log(std::log(1e12), 5), log_multiset(1000000000000, 5), 1e-9);
  EXPECT_NEAR(log_multiset_of_log(5000, 3), 15000 - std::log(6.0), 1e-9);
}

TEST(IntegerPartitions, SmallCounts) {
  EXPECT_EQ(log_q(0, 4), 0);
  EXPECT_NEAR(log_q(5, 2), std::log(3.0), 1e-12);
  EXPECT_NEAR(log_q(100, 1000), std::log(190569292.0), 1e-12);
}

TEST(IntegerPartitions, ExactTo2000AndCloseAbove) {
  constexpr Count kLargest = 12000;
  std::vector<double> ways(kLargest + 1);
  ways[0] = 1;
  for (Count parts = 1; parts <= 2100; ++parts) {
    for (Count total = parts; total <= kLargest; ++total) ways[total] += ways[total - parts];
    for (const Count total : {1, 2, 7, 125, 126, 251, 252, 500, 1999, 2000, 2001, 3000, 12000}) {
      ASSERT_NEAR(log_q(total, parts), std::log(ways[total]), total <= 2000 ? 1e-10 : 0.02)
          << total << " into " << parts;
    }
  }
}

TEST(IntegerPartitions, XiReachesItsTwoLimits) {
  EXPECT_EQ(log_xi(5, 0), 0);
  EXPECT_NEAR(log_xi(100000, 600), kPi * 20, 1e-9);
  EXPECT_NEAR(log_xi(1, 1000000000000), 2 + std::log(1e12), 1e-6);
}

}  // namespace
}  // namespace igraphsbm::test
