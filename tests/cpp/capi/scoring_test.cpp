#include <cmath>
#include <utility>

#include "support/capi_test.h"
#include "support/cases.h"

namespace igraphsbm::test {
namespace {

// Vertex 2 has three half-edges in group 0 and one in group 2, which is dominant nowhere.
// Vertex 4 is isolated.
class CapiScoring : public CapiTest {
 protected:
  CapiScoring() {
    EXPECT_EQ(igraph_sbm_score_model(graph_, weights_, IntVector({0, 0, 2, 0, 3}),
                                     IntMatrix({1, 1, 1, 0, 2, 0}), IntLists({{1, 1, 0, 0}}),
                                     IGRAPH_SBM_DC, &multigraph_, fit_.out()),
              IGRAPH_SUCCESS);
  }

  const Igraph graph_{5, {0, 1, 1, 2, 2, 3}};
  const RealVector weights_{{2, 3, 1}};
  FitHandle fit_;
};

TEST_F(CapiScoring, KeepsTheNumbersAndFindsTheDominantGroups) {
  EXPECT_EQ(igraph_sbm_fit_model(fit_), IGRAPH_SBM_DCO);
  EXPECT_EQ(membership_of(fit_), (Ids{1, 1, 0, 0, 3}));
  EXPECT_EQ(membership_of(fit_, 1), (Ids{1, 1, 1, 1, 0}));
  EXPECT_EQ(edge_labels_of(fit_), (Ids{1, 1, 1, 0, 2, 0}));
  EXPECT_EQ(igraph_sbm_fit_level_count(fit_), 2);
  EXPECT_EQ(igraph_sbm_fit_group_count(fit_, 0), 4);
  EXPECT_EQ(igraph_sbm_fit_group_count(fit_, 1), 2);
  EXPECT_EQ(igraph_sbm_fit_group_count(fit_, 2), 0);
  audit(graph_, weights_, fit_);
}

TEST_F(CapiScoring, MixturesAreSharesOfWeightedHalfEdges) {
  const IntMatrix mixtures;
  const RealVector shares;
  ASSERT_EQ(igraph_sbm_fit_mixtures(fit_, mixtures, shares), IGRAPH_SUCCESS);
  EXPECT_EQ(mixtures.values(), (Ids{0, 1, 1, 1, 2, 0, 2, 2, 3, 0, 4, 3}));
  EXPECT_EQ(shares.values(), (Reals{1, 1, 0.75, 0.25, 1, 1}));
  EXPECT_DOUBLE_EQ(igraph_sbm_fit_mean_mixture(fit_), 1.2);
}

TEST_F(CapiScoring, TheBlockMatrixIsAnUpperTriangleAtEachLevel) {
  const IntMatrix blocks;
  const RealVector counts;
  ASSERT_EQ(igraph_sbm_fit_block_matrix(fit_, 0, blocks, counts), IGRAPH_SUCCESS);
  EXPECT_EQ(blocks.values(), (Ids{0, 1, 0, 2, 1, 1}));
  EXPECT_EQ(counts.values(), (Reals{3, 1, 2}));
  ASSERT_EQ(igraph_sbm_fit_block_matrix(fit_, 1, blocks, counts), IGRAPH_SUCCESS);
  EXPECT_EQ(blocks.values(), (Ids{0, 1, 1, 1}));
  EXPECT_EQ(counts.values(), (Reals{1, 5}));
}

TEST_F(CapiScoring, IgraphCutsTheMergesIntoTheLevels) {
  const IntMatrix merges;
  const IntVector levels;
  ASSERT_EQ(igraph_sbm_fit_merges(fit_, merges, levels), IGRAPH_SUCCESS);
  EXPECT_EQ(levels.values(), (Ids{0, 0, 1, 2}));
  for (const auto& [level, steps] : {std::pair{0, 2}, {1, 3}}) {
    const IntVector cut;
    igraph_community_to_membership(merges, 5, steps, cut, nullptr);
    igraph_real_t distance = 1;
    igraph_compare_communities(cut, IntVector(membership_of(fit_, level)), &distance,
                               IGRAPH_COMMCMP_SPLIT_JOIN);
    EXPECT_EQ(distance, 0);
  }
}

TEST_F(CapiScoring, EveryOutputMayBeNull) {
  for (const igraph_error_t code :
       {igraph_sbm_fit_terms(fit_, nullptr, nullptr, nullptr, nullptr, nullptr),
        igraph_sbm_fit_restart_lengths(fit_, nullptr), igraph_sbm_fit_membership(fit_, 0, nullptr),
        igraph_sbm_fit_edge_labels(fit_, nullptr), igraph_sbm_fit_parents(fit_, nullptr),
        igraph_sbm_fit_mixtures(fit_, nullptr, nullptr),
        igraph_sbm_fit_block_matrix(fit_, 0, nullptr, nullptr),
        igraph_sbm_fit_merges(fit_, nullptr, nullptr), igraph_sbm_compare(fit_, fit_, nullptr)}) {
    EXPECT_EQ(code, IGRAPH_SUCCESS);
  }
}

TEST_F(CapiScoring, EdgeLabelsWithoutOverlapAreAPlainFit) {
  const Igraph path(3, {0, 1, 1, 2});
  FitHandle plain;
  ASSERT_EQ(igraph_sbm_score_model(path, nullptr, nullptr, IntMatrix({1, 0, 0, 0}), nullptr,
                                   IGRAPH_SBM_NDC, nullptr, plain.out()),
            IGRAPH_SUCCESS);
  EXPECT_EQ(igraph_sbm_fit_model(plain), IGRAPH_SBM_NDC);
  EXPECT_EQ(membership_of(plain), (Ids{1, 0, 0}));
}

TEST_F(CapiScoring, OddsFollowTheDifferenceInLength) {
  FitHandle single;
  igraph_sbm_score_model(graph_, weights_, IntVector(Ids(5, 0)), nullptr, nullptr, IGRAPH_SBM_NDC,
                         &multigraph_, single.out());
  igraph_real_t odds = 0;
  ASSERT_EQ(igraph_sbm_compare(fit_, single, &odds), IGRAPH_SUCCESS);
  EXPECT_LT(odds, 0);
  EXPECT_NEAR(-odds * std::log(10),
              igraph_sbm_fit_description_length(fit_) - igraph_sbm_fit_description_length(single),
              1e-9);
}

FitHandle score_case(const Case& worked, Objective objective) {
  const Network& network = worked.network;
  Ids ends;
  Ids labels;
  for (std::size_t h = 0; h < network.half_edge_count(); ++h) {
    const Edge& edge = network.edges()[h / 2];
    const std::size_t listed = !network.directed() && edge.from > edge.to ? h ^ 1U : h;
    ends.push_back(network.vertex_of(h));
    labels.push_back(worked.labelling.edge_labels[listed]);
  }
  const auto widen = [](const Labels& narrow) { return Ids(narrow.begin(), narrow.end()); };
  std::vector<Ids> parents;
  for (const Labels& level : worked.labelling.parents) parents.push_back(widen(level));
  FitHandle fit;
  igraph_sbm_options_t options = options_under("multigraph");
  if (objective.encoding != Encoding::kExact) options.encoding = IGRAPH_SBM_ENCODING_PEIXOTO2015;
  igraph_sbm_score_model(
      Igraph(network.vertex_count(), ends, network.directed()), nullptr,
      IntVector(widen(worked.labelling.membership)), IntMatrix(labels), IntLists(parents),
      is_degree_corrected(objective.model) ? IGRAPH_SBM_DC : IGRAPH_SBM_NDC, &options, fit.out());
  return fit;
}

void expect_terms(const igraph_sbm_fit_t* fit, const Terms& expected) {
  Terms terms;
  ASSERT_EQ(igraph_sbm_fit_terms(fit, &terms.likelihood, &terms.partition, &terms.degrees,
                                 &terms.hierarchy, &terms.values),
            IGRAPH_SUCCESS);
  for (const auto term :
       {&Terms::likelihood, &Terms::partition, &Terms::degrees, &Terms::hierarchy}) {
    EXPECT_NEAR(terms.*term, expected.*term, 1e-6);
  }
}

TEST_F(CapiScoring, WorkedCasesMatchTermByTerm) {
  for (const char* name :
       {"lesmis-overlap", "tangle-directed-overlap", "tangle-undirected-overlap"}) {
    const Case worked = read_case(name);
    ASSERT_EQ(worked.expectations.size(), 4U);
    for (const Expectation& expected : worked.expectations) {
      SCOPED_TRACE(name);
      expect_terms(score_case(worked, expected.objective), expected.terms);
    }
  }
}

}  // namespace
}  // namespace igraphsbm::test
