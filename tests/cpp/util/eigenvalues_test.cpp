#include "util/eigenvalues.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>
#include <vector>

#include "runtime/random.h"
#include "util/log_math.h"

namespace igraphsbm::test {
namespace {

using Spectrum = std::vector<double>;

template <class Entry>
void expect_spectrum(Spectrum expected, const Entry& entry) {
  const std::size_t size = expected.size();
  std::vector<double> matrix;
  for (std::size_t i = 0; i < size * size; ++i) matrix.push_back(entry(i / size, i % size));
  const Spectrum found = eigenvalues(matrix, size, [] {});
  std::sort(expected.begin(), expected.end());
  ASSERT_EQ(found.size(), size);
  for (std::size_t k = 0; k < size; ++k)
    EXPECT_NEAR(found[k], expected[k], 1e-12 * (1 + expected.back() - expected[0]))
        << k << " of " << size;
}

TEST(Eigenvalues, OfADiagonalAreItsEntries) {
  for (const Spectrum& entries : {Spectrum{}, Spectrum{-3}, Spectrum{0, 0, 0}, Spectrum{1, 1, 1, 1},
                                  Spectrum{4, 0, -1, 4, 0.5}})
    expect_spectrum(entries, [&](std::size_t i, std::size_t j) { return i == j ? entries[i] : 0; });
}

TEST(Eigenvalues, OfACycleAreCosines) {
  for (const std::size_t size : {3, 4, 7, 64}) {
    Spectrum cosines(size);
    for (std::size_t k = 0; k < size; ++k)
      cosines[k] = 2 * std::cos(2 * kPi * static_cast<double>(k) / static_cast<double>(size));
    expect_spectrum(cosines, [&](std::size_t i, std::size_t j) {
      return (i + 1) % size == j || (j + 1) % size == i ? 1 : 0;
    });
  }
}

TEST(Eigenvalues, OfEqualCorrelationsRepeat) {
  for (const std::size_t size : {2, 3, 40}) {
    for (const double correlation : {-0.02, 0.3, 1.0}) {
      Spectrum expected(size, 1 - correlation);
      expected[0] += static_cast<double>(size) * correlation;
      expect_spectrum(expected,
                      [&](std::size_t i, std::size_t j) { return i == j ? 1 : correlation; });
    }
  }
}

TEST(Eigenvalues, SurviveRandomRotations) {
  constexpr std::size_t kSize = 30;
  Random random(1);
  Spectrum expected(kSize);
  std::vector<Spectrum> matrix(kSize, Spectrum(kSize));
  for (std::size_t i = 0; i < kSize; ++i) matrix[i][i] = expected[i] = 100 * random.uniform() - 30;
  for (int turn = 0; turn < 500; ++turn) {
    const std::size_t a = random.below(kSize);
    const std::size_t b = (a + 1 + random.below(kSize - 1)) % kSize;
    const double angle = 2 * kPi * random.uniform();
    const auto rotate = [&](double& x, double& y) {
      y = std::sin(angle) * std::exchange(x, std::cos(angle) * x - std::sin(angle) * y) +
          std::cos(angle) * y;
    };
    for (std::size_t k = 0; k < kSize; ++k) rotate(matrix[a][k], matrix[b][k]);
    for (std::size_t k = 0; k < kSize; ++k) rotate(matrix[k][a], matrix[k][b]);
  }
  expect_spectrum(expected, [&](std::size_t i, std::size_t j) { return matrix[i][j]; });
}

TEST(Eigenvalues, StopWhenThePollThrows) {
  EXPECT_THROW(eigenvalues({1, 0, 0, 1}, 2, [] { throw std::runtime_error("stop"); }),
               std::runtime_error);
}

}  // namespace
}  // namespace igraphsbm::test
