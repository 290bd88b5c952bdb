#include "generate/simulate.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <tuple>

#include "generate/variates.h"
#include "predict/block_values.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

// Adding the columns checks their ranges.
Network with_drawn_values(const Simulation& drawn, const Network& source) {
  Network network = drawn.planted.network;
  for (std::size_t c = 0; c < source.columns().size(); ++c) {
    Column column(drawn.columns.at(c), source.columns()[c].family());
    const bool is_layers = source.has_layers() && c + 1 == source.columns().size();
    is_layers ? network.add_layers(std::move(column)) : network.add_column(std::move(column));
  }
  return network;
}

// By block pair and category. Under PP all the edges between groups count together.
std::map<std::tuple<Group, Group, Group>, Count> category_counts(const Network& network,
                                                                 const Labelling& labels,
                                                                 Model model) {
  std::map<std::tuple<Group, Group, Group>, Count> counts;
  for (const auto& [r, s, c, edges] : block_categories(network, labels, 0, network.columns()[0])) {
    counts[model == Model::kPp && r != s ? std::tuple(-1, -1, c) : std::tuple(r, s, c)] += edges;
  }
  return counts;
}

// Mostly 1 where the two labels agree, and mostly 0 elsewhere.
Column telling_categories(const Network& network, const Labelling& labels, Random& random) {
  std::vector<double> values;
  for (std::size_t h = 0; h < network.half_edge_count(); h += 2) {
    const bool inside = labels.label_of(network, h) == labels.label_of(network, h + 1);
    values.push_back(random.chance(inside ? 0.9 : 0.1) ? 1 : 0);
  }
  return {values, Family::kCategorical};
}

// A value of the family that rises with `level`, which is about 1.
double value_near(double level, Family family, Random& random) {
  const double bell = level + draw_normal(random) / 4;
  if (family == Family::kLognormal || family == Family::kRank) return std::exp(bell);
  if (family == Family::kLogitnormal) return 1 / (1 + std::exp(-bell));
  if (family == Family::kFisher) return std::tanh(bell / 2);
  if (family == Family::kExponential) return 1e9 * level * random.exponential();
  if (family == Family::kPoisson) return 1 + draw_poisson(5 * level, random);
  return family == Family::kGeometric ? draw_geometric(5 * level, random) : 100 * bell - 500;
}

TEST(Simulate, DrawsTheSameEdgesAsGenerateAndKeepsCategoryCounts) {
  Random random(1);
  for (const Model model : {Model::kNdc, Model::kDc, Model::kDco, Model::kPp}) {
    for (const bool directed : {false, true}) {
      Network source = random_multigraph(30, 300, directed, random);
      Labelling labels = random_labelling(source, 3, allows_overlap(model), random);
      labels.parents.clear();
      source.add_column(telling_categories(source, labels, random));
      const Simulation drawn = simulate(source, labels, model, 7);
      const PlantedNetwork bare = generate(block_model(source, labels, model), 7);
      EXPECT_EQ(drawn.planted.labelling.edge_labels, bare.labelling.edge_labels);
      EXPECT_EQ(category_counts(with_drawn_values(drawn, source), drawn.planted.labelling, model),
                category_counts(source, labels, model));
    }
  }
}

TEST(Simulate, EachFamilyKeepsItsBlocksMeansAndSpreads) {
  Random random(2);
  const auto [graph, labels] = generate(block_model({40, 6000, 2, 0.67, 0, false}, 1), 1);
  for (const FamilyTraits& traits : kFamilies) {
    if (traits.family == Family::kCategorical) continue;
    std::vector<double> values;
    for (std::size_t h = 0; h < graph.half_edge_count(); h += 2) {
      const double level = 1 + (labels.edge_labels[h] + labels.edge_labels[h + 1]) / 3.0;
      values.push_back(value_near(level, traits.family, random));
    }
    Network source = graph;
    source.add_column({values, traits.family});
    const Simulation drawn = simulate(source, labels, Model::kNdc, 3);
    const Network network = with_drawn_values(drawn, source);
    const auto given = block_moments(source, labels, 0, source.columns()[0]);
    const auto found = block_moments(network, drawn.planted.labelling, 0, network.columns()[0]);
    for (std::size_t b = 0; b < given.size(); ++b) {
      EXPECT_NEAR(found.at(b).mean, given[b].mean, given[b].spread / 10) << traits.name;
      EXPECT_NEAR(found.at(b).spread / given[b].spread, 1, 0.15) << traits.name;
    }
    const std::set<double> own(values.begin(), values.end());
    const auto is_own = [&](double value) { return own.count(value) > 0; };
    EXPECT_TRUE(traits.family != Family::kRank ||
                std::all_of(drawn.columns[0].begin(), drawn.columns[0].end(), is_own));
  }
}

TEST(Simulate, SharesAPooledColumnAmongAllEdges) {
  Random random(3);
  Network source = random_multigraph(30, 300, false, random, 1);
  const Labelling labels = random_labelling(source, 6, false, random);
  const Labels noise = random_labels(300, 3, random);
  source.add_column({{noise.begin(), noise.end()}, Family::kCategorical});
  const Simulation drawn = simulate(source, labels, Model::kDc, 1);
  EXPECT_TRUE(std::is_permutation(noise.begin(), noise.end(), drawn.columns[0].begin()));
  EXPECT_NE(category_counts(with_drawn_values(drawn, source), drawn.planted.labelling, Model::kDc),
            category_counts(source, labels, Model::kDc));
}

TEST(Simulate, StaysWithinTheRangeAndKeepsASingleValue) {
  Network source(2, false, std::vector<Edge>(200, {0, 1}));
  for (const auto& [family, low, high] : {std::tuple(Family::kFisher, -1 + 1e-15, 1 - 1e-15),
                                          {Family::kLognormal, 1e-150, 1e150},
                                          {Family::kNormal, -1e308, 1e308},
                                          {Family::kLogitnormal, 0.5, 0.5}}) {
    std::vector<double> values(200, low);
    std::fill_n(values.begin(), 100, high);
    source.add_column({values, family});
  }
  const Simulation drawn = simulate(source, {{0, 0}, {}, {}}, Model::kDc, 1);
  for (std::size_t c = 0; c < drawn.columns.size(); ++c) {
    const FamilyTraits& traits = traits_of(source.columns()[c].family());
    for (const double x : drawn.columns[c]) ASSERT_TRUE(traits.lowest < x && x < traits.highest);
  }
  EXPECT_EQ(drawn.columns[3], std::vector<double>(200, 0.5));
}

TEST(Simulate, IndependentLayersKeepTheirOwnDegreesAndCounts) {
  Random random(4);
  for (const bool directed : {false, true}) {
    Network source = random_multigraph(30, 200, directed, random);
    const Labelling labels = random_labelling(source, 4, false, random);
    const Labels ids = compose(random_labels(200, 3, random), {2020, 1990, 2005});
    source.add_layers({{ids.begin(), ids.end()}, Family::kCategorical});
    const Simulation drawn = simulate(source, labels, Model::kDcl, 1);
    const Network network = with_drawn_values(drawn, source);
    EXPECT_EQ(distinct_values(network.layers()), (std::vector<double>{1990, 2005, 2020}));
    EXPECT_EQ(category_counts(network, drawn.planted.labelling, Model::kDcl),
              category_counts(source, labels, Model::kDcl));
    for (std::size_t layer = 0; layer < 3; ++layer) {
      const auto given = memberships(source.split_layers()[layer], labels);
      const auto found = memberships(network.split_layers()[layer], labels);
      for (Vertex v = 0; v < 30; ++v) EXPECT_EQ(found[v].ends, given[v].ends);
    }
  }
}

TEST(Variates, PoissonHasItsProbabilitiesAtAnyMean) {
  constexpr int kDraws = 20000;
  Random random(5);
  for (const double mean : {0.01, 1.0, 6.5}) {
    std::map<double, double> shares;
    for (int i = 0; i < kDraws; ++i) shares[draw_poisson(mean, random)] += 1.0 / kDraws;
    for (int k = 0; k < 15; ++k) {
      EXPECT_NEAR(shares[k], std::exp(k * std::log(mean) - mean - log_factorial(k)), 0.012);
    }
  }
  double squares = 0;
  for (int i = 0; i < kDraws; ++i) squares += std::pow(draw_poisson(1e12, random) - 1e12, 2);
  EXPECT_NEAR(squares / kDraws / 1e12, 1, 0.04);
}

}  // namespace
}  // namespace igraphsbm::test
