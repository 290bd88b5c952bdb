// What a search or a chain takes from the fit that it starts from.
#include <set>

#include "support/audit_chains.h"
#include "support/capi_test.h"

namespace igraphsbm::test {
namespace {

class CapiInheriting : public CapiTest {
 protected:
  static Reals cycle(const Reals& numbers) {
    Reals all(78);
    for (std::size_t e = 0; e < all.size(); ++e) all[e] = numbers[e % numbers.size()];
    return all;
  }

  static Ids alternating(std::size_t size) {
    Ids ids(size);
    for (std::size_t i = 1; i < size; i += 2) ids[i] = 1;
    return ids;
  }

  FitHandle fit_with(const igraph_vector_t* weights, igraph_sbm_model_t models = 0) const {
    FitHandle fit;
    EXPECT_EQ(igraph_sbm_fit(karate_, weights, models, &options_, fit.out()), IGRAPH_SUCCESS)
        << message.data();
    return fit;
  }

  void start_from(const igraph_sbm_fit_t* start) {
    options_ = fast_options();
    options_.start = start;
  }

  static bool mixes_sides(const igraph_sbm_fit_t* fit) {
    const Ids groups = membership_of(fit);
    std::set<igraph_integer_t> even;
    for (std::size_t v = 0; v < groups.size(); v += 2) even.insert(groups[v]);
    for (std::size_t v = 1; v < groups.size(); v += 2) {
      if (even.count(groups[v]) > 0) return true;
    }
    return false;
  }

  const Igraph karate_{"Zachary"};
  const IntVector sides_{alternating(34)};
  igraph_sbm_options_t options_ = fast_options();
};

TEST_F(CapiInheriting, ASearchKeepsTheModelTheDataAndTheSettings) {
  const RealMatrix values({cycle({1, 2, 4})});
  const IntVector families({IGRAPH_SBM_FAMILY_POISSON});
  const IntVector layers(alternating(78));
  options_.values = values;
  options_.families = families;
  options_.layers = layers;
  options_.types = sides_;
  for (const igraph_sbm_model_t model : {IGRAPH_SBM_PP, IGRAPH_SBM_DC}) {
    const igraph_sbm_options_t first = options_;
    const FitHandle start = fit_with(RealVector(cycle({0.5, 1.5})), model);
    start_from(start);
    const FitHandle later = fit_with(nullptr);
    EXPECT_EQ(igraph_sbm_fit_model(later), model);
    igraph_real_t odds = -1;
    EXPECT_EQ(igraph_sbm_compare(later, start, &odds), IGRAPH_SUCCESS) << message.data();
    EXPECT_GE(odds, -1e-9);
    EXPECT_EQ(FittedValues(later).families.values(), families.values());
    EXPECT_FALSE(mixes_sides(later));
    options_ = first;
  }
}

TEST_F(CapiInheriting, WhatTheCallNamesWins) {
  options_.encoding = IGRAPH_SBM_ENCODING_PEIXOTO2015;
  options_.types = sides_;
  const FitHandle start = fit_with(RealVector(cycle({1, 2})));
  start_from(start);
  EXPECT_EQ(igraph_sbm_compare(fit_with(nullptr), start, nullptr), IGRAPH_SUCCESS);
  EXPECT_TRUE(refused(igraph_sbm_compare(fit_with(RealVector()), start, nullptr), "`weights`"));

  const RealMatrix values({cycle({1, 2, 4})});
  const IntVector none;
  options_.values = values;
  options_.types = none;
  options_.effort = IGRAPH_SBM_EFFORT_DEFAULT;
  const FitHandle valued = fit_with(nullptr);
  EXPECT_EQ(igraph_sbm_fit_encoding(valued), IGRAPH_SBM_ENCODING_EXACT);
  EXPECT_TRUE(mixes_sides(valued));
  audit(karate_, nullptr, valued);
}

TEST_F(CapiInheriting, AChainKeepsTheTypesAndTheFlatness) {
  options_.types = sides_;
  options_.nested = 0;
  options_.min_groups = 8;
  const FitHandle start = fit_with(nullptr);
  const auto count_samples = [&](const igraph_sbm_mcmc_options_t& options, const auto& holds) {
    McmcHandle mcmc;
    ensure_success(igraph_sbm_mcmc_create(start, &options, mcmc.out()));
    ensure_success(igraph_sbm_mcmc_run(mcmc, 0, 100, 1));
    int count = 0;
    FitHandle sample;
    for (igraph_integer_t i = 0; i < igraph_sbm_mcmc_sample_count(mcmc); ++i) {
      ensure_success(igraph_sbm_mcmc_sample(mcmc, i, nullptr, sample.out()));
      count += holds(sample) ? 1 : 0;
    }
    return count;
  };
  const auto is_nested = [](const FitHandle& fit) { return igraph_sbm_fit_level_count(fit) > 1; };
  igraph_sbm_mcmc_options_t options = default_mcmc_options();
  options.fixed_groups = true;
  EXPECT_EQ(count_samples(options, mixes_sides), 0);
  EXPECT_EQ(count_samples(options, is_nested), 0);
  const IntVector none;
  options.types = none;
  options.levels = 2;
  EXPECT_GT(count_samples(options, mixes_sides), 0);
  EXPECT_GT(count_samples(options, is_nested), 0);
}

TEST_F(CapiInheriting, WeightsThatCountNothingAreValuesAndAreSavedWhole) {
  const Reals numbers = cycle({-2, 0, 2.5});
  options_.edge_model = "multigraph";
  const FitHandle weighted = fit_with(RealVector(numbers));
  McmcHandle mcmc;
  McmcHandle loaded;
  ensure_success(igraph_sbm_mcmc_create(weighted, nullptr, mcmc.out()));
  ensure_success(igraph_sbm_mcmc_run(mcmc, 0, 2, 1));
  ensure_success(load(saved(mcmc), loaded));
  audit_chains(karate_, RealVector(numbers), loaded);

  seed(1);
  const RealMatrix values({numbers});
  options_.values = values;
  igraph_real_t odds = 1;
  ASSERT_EQ(igraph_sbm_compare(fit_with(nullptr), weighted, &odds), IGRAPH_SUCCESS);
  EXPECT_EQ(odds, 0);
}

}  // namespace
}  // namespace igraphsbm::test
