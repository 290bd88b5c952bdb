#include <cmath>

#include "support/audit_chains.h"
#include "support/capi_test.h"

namespace igraphsbm::test {
namespace {

// Two directed groups of two vertices: three edges run inside the first, and one to the second.
class CapiPredicting : public CapiTest {
 protected:
  FitHandle score(bool degree_corrected) const {
    FitHandle fit;
    igraph_sbm_score_model(
        Igraph(4, {0, 1, 0, 1, 0, 1, 1, 2}, true), nullptr, IntVector({0, 0, 1, 1}), nullptr,
        nullptr, degree_corrected ? IGRAPH_SBM_DC : IGRAPH_SBM_NDC, &multigraph_, fit.out());
    return fit;
  }

  IntMatrix pairs_;
  RealVector rates_;
};

TEST_F(CapiPredicting, CoefficientsAreDegreesAndBlockDensities) {
  const IntMatrix blocks;
  const RealMatrix propensities;
  ASSERT_EQ(igraph_sbm_fit_coefficients(score(true), pairs_, propensities, blocks, rates_),
            IGRAPH_SUCCESS);
  EXPECT_EQ(pairs_.values(), (Ids{0, 0, 1, 0, 2, 1, 3, 1}));
  EXPECT_EQ(propensities.columns(), (Reals{3, 1, 0, 0, 0, 3, 1, 0}));
  EXPECT_EQ(blocks.values(), (Ids{0, 0, 0, 1}));
  EXPECT_EQ(rates_.values(), (Reals{3.0 / (4 * 3), 1.0 / (4 * 1)}));
}

TEST_F(CapiPredicting, PairsGetPoissonRates) {
  const RealVector probabilities;
  const RealVector together;
  ASSERT_EQ(igraph_sbm_fit_predict(score(false), IntMatrix({1, 0, 0, 3, 3, 0}), rates_,
                                   probabilities, together),
            IGRAPH_SUCCESS);
  EXPECT_EQ(rates_.values(), (Reals{0.75, 0.25, 0}));
  EXPECT_DOUBLE_EQ(probabilities.values()[0], 1 - std::exp(-0.75));
  EXPECT_EQ(together.values(), (Reals{1, 0, 0}));
}

TEST_F(CapiPredicting, AFitAndItsChainMissTheEdgeThatAClusterLacks) {
  Ids ends = clique_ends(2, 8);
  ends.erase(ends.begin(), ends.begin() + 2);
  ends.resize(ends.size() - 2);
  ends.insert(ends.end(), {14, 15, 14, 15});
  const FitHandle fit = fitted(Igraph(16, ends), IGRAPH_SBM_NDC);
  igraph_bool_t complete = false;
  ASSERT_EQ(igraph_sbm_fit_missing_edges(fit, 1, pairs_, rates_, &complete), IGRAPH_SUCCESS);
  EXPECT_EQ(pairs_.values(), (Ids{0, 1}));
  EXPECT_TRUE(complete);

  McmcHandle mcmc;
  igraph_sbm_mcmc_create(fit, nullptr, mcmc.out());
  igraph_sbm_mcmc_run(mcmc, 0, 20, 1);
  ASSERT_EQ(igraph_sbm_mcmc_missing_edges(mcmc, 1, pairs_, rates_, nullptr), IGRAPH_SUCCESS);
  EXPECT_EQ(pairs_.values(), (Ids{0, 1}));
  const RealVector predicted;
  ASSERT_EQ(igraph_sbm_mcmc_predict(mcmc, pairs_, predicted, nullptr, nullptr), IGRAPH_SUCCESS);
  EXPECT_DOUBLE_EQ(predicted.values()[0], rates_.values()[0]);
}

TEST_F(CapiPredicting, BadArgumentsAreRefused) {
  const FitHandle fit = score(false);
  EXPECT_TRUE(
      refused(igraph_sbm_fit_predict(fit, IntMatrix({0, 4}), rates_, nullptr, nullptr), "`pairs`"));
  EXPECT_TRUE(
      refused(igraph_sbm_fit_predict(fit, IntMatrix({0, 1, 2}, 3), rates_, nullptr, nullptr),
              "2 column(s)"));
  EXPECT_TRUE(refused(igraph_sbm_fit_predict(fit, nullptr, rates_, nullptr, nullptr), "`pairs`"));
  EXPECT_TRUE(refused(igraph_sbm_fit_missing_edges(fit, 0, pairs_, rates_, nullptr), "`top`"));
}

}  // namespace
}  // namespace igraphsbm::test
