// What the plain search finds.
#include <gtest/gtest.h>

#include <algorithm>
#include <limits>

#include "infer/restarts.h"
#include "model/description_length.h"
#include "support/cases.h"
#include "support/partitions.h"
#include "support/planted.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

FitResult fit_plain(const Network& network, Objective objective, Effort effort = Effort::kDefault,
                    Seed seed = 1, int restarts = 1) {
  SearchOptions options;
  options.encoding = objective.encoding;
  options.effort = effort;
  options.seed = seed;
  options.restarts = restarts;
  return fit_models(network, {objective.model}, options)[0];
}

// Over every hierarchy that continues the one in `labelling`.
double shortest_over_hierarchies(const Network& network, Labelling labelling, Objective objective) {
  double best = description_length(network, labelling, objective).total();
  const Group top =
      label_count(labelling.parents.empty() ? labelling.membership : labelling.parents.back());
  labelling.parents.emplace_back();
  for_each_partition(top, [&](const Labels& level) {
    if (label_count(level) == 1 || label_count(level) == top) return;
    labelling.parents.back() = level;
    best = std::min(best, shortest_over_hierarchies(network, labelling, objective));
  });
  return best;
}

TEST(PlainOptimum, EqualsThatOfEnumerationOnTinyGraphs) {
  constexpr Vertex kVertices = 6;
  Random random(1);
  int with_groups = 0;
  for (const Variant& variant : all_variants()) {
    // Heavy edges give so small a graph something to find.
    const Network network = random_multigraph(kVertices, 14, variant.directed, random, 60);
    double best = std::numeric_limits<double>::infinity();
    for_each_partition(kVertices, [&](const Labels& labels) {
      best =
          std::min(best, shortest_over_hierarchies(network, {labels, {}, {}}, variant.objective));
    });
    const FitResult fit = fit_plain(network, variant.objective);
    EXPECT_NEAR(fit.terms.total(), best, 1e-8) << variant.name();
    with_groups += label_count(fit.labelling.membership) > 1 ? 1 : 0;
  }
  EXPECT_GE(with_groups, 6);
}

TEST(PlainOptimum, ReachesTheBestKnownFitsOfKarateAndFootball) {
  for (const char* name : {"karate-two-groups", "football-ten-groups"}) {
    const Case known = read_case(name);
    const Objective objective{Model::kNdc, Encoding::kExact};
    EXPECT_LE(fit_plain(known.network, objective).terms.total(),
              description_length(known.network, known.labelling, objective).total() + 1e-6);
  }
}

void expect_recovery(const Planted& planted, Objective objective, Effort effort) {
  const FitResult fit = fit_plain(planted.network, objective, effort);
  EXPECT_EQ(label_count(fit.labelling.membership), label_count(planted.groups));
  EXPECT_GT(purity(fit.labelling.membership, planted.groups), 0.95);
  EXPECT_LE(
      fit.terms.total(),
      description_length(planted.network, {planted.groups, {}, {}}, objective).total() + 1e-6);
}

TEST(PlainOptimum, RecoversStructureThatIsNotAssortative) {
  for (const Effort effort : {Effort::kFast, Effort::kDefault}) {
    const Planted bipartite = plant(2, 200, {{0, 1, 2000}}, false, 1);
    expect_recovery(bipartite, {}, effort);
    const Planted core_and_periphery = plant(2, 150, {{0, 0, 2500}, {0, 1, 900}}, false, 2);
    expect_recovery(core_and_periphery, {Model::kNdc, Encoding::kExact}, effort);
    const Planted cycle =
        plant(4, 100, {{0, 1, 700}, {1, 2, 700}, {2, 3, 700}, {3, 0, 700}}, true, 3);
    expect_recovery(cycle, {}, effort);
  }
}

// No two vertices here are likelier than chance to share a neighbour, as far as one can see
// locally.
TEST(PlainOptimum, RecoversLargeSparseGroupsWithNoInnerEdges) {
  expect_recovery(plant(3, 800, {{0, 1, 5200}, {1, 2, 5200}, {2, 0, 5200}}, false, 4), {},
                  Effort::kFast);
}

TEST(PlainOptimum, RecoversManySmallGroupsAndAHierarchy) {
  const Planted planted = plant_ring(64, 20, 16, 5);
  expect_recovery(planted, {}, Effort::kFast);
  EXPECT_GE(fit_plain(planted.network, {}, Effort::kFast).labelling.parents.size(), 2U);
}

TEST(PlainOptimum, FindsOneGroupInRandomGraphs) {
  Seed seed = 0;
  for (const Variant& variant : all_variants()) {
    const Planted noise = plant(1, 500, {{0, 0, 2500}}, variant.directed, ++seed);
    EXPECT_EQ(label_count(fit_plain(noise.network, variant.objective).labelling.membership), 1)
        << variant.name();
  }
}

}  // namespace
}  // namespace igraphsbm::test
