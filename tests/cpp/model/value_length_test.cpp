#include "model/value_length.h"

#include <gtest/gtest.h>

#include <cmath>

#include "model/description_length.h"
#include "support/random_values.h"
#include "support/value_cases.h"

namespace igraphsbm::test {
namespace {

TEST(ValueLength, MatchesTheWorkedExamples) {
  const std::map<std::string, Case> cases = read_value_cases();
  ASSERT_EQ(cases.size(), 18U);
  for (const auto& [name, example] : cases) {
    SCOPED_TRACE(name);
    const Expectation& expected = example.expectations[0];
    const Terms terms = description_length(example.network, example.labelling, expected.objective);
    EXPECT_NEAR(terms.likelihood, expected.terms.likelihood, 1e-6);
    EXPECT_NEAR(terms.partition, expected.terms.partition, 1e-6);
    EXPECT_NEAR(terms.degrees, expected.terms.degrees, 1e-6);
    EXPECT_NEAR(terms.hierarchy, expected.terms.hierarchy, 1e-6);
    EXPECT_NEAR(terms.values, expected.terms.values, 1e-6);
    EXPECT_NEAR(terms.total(), expected.total, 1e-6);
  }
}

double length_of(const Network& bare, const std::vector<double>& values, Family family) {
  Network network = bare;
  network.add_column({values, family});
  return description_length(network, {{0, 1, 2, 0, 1, 2, 0, 1, 2, 0}, {}, {}}, {}).values;
}

TEST(ValueLength, NoUnitChangesIt) {
  Random random(1);
  const Network network = random_multigraph(10, 200, false, random, 1);
  const std::vector<double> values = random_column(network, Family::kNormal, random).values();
  for (const Family family :
       {Family::kRank, Family::kNormal, Family::kLognormal, Family::kExponential}) {
    for (const double unit : {1e-290, 1e-3, 2.54, 1e300}) {
      std::vector<double> scaled = values;
      for (double& value : scaled) value *= unit;
      EXPECT_NEAR(length_of(network, scaled, family), length_of(network, values, family), 1e-6)
          << traits_of(family).name << " in units of " << unit;
    }
  }
}

// The ln 2 for the choice of a code is all that is lost.
TEST(ValueLength, IsACompleteCodeForCategories) {
  const Network bare(10, true, {{0, 1}, {0, 4}, {3, 1}, {2, 2}, {1, 0}});
  double total = 0;
  for (int digits = 0; digits < 32; ++digits) {
    std::vector<double> values(5);
    for (int e = 0; e < 5; ++e) values[e] = (digits >> e) & 1;
    Network network = bare;
    network.add_column({values, Family::kCategorical});
    if (!network.has_varying_values()) continue;
    total += 2 * std::exp(-pooled_length(network, network.columns()[0]));
  }
  // The two constant columns would have 1/6 each.
  EXPECT_NEAR(total, 1 - 2.0 / 6, 1e-12);
}

TEST(Column, NamesTheEdgeOfABadValue) {
  const auto message = [](double value, Family family) -> std::string {
    try {
      return Column({0.5, 0.25, value}, family, "`x`").varies() ? "varies" : "constant";
    } catch (const std::invalid_argument& error) {
      return error.what();
    }
  };
  EXPECT_EQ(message(0, Family::kExponential), "varies");
  EXPECT_EQ(message(0, Family::kLognormal).rfind("`x` has 0 for edge 2", 0), 0U);
  EXPECT_EQ(message(1, Family::kFisher).rfind("`x` has 1 for edge 2", 0), 0U);
  EXPECT_EQ(message(1, Family::kPoisson).rfind("`x` has 0.5 for edge 0", 0), 0U);
  EXPECT_NE(message(std::nan(""), Family::kRank).find("NaN) for edge 2"), std::string::npos);
}

TEST(Column, KeepsCloseValuesApartFarFromZero) {
  // Times in milliseconds, microseconds and seconds.
  for (const auto& [first, step] : {std::pair(1.7e12, 1.0), {1.7e15, 1.0}, {1.7e9, 1e-3}}) {
    std::vector<double> times(1000);
    for (std::size_t i = 0; i < times.size(); ++i) times[i] = first + step * static_cast<double>(i);
    for (const Family family : {Family::kRank, Family::kCategorical})
      EXPECT_EQ(Column(times, family).ids(), identity_labels(1000)) << first;
  }
}

TEST(Column, TakesRoundingErrorForATie) {
  EXPECT_FALSE(Column({0.3, 0.3 + 1e-13}, Family::kRank).varies());
  EXPECT_EQ(Column({1, 1 + 7e-13, 1 + 14e-13, 5}, Family::kRank).ids(), (Labels{0, 0, 1, 2}));
  const Column column({0.1 + 0.2, 0.3, 0.30001}, Family::kNormal);
  EXPECT_EQ(column.ids(), (Labels{0, 0, 1}));
}

TEST(Kernels, TheirGammaFunctionsMatchTheLibrary) {
  const auto log_gamma = [](double x) { return std::lgamma(x); };  // NOLINT(*-mt-unsafe)
  for (const Count n : {1, 2, 3, 12, 13, 500, 65535, 65536, 65537, 3000001}) {
    const auto x = static_cast<double>(n);
    const double tolerance = 1e-9 + 1e-13 * x;
    EXPECT_NEAR(log_gamma_of_half(n), log_gamma(x / 2), tolerance) << n;
    for (const double first : {1e-4, 2.5, 23.9, 1e3}) {
      EXPECT_NEAR(log_rising_real(first, n), log_gamma(first + x) - log_gamma(first), tolerance)
          << first << ", " << n;
    }
  }
}

}  // namespace
}  // namespace igraphsbm::test
