// DCL with more layers than a vertex has edges.
#include <gtest/gtest.h>

#include "generate/simulate.h"
#include "infer/restarts.h"
#include "infer/sampling.h"
#include "model/description_length.h"
#include "predict/predict.h"
#include "search/moves/half_layers.h"
#include "support/planted.h"
#include "support/random_values.h"

namespace igraphsbm::test {
namespace {

TEST(ThinLayers, CostWhatDcGivesEachWithAllTheVertices) {
  Random random(1);
  for (const bool directed : {false, true}) {
    const Network network = random_thin_layers(40, 120, 25, directed, random);
    const Labelling state = random_labelling(network, 9, false, random);
    const double tree = description_length({40, directed, {}}, state, {}).total();
    double sum = tree + log_multiset(network.layers().distinct_count(), network.total_weight());
    for (const Network& layer : network.split_layers())
      sum += description_length(layer, state, {}).total() - tree;
    EXPECT_NEAR(description_length(network, state, {Model::kDcl}).total(), sum, 1e-8);
  }
}

TEST(ThinLayers, AFlipInACutHasThePriceOfItsNewCost) {
  Random random(2);
  for (const bool directed : {false, true}) {
    const PlainProblem bottom(random_thin_layers(60, 300, 20, directed, random), {Model::kDcl});
    for (const PlainProblem& problem : {bottom, bottom.above(identity_labels(60))}) {
      const Partition partition(problem, compacted(random_labels(60, 3, random)), {});
      HalfOf cut(partition.members(0).size());
      cut[0] = 1;
      HalfLayers halves;
      HalfLayers fresh;
      halves.load(partition, 0);
      fresh.load(partition, 0);
      halves.count(cut);
      for (std::int32_t i = 2; i < static_cast<std::int32_t>(cut.size()); ++i) {
        const double expected = halves.cost() + halves.price_flip(i);
        halves.flip(i);
        cut[i] = 1;
        fresh.count(cut);
        ASSERT_NEAR(fresh.cost(), expected, 1e-8);
      }
    }
  }
}

TEST(ThinLayers, ThreadsDoNotChangeAFit) {
  Planted planted = plant_ring(40, 25, 20, 1);
  Random random(3);
  const Labels ids = random_labels(planted.network.edges().size(), 40, random);
  planted.network.add_layers({{ids.begin(), ids.end()}, Family::kCategorical});
  SearchOptions options;
  options.effort = Effort::kFast;
  const Labelling alone = fit_models(planted.network, {Model::kDcl}, options)[0].labelling;
  options.threads = 3;
  const Labelling shared = fit_models(planted.network, {Model::kDcl}, options)[0].labelling;
  EXPECT_EQ(shared.membership, alone.membership);
  EXPECT_EQ(shared.parents, alone.parents);
}

// A word for each vertex in each layer would take gigabytes.
TEST(ThinLayers, TensOfThousandsAreSearchedSampledAndDrawn) {
  constexpr Vertex kVertices = 20000;
  Random random(4);
  const Network network = random_thin_layers(kVertices, kVertices, 10 * kVertices, false, random);
  SearchOptions options;
  options.effort = Effort::kFast;
  options.start = {compacted(random_labels(kVertices, 3, random)), {}, {}};
  const FitResult fit = fit_models(network, {Model::kDcl}, options)[0];
  EXPECT_LT(fit.terms.total(), description_length(network, *options.start, {Model::kDcl}).total());

  ChainOptions sampling;
  sampling.model = Model::kDcl;
  sampling.levels = static_cast<int>(fit.labelling.parents.size()) + 3;
  std::vector<Chain> chains(1);
  chains[0].state = fit.labelling;
  const Chain chain = run_chains(network, sampling, chains, {0, 1})[0];
  EXPECT_NEAR(chain.lengths[0], description_length(network, chain.state, {Model::kDcl}).total(),
              1e-3);

  const Edge edge = network.edges()[0];
  EXPECT_GT(score_pairs(network, {chain.state}, Model::kDcl, {{edge.from, edge.to}})[0].rate, 0);
  EXPECT_EQ(simulate(network, chain.state, Model::kDcl, 1).planted.network.total_weight(),
            network.total_weight());
}

}  // namespace
}  // namespace igraphsbm::test
