#include "model/value_length.h"

#include <gtest/gtest.h>

#include <cmath>

#include "model/description_length.h"
#include "support/random_states.h"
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

}  // namespace
}  // namespace igraphsbm::test
