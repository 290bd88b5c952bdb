// What is particular to PP in the C API.
#include "support/audit_chains.h"
#include "support/capi_test.h"

namespace igraphsbm::test {
namespace {

class CapiAssortative : public CapiTest {
 protected:
  const Igraph cliques_{48, clique_ends(8, 6)};
  const FitHandle fit_ = fitted(cliques_, IGRAPH_SBM_PP);
  igraph_sbm_options_t options_ = default_options();
  igraph_sbm_mcmc_options_t chains_ = default_mcmc_options();
  FitHandle other_;
  McmcHandle mcmc_;
};

TEST_F(CapiAssortative, FindsCliquesAndIsFlat) {
  audit_found(cliques_, nullptr, fit_);
  EXPECT_STREQ(igraph_sbm_model_name(igraph_sbm_fit_model(fit_)), "PP");
  EXPECT_EQ(igraph_sbm_fit_group_count(fit_, 0), 8);
  EXPECT_EQ(igraph_sbm_fit_level_count(fit_), 1);
}

TEST_F(CapiAssortative, ScoresAMembershipAsItIsNumbered) {
  const Igraph graph(7, {0, 1, 0, 2, 1, 2, 2, 3, 3, 4, 3, 5, 4, 5, 1, 4, 0, 5, 0, 1, 1, 0, 4, 4});
  const Ids membership{2, 2, 0, 1, 1, 1, 0};
  ensure_success(igraph_sbm_score_model(graph, nullptr, IntVector(membership), nullptr, nullptr,
                                        IGRAPH_SBM_PP, &multigraph_, other_.out()));
  EXPECT_NEAR(igraph_sbm_fit_description_length(other_), 32.95613291, 1e-6);
  EXPECT_EQ(membership_of(other_), membership);
}

TEST_F(CapiAssortative, StartsAnotherModelAndTheReverse) {
  options_.start = fit_;
  const FitHandle general = fitted(cliques_, IGRAPH_SBM_NDC, options_);
  EXPECT_EQ(membership_of(general), membership_of(fit_));
  options_.start = general;
  EXPECT_EQ(membership_of(fitted(cliques_, IGRAPH_SBM_PP, options_)), membership_of(fit_));
}

TEST_F(CapiAssortative, ChainsIgnoreTheHierarchyOfTheirStart) {
  ensure_success(igraph_sbm_score_model(cliques_, nullptr, IntVector(membership_of(fit_)), nullptr,
                                        IntLists({{0, 0, 0, 0, 1, 1, 1, 1}}), IGRAPH_SBM_DC,
                                        nullptr, other_.out()));
  chains_.model = IGRAPH_SBM_PP;
  ASSERT_EQ(igraph_sbm_mcmc_create(other_, &chains_, mcmc_.out()), IGRAPH_SUCCESS);
  ASSERT_EQ(igraph_sbm_mcmc_run(mcmc_, 0, 5, 1), IGRAPH_SUCCESS);
  audit_chains(cliques_, nullptr, mcmc_);
}

TEST_F(CapiAssortative, RefusesWhatItCannotHave) {
  options_.encoding = IGRAPH_SBM_ENCODING_PEIXOTO2015;
  EXPECT_TRUE(refused(igraph_sbm_fit(cliques_, nullptr, IGRAPH_SBM_PP, &options_, other_.out()),
                      "not one of the paper's models"));
  chains_.model = IGRAPH_SBM_PP;
  EXPECT_TRUE(refused(
      igraph_sbm_mcmc_create(fitted(cliques_, IGRAPH_SBM_DC, options_), &chains_, mcmc_.out()),
      "not one of the paper's models"));
  chains_.levels = 1;
  EXPECT_TRUE(refused(igraph_sbm_mcmc_create(fit_, &chains_, mcmc_.out()), "PP is flat"));
  EXPECT_TRUE(refused(igraph_sbm_score_model(cliques_, nullptr, nullptr, nullptr, nullptr,
                                             IGRAPH_SBM_PP, nullptr, other_.out()),
                      "`membership`"));
  EXPECT_TRUE(refused(igraph_sbm_score_model(cliques_, nullptr, IntVector({0}), nullptr, nullptr,
                                             IGRAPH_SBM_PP, nullptr, other_.out()),
                      "`membership` has 1 entries"));
}

}  // namespace
}  // namespace igraphsbm::test
