#include <map>

#include "support/audit_chains.h"
#include "support/capi_test.h"

namespace igraphsbm::test {
namespace {

class CapiSampling : public CapiTest {
 protected:
  CapiSampling() {
    options_.chains = 2;
    options_.samples = 5;
  }

  igraph_error_t create() {
    seed(2);
    return igraph_sbm_mcmc_create(start_, &options_, mcmc_.out());
  }

  void sample(igraph_integer_t sweeps, igraph_integer_t threads = 1) {
    ensure_success(create());
    ensure_success(igraph_sbm_mcmc_run(mcmc_, 10, sweeps, threads));
  }

  template <class Field, class Value>
  igraph_error_t create_with(Field field, const Value& value) {
    options_ = default_mcmc_options();
    options_.*field = value;
    return create();
  }

  const Igraph karate_{"Zachary"};
  const FitHandle start_ = fitted(karate_, IGRAPH_SBM_NDC);
  igraph_sbm_mcmc_options_t options_ = default_mcmc_options();
  McmcHandle mcmc_;
};

TEST_F(CapiSampling, EveryModelGivesRecordsThatAgree) {
  for (const igraph_sbm_model_t model :
       {IGRAPH_SBM_NDC, IGRAPH_SBM_DC, IGRAPH_SBM_NDCO, IGRAPH_SBM_DCO, IGRAPH_SBM_PP}) {
    options_.model = model;
    sample(20);
    audit_chains(karate_, nullptr, mcmc_);
    EXPECT_EQ(trace_of(mcmc_).size(), 40U);
    EXPECT_EQ(igraph_sbm_mcmc_sample_count(mcmc_), 10);
    FitHandle best;
    igraph_sbm_mcmc_best(mcmc_, best.out());
    EXPECT_EQ(igraph_sbm_fit_model(best), model);
  }
}

TEST_F(CapiSampling, ChainsDifferButThreadsChangeNothing) {
  sample(30);
  const Reals trace = trace_of(mcmc_);
  EXPECT_NE(Reals(trace.begin(), trace.begin() + 30), Reals(trace.begin() + 30, trace.end()));
  sample(30, 2);
  EXPECT_EQ(trace_of(mcmc_), trace);
}

TEST_F(CapiSampling, FixedGroupsAreNeitherMergedNorSplit) {
  options_.fixed_groups = true;
  options_.beta = 0.1;
  sample(20);
  const IntMatrix groups;
  igraph_sbm_mcmc_traces(mcmc_, nullptr, groups);
  EXPECT_EQ(groups.values(), Ids(40, 2));
  const RealVector proposed;
  const RealVector accepted;
  ASSERT_EQ(igraph_sbm_mcmc_moves(mcmc_, proposed, accepted), IGRAPH_SUCCESS);
  EXPECT_EQ(accepted.values()[IGRAPH_SBM_MOVE_MERGE] + accepted.values()[IGRAPH_SBM_MOVE_SPLIT], 0);
  EXPECT_GT(accepted.values()[IGRAPH_SBM_MOVE_SINGLE], 0);
  EXPECT_GT(proposed.values()[IGRAPH_SBM_MOVE_SINGLE], accepted.values()[IGRAPH_SBM_MOVE_SINGLE]);
}

TEST_F(CapiSampling, TheAlignedSamplesAverageToThePosterior) {
  options_.samples = IGRAPH_INTEGER_MAX;
  sample(16);
  const IntMatrix mixtures;
  const RealVector probabilities;
  igraph_sbm_mcmc_posterior(mcmc_, nullptr, mixtures, probabilities, nullptr);
  std::map<Ids, double> left;
  for (std::size_t i = 0; i < probabilities.values().size(); ++i) {
    left[{mixtures.values()[2 * i], mixtures.values()[2 * i + 1]}] = probabilities.values()[i];
  }
  for (igraph_integer_t index = 0; index < 32; ++index) {
    const IntVector aligned;
    FitHandle state;
    ASSERT_EQ(igraph_sbm_mcmc_sample(mcmc_, index, aligned, state.out()), IGRAPH_SUCCESS);
    igraph_integer_t v = 0;
    for (const auto group : membership_of(state)) left[{v++, aligned.values()[group]}] -= 1.0 / 32;
  }
  for (const auto& [entry, probability] : left) EXPECT_EQ(probability, 0) << "vertex " << entry[0];
}

bool always_interrupt() { return true; }

TEST_F(CapiSampling, AnInterruptedRunChangesNothing) {
  sample(5);
  const std::string before = saved(mcmc_);
  igraph_set_interruption_handler(interruption_handler<always_interrupt>);
  EXPECT_EQ(igraph_sbm_mcmc_run(mcmc_, 0, 5, 1), IGRAPH_INTERRUPTED);
  EXPECT_EQ(saved(mcmc_), before);
}

TEST_F(CapiSampling, ASavedChainGoesOnAsIfItHadNeverStopped) {
  for (const igraph_sbm_model_t model : {IGRAPH_SBM_DCO, IGRAPH_SBM_PP}) {
    options_.model = model;
    sample(70);
    const std::string unbroken = saved(mcmc_);
    sample(40);
    McmcHandle loaded;
    ASSERT_EQ(load(saved(mcmc_), loaded), IGRAPH_SUCCESS) << message.data();
    ASSERT_EQ(igraph_sbm_mcmc_run(loaded, 0, 30, 1), IGRAPH_SUCCESS);
    EXPECT_EQ(saved(loaded), unbroken);
  }
}

TEST_F(CapiSampling, AChainOfFormat2StillOpens) {
  const File file(std::fopen(IGRAPHSBM_TEST_DATA "/capi/chain-format-2.bin", "rb"), std::fclose);
  ASSERT_EQ(igraph_sbm_mcmc_load(file.get(), mcmc_.out()), IGRAPH_SUCCESS) << message.data();
  ASSERT_EQ(igraph_sbm_mcmc_run(mcmc_, 0, 3, 1), IGRAPH_SUCCESS);
  EXPECT_EQ(trace_of(mcmc_).size(), 12U);
  audit_chains(Igraph(8, clique_ends(2, 4)), nullptr, mcmc_);
  FitHandle best;
  igraph_sbm_mcmc_best(mcmc_, best.out());
  EXPECT_EQ(igraph_sbm_fit_model(best), IGRAPH_SBM_PP);
}

TEST_F(CapiSampling, AChainSavedByTheFirstReleaseStillOpens) {
  const File file(std::fopen(IGRAPHSBM_TEST_DATA "/capi/chain-format-1.bin", "rb"), std::fclose);
  ASSERT_EQ(igraph_sbm_mcmc_load(file.get(), mcmc_.out()), IGRAPH_SUCCESS) << message.data();
  EXPECT_EQ(trace_of(mcmc_).size(), 6U);
  const Igraph triangles(6, clique_ends(2, 3), true);
  const RealVector weights({1, 2, 3, 4, 5, 6});
  audit_chains(triangles, weights, mcmc_);
  ASSERT_EQ(igraph_sbm_mcmc_run(mcmc_, 0, 3, 1), IGRAPH_SUCCESS);
  audit_chains(triangles, weights, mcmc_);
}

TEST_F(CapiSampling, AFileDamagedAnywhereIsRefused) {
  options_.samples = 1;
  sample(2);
  const std::string whole = saved(mcmc_);
  for (std::size_t place = 0; place < whole.size(); place += 37) {
    std::string damaged = whole;
    damaged[place] ^= 0x10;
    ASSERT_TRUE(refused(load(damaged, mcmc_), "`file`", IGRAPH_PARSEERROR)) << place;
    ASSERT_TRUE(refused(load(whole.substr(0, place), mcmc_), "ends too soon", IGRAPH_PARSEERROR));
  }
  EXPECT_TRUE(
      refused(load("graph [ node [ id 1 ] ]", mcmc_), "was not written by", IGRAPH_PARSEERROR));
  EXPECT_TRUE(refused(load("SBMCHAIN22222222", mcmc_), "later format", IGRAPH_PARSEERROR));
}

TEST_F(CapiSampling, AFileThatCannotBeWrittenIsReported) {
  sample(1);
  const File file(std::fopen(IGRAPHSBM_TEST_DATA "/capi/chain-format-1.bin", "rb"), std::fclose);
  EXPECT_TRUE(refused(igraph_sbm_mcmc_save(mcmc_, file.get()), "cannot be written", IGRAPH_EFILE));
  EXPECT_TRUE(refused(igraph_sbm_mcmc_save(mcmc_, nullptr), "`file`"));
}

TEST_F(CapiSampling, BadOptionsAreRefused) {
  using McmcOptions = igraph_sbm_mcmc_options_t;
  EXPECT_TRUE(refused(create_with(&McmcOptions::model, IGRAPH_SBM_ALL_MODELS), "`model`"));
  EXPECT_TRUE(refused(create_with(&McmcOptions::chains, 0), "`chains`"));
  EXPECT_TRUE(
      refused(create_with(&McmcOptions::chains, IGRAPH_INTEGER_MAX), "`chains`", IGRAPH_EOVERFLOW));
  EXPECT_TRUE(refused(create_with(&McmcOptions::beta, IGRAPH_NAN), "`beta`"));
  EXPECT_TRUE(refused(create_with(&McmcOptions::levels, -2), "`levels`"));
  EXPECT_TRUE(refused(create_with(&McmcOptions::epsilon, 0), "`epsilon`"));
  EXPECT_TRUE(refused(create_with(&McmcOptions::merge_splits, -1), "`merge_splits`"));
  EXPECT_TRUE(refused(create_with(&McmcOptions::samples, -1), "`samples`"));
  EXPECT_TRUE(refused(create_with(&McmcOptions::types, IntVector({0, 1})), "`types`"));
}

TEST_F(CapiSampling, BadCallsAreRefused) {
  ASSERT_EQ(create(), IGRAPH_SUCCESS);
  FitHandle fit;
  EXPECT_TRUE(refused(igraph_sbm_mcmc_run(mcmc_, -1, 1, 1), "`burn_in`"));
  EXPECT_TRUE(refused(igraph_sbm_mcmc_run(mcmc_, 0, 1, 0), "`threads`"));
  EXPECT_TRUE(refused(igraph_sbm_mcmc_run(nullptr, 0, 1, 1), "`mcmc`"));
  EXPECT_TRUE(
      refused(igraph_sbm_mcmc_posterior(mcmc_, nullptr, nullptr, nullptr, nullptr), "no sweep"));
  EXPECT_TRUE(
      refused(igraph_sbm_mcmc_missing_edges(mcmc_, 1, nullptr, nullptr, nullptr), "kept no state"));
  EXPECT_TRUE(refused(igraph_sbm_mcmc_state(mcmc_, 2, fit.out()), "`chain`"));
  EXPECT_TRUE(refused(igraph_sbm_mcmc_sample(mcmc_, 0, nullptr, fit.out()), "`index`"));
}

}  // namespace
}  // namespace igraphsbm::test
