// Structure near the detectability threshold, which greedy starts freeze into noise.
#include <gtest/gtest.h>

#include <algorithm>

#include "infer/restarts.h"
#include "search/starts/belief_propagation.h"
#include "search/starts/spectrum.h"
#include "support/planted.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

double avoiding(Group r, Group s) { return r == s ? 0 : 1; }

// As short as what a start at the planted groups reaches, which must be worth finding.
void expect_found(const Planted& planted, double least_purity) {
  SearchOptions options;
  const FitResult found = fit_models(planted.network, {Model::kNdc}, options)[0];
  options.start = Labelling{planted.groups, {}, {}};
  const FitResult reference = fit_models(planted.network, {Model::kNdc}, options)[0];
  EXPECT_GT(purity(reference.labelling.membership, planted.groups), least_purity);
  EXPECT_GT(purity(found.labelling.membership, planted.groups), least_purity);
  EXPECT_LE(found.terms.total(), 1.001 * reference.terms.total());
}

TEST(Faint, ManySmallCommunities) { expect_found(plant_mixed(25, 60, 18, 0.68, 1), 0.8); }

TEST(Faint, AFewLargeCommunities) { expect_found(plant_mixed(8, 300, 14, 0.6, 2), 0.8); }

TEST(Faint, ThreeColours) { expect_found(plant_pattern(3, 600, 7, false, 3, avoiding), 0.9); }

TEST(Faint, FiveColoursWhoseOutliersSink) {
  expect_found(plant_pattern(5, 300, 22, false, 4, avoiding), 0.9);
}

TEST(Faint, ASparseDirectedCycle) {
  const auto cycle = [](Group r, Group s) { return (r + 1) % 6 == s ? 1 : 0.002; };
  expect_found(plant_pattern(6, 300, 3.5, true, 5, cycle), 0.85);
}

TEST(Faint, ColoursInsideClearCommunities) {
  const auto nested = [](Group r, Group s) { return r / 3 == s / 3 ? avoiding(r, s) : 0.001; };
  expect_found(plant_pattern(9, 300, 8, false, 6, nested), 0.9);
}

TEST(Faint, CommunitiesAcrossTwoClearSides) {
  const auto crossed = [](Group r, Group s) {
    return avoiding(r % 2, s % 2) * (r / 2 == s / 2 ? 12 : 1);
  };
  expect_found(plant_pattern(40, 50, 16, false, 7, crossed), 0.8);
}

TEST(Faint, NothingAmongHubs) {
  for (const bool directed : {false, true}) {
    const FitResult fit =
        fit_models(random_with_hubs(1500, 5000, directed, 8), {Model::kDc}, {})[0];
    EXPECT_EQ(label_count(fit.labelling.membership), 1);
  }
}

TEST(Faint, ThreadsChangeNothing) {
  const Network network = plant_pattern(3, 1000, 8, true, 9, avoiding).network;
  SearchOptions options;
  options.effort = Effort::kFast;
  const Labels alone = fit_models(network, {Model::kDc}, options)[0].labelling.membership;
  options.threads = 2;
  EXPECT_EQ(fit_models(network, {Model::kDc}, options)[0].labelling.membership, alone);
  EXPECT_EQ(label_count(alone), 3);
}

class FaintTools : public testing::Test {
 protected:
  Spectrum spectrum_of(const Planted& planted, View view, const Labels& known = {}) {
    return find_spectrum(Graph(planted.network), known, view, true, context_);
  }

  Control control_;
  SearchContext context_{Random(1), control_, Team::solo(), Effort::kDefault, true, {}, 0};
};

TEST_F(FaintTools, TheSpectrumCountsWhatIsLeftToFind) {
  const Planted four = plant_mixed(4, 500, 12, 0.4, 1);
  const Spectrum all = spectrum_of(four, View::kUndirected);
  ASSERT_EQ(all.outliers.size(), 3U);
  EXPECT_NEAR(all.outliers[1].strength, 0.6 * std::sqrt(12), 0.1);
  EXPECT_TRUE(all.has_positive());
  EXPECT_EQ(
      spectrum_of(four, View::kUndirected, compose(four.groups, {0, 0, 1, 1})).outliers.size(), 2U);
  EXPECT_TRUE(spectrum_of(four, View::kUndirected, four.groups).outliers.empty());
  EXPECT_TRUE(spectrum_of(plant_mixed(1, 2000, 12, 1, 2), View::kUndirected).outliers.empty());

  const Spectrum colours =
      spectrum_of(plant_pattern(3, 600, 12, false, 3, avoiding), View::kUndirected);
  EXPECT_EQ(colours.outliers.size(), 2U);
  EXPECT_FALSE(colours.has_positive());
}

TEST_F(FaintTools, ATurningViewSeesACycleThatTheUndirectedOneMisses) {
  const auto cycle = [](Group r, Group s) { return (r + 1) % 3 == s ? 4 : 1; };
  const Planted planted = plant_pattern(3, 1000, 7, true, 1, cycle);
  for (const Outlier& outlier : spectrum_of(planted, View::kUndirected).outliers)
    EXPECT_LT(outlier.strength, 1.1);
  EXPECT_GT(spectrum_of(planted, View::kThirdTurn).outliers.at(0).strength, 1.2);
}

TEST_F(FaintTools, BeliefsMendLabelsOfWhichHalfAreRandom) {
  for (const Group groups : {3, 7, 11, 18, 26, 40}) {
    const Planted planted = plant_mixed(groups, 40, 12, 0.2, groups);
    Labels labels = planted.groups;
    for (std::size_t v = 0; v < labels.size(); v += 2) labels[v] = context_.random.below(groups);
    const Labels mended = propagate_beliefs(Graph(planted.network), labels, {}, context_);
    EXPECT_GT(purity(mended, planted.groups), 0.95) << groups << " groups";
  }
}

TEST_F(FaintTools, EachArcHasOneThatLeadsBack) {
  for (const bool directed : {false, true}) {
    const Graph graph(random_multigraph(12, 80, directed, context_.random));
    const std::vector<std::uint32_t> reverse = graph.reverse_arcs();
    for (Vertex v = 0; v < graph.node_count(); ++v) {
      for (int side = 0; side < graph.sides(); ++side) {
        for (const Arc& arc : graph.arcs(v, side)) {
          const Span<Arc> far = graph.arcs(arc.to, opposite_side(side, directed));
          const std::uint32_t back = reverse[graph.index_of(arc)];
          ASSERT_LT(back - graph.index_of(far[0]), far.size());
          EXPECT_EQ(far[back - graph.index_of(far[0])].to, v);
          EXPECT_EQ(reverse[back], graph.index_of(arc));
        }
      }
    }
  }
}

}  // namespace
}  // namespace igraphsbm::test
