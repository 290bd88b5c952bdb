#include "support/capi_test.h"

namespace igraphsbm::test {
namespace {

// Vertex 1 is in both groups.
class CapiGenerating : public CapiTest {
 protected:
  igraph_error_t generate(const igraph_matrix_int_t* degrees, const Reals& counts,
                          bool directed = false) {
    return igraph_sbm_generate(graph_, 3, directed, mixtures_, degrees, blocks_, RealVector(counts),
                               membership_, labels_);
  }

  FitHandle score_planted() {
    FitHandle fit;
    ensure_success(igraph_sbm_score_model(graph_, nullptr, membership_, labels_, nullptr,
                                          IGRAPH_SBM_DC, &multigraph_, fit.out()));
    return fit;
  }

  static std::pair<Ids, Reals> block_matrix(const igraph_sbm_fit_t* fit) {
    const IntMatrix blocks;
    const RealVector counts;
    igraph_sbm_fit_block_matrix(fit, 0, blocks, counts);
    return {blocks.values(), counts.values()};
  }

  static Ids degrees_of(const Igraph& graph, std::size_t vertices) {
    Ids degrees(vertices);
    for (const auto v : graph.ends()) ++degrees[v];
    return degrees;
  }

  const IntMatrix mixtures_{{0, 1, 1, 0, 1, 1, 2, 0}};
  const IntMatrix blocks_{{0, 0, 0, 1, 1, 1}};
  Igraph graph_;
  IntVector membership_;
  IntMatrix labels_;
};

TEST_F(CapiGenerating, PlantedLabelsFollowIgraphsOrderOfEnds) {
  ASSERT_EQ(generate(nullptr, {30, 40, 50}), IGRAPH_SUCCESS);
  const FitHandle planted = score_planted();
  const IntMatrix mixtures;
  igraph_sbm_fit_mixtures(planted, mixtures, nullptr);
  EXPECT_EQ(mixtures.values(), mixtures_.values());
  EXPECT_EQ(block_matrix(planted), std::pair(blocks_.values(), Reals{30, 40, 50}));
}

TEST_F(CapiGenerating, DirectedDegreesAreMetExactly) {
  ASSERT_EQ(generate(IntMatrix({3, 1, 2, 0, 0, 4, 1, 1}), {1, 2, 3}, true), IGRAPH_SUCCESS);
  EXPECT_TRUE(igraph_is_directed(graph_));
  EXPECT_EQ(degrees_of(graph_, 3), (Ids{4, 6, 2}));
}

TEST_F(CapiGenerating, TheAssortativeFamilyPlantsOverlap) {
  ASSERT_EQ(
      igraph_sbm_generate_assortative(graph_, 100, 2000, 2, 1, 0.5, false, membership_, labels_),
      IGRAPH_SUCCESS);
  const FitHandle planted = score_planted();
  EXPECT_EQ(block_matrix(planted), std::pair(Ids{0, 0, 1, 1}, Reals{1000, 1000}));
  EXPECT_DOUBLE_EQ(igraph_sbm_fit_mean_mixture(planted), 1.2);
}

TEST_F(CapiGenerating, ASimulationKeepsTheBlocksAndDegreesOfItsFit) {
  const Igraph karate("Zachary");
  igraph_sbm_options_t options = fast_options();
  options.min_groups = 3;
  const FitHandle fit = fitted(karate, IGRAPH_SBM_DC, options);
  ASSERT_EQ(igraph_sbm_simulate_values(graph_, fit, membership_, labels_, nullptr, nullptr),
            IGRAPH_SUCCESS);
  EXPECT_NE(graph_.ends(), karate.ends());
  EXPECT_EQ(degrees_of(graph_, 34), degrees_of(karate, 34));
  EXPECT_EQ(block_matrix(score_planted()), block_matrix(fit));
}

TEST_F(CapiGenerating, BadModelsAreRefused) {
  EXPECT_TRUE(refused(generate(nullptr, {1, 2}), "one entry for each row of `blocks`"));
  EXPECT_TRUE(refused(generate(nullptr, {1, 2, 0.5}), "`edge_counts` must be whole"));
  EXPECT_TRUE(refused(generate(nullptr, {1, 2, IGRAPH_NAN}), "`edge_counts` must be whole"));
  EXPECT_TRUE(refused(generate(nullptr, {1, 2, -1e300}), "`edge_counts` must not be negative"));
  EXPECT_TRUE(refused(generate(IntMatrix({1, 1, 1, 1}), {1, 2, 3}), "`degrees` needs 4 row(s)"));
  EXPECT_TRUE(refused(generate(IntMatrix({1, 1, 1, 1}, 1), {1, 2, 3}), "`degrees` give a group"));
}

TEST_F(CapiGenerating, BadFamiliesAreRefused) {
  const auto family = [&](igraph_integer_t vertices, igraph_integer_t groups, double overlap) {
    return igraph_sbm_generate_assortative(graph_, vertices, 5, groups, 1, overlap, false, nullptr,
                                           nullptr);
  };
  EXPECT_TRUE(refused(family(0, 1, 0), "`vertex_count`"));
  EXPECT_TRUE(refused(family(5, 6, 0), "`groups`"));
  EXPECT_TRUE(refused(family(5, 2, IGRAPH_NAN), "`overlap`"));
  EXPECT_TRUE(refused(
      igraph_sbm_simulate_values(graph_, nullptr, nullptr, nullptr, nullptr, nullptr), "`fit`"));
  EXPECT_TRUE(refused(
      igraph_sbm_simulate_values(nullptr, nullptr, nullptr, nullptr, nullptr, nullptr), "`graph`"));
}

}  // namespace
}  // namespace igraphsbm::test
