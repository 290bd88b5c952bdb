#include "search/sample_limit.h"

#include <gtest/gtest.h>

#include <cmath>
#include <numeric>

#include "support/data.h"
#include "support/random_values.h"
#include "support/tables.h"

namespace igraphsbm::test {
namespace {

// Of so many samples. Variable v follows factor v % `blocks`, if there are any.
Data sampled_correlations(Vertex variables, int samples, Group blocks, Random& random) {
  std::vector<std::vector<double>> series(variables + blocks, std::vector<double>(samples));
  for (auto v = static_cast<Vertex>(series.size()); v-- > 0;) {
    std::vector<double>& own = series[v];
    for (int t = 0; t < samples; ++t) {
      own[t] = random_normal(random);
      if (blocks > 0 && v < variables) own[t] += series[variables + v % blocks][t];
    }
    const double mean = std::accumulate(own.begin(), own.end(), 0.0) / samples;
    for (double& x : own) x -= mean;
  }
  const auto product = [&](Vertex u, Vertex v) {
    return std::inner_product(series[u].begin(), series[u].end(), series[v].begin(), 0.0);
  };
  Table table{variables};
  table.rows = table.slots();
  for (TableRow& row : table.rows) {
    row.weight = product(row.from, row.to) /
                 std::sqrt(product(row.from, row.from) * product(row.to, row.to));
  }
  Data data = table.data();
  data.mark_correlations();
  return data;
}

SampleLimit limit_of(const Data& data) {
  Control control;
  return sample_limit(Coding(data, EdgeModel::named("dense")).network(), control);
}

Labels default_groups(const Data& data, GroupRange groups = {}) {
  Request request;
  request.search.effort = Effort::kFast;
  request.search.groups = groups;
  return igraphsbm::fit(data, request).labelling().membership;
}

TEST(SampleLimit, NoiseHasNoSignal) {
  Random random(1);
  for (const Vertex variables : {10, 60}) {
    for (const int samples : {10, 20, 60, 500}) {
      for (int round = 0; round < 3; ++round) {
        EXPECT_EQ(limit_of(sampled_correlations(variables, samples, 0, random)).signals, 0)
            << variables << " variables, " << samples << " samples";
      }
    }
  }
}

TEST(SampleLimit, AFewSamplesOfNoiseSeldomHaveOne) {
  Random random(1);
  int alarms = 0;
  for (int round = 0; round < 200; ++round)
    alarms += limit_of(sampled_correlations(20, 5 + round % 6, 0, random)).signals > 0 ? 1 : 0;
  EXPECT_LE(alarms, 6);
}

TEST(SampleLimit, EachBlockIsASignalAndTheRestShowsTheSamples) {
  Random random(1);
  for (const Group blocks : {1, 2, 5}) {
    for (const int samples : {50, 400}) {
      const SampleLimit limit = limit_of(sampled_correlations(60, samples, blocks, random));
      EXPECT_EQ(limit.signals, blocks) << samples << " samples";
      EXPECT_NEAR(limit.noise * std::sqrt(samples), 1, 0.25) << samples << " samples";
    }
  }
}

TEST(SampleLimit, HoldsAFitUnlessItsGroupsAreGiven) {
  Random random(1);
  const Data noise = sampled_correlations(40, 10, 0, random);
  EXPECT_EQ(default_groups(noise), Labels(40, 0));
  EXPECT_EQ(label_count(default_groups(noise, {3, 3})), 3);
  const Labels blocks = default_groups(sampled_correlations(40, 100, 4, random));
  for (Vertex v = 0; v < 40; ++v) EXPECT_EQ(blocks[v], v % 4);
}

TEST(SampleLimit, JoinsWhatIsCorrelatedButNotOpposedCampsOrTypes) {
  Data data = correlated_camps(8).data();
  data.mark_correlations();
  const Coding coding(data, EdgeModel::named("dense"));
  const Labelling quarters{{0, 1, 2, 3, 0, 1, 2, 3}, {}, {}};
  const auto joined = [&](SampleLimit limit, const Labels& types = {}) {
    return join_correlated(coding.network(), quarters, types, limit).membership;
  };
  EXPECT_EQ(joined({1, 0.1}), (Labels{0, 1, 0, 1, 0, 1, 0, 1}));
  EXPECT_EQ(label_count(joined({3, 0.1})), 3);
  EXPECT_EQ(joined({1, 0.7}), quarters.membership);
  EXPECT_EQ(joined({1, 0.1}, {0, 0, 1, 0, 0, 0, 1, 0}), (Labels{0, 1, 2, 1, 0, 1, 2, 1}));
}

}  // namespace
}  // namespace igraphsbm::test
