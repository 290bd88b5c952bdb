#include <algorithm>
#include <cmath>

#include "support/capi_test.h"

namespace igraphsbm::test {
namespace {

class CapiFitting : public CapiTest {
 protected:
  const Igraph karate_{"Zachary"};
  const Igraph cliques_{30, clique_ends(3, 10)};
};

TEST_F(CapiFitting, TheOneCallFormFindsCliques) {
  const IntVector membership;
  igraph_real_t length = 0;
  ASSERT_EQ(igraph_community_sbm(cliques_, nullptr, 0, membership, &length), IGRAPH_SUCCESS);
  Ids expected;
  for (igraph_integer_t v = 0; v < 30; ++v) expected.push_back(v / 10);
  EXPECT_EQ(membership.values(), expected);
  EXPECT_NEAR(length,
              igraph_sbm_fit_description_length(
                  fitted(cliques_, IGRAPH_SBM_NDC | IGRAPH_SBM_DC | IGRAPH_SBM_PP)),
              1e-9);
  EXPECT_EQ(igraph_community_sbm(cliques_, nullptr, 1, nullptr, nullptr), IGRAPH_SUCCESS);
}

TEST_F(CapiFitting, SelectionRanksTheModelsAndGivesATieToThePlainOne) {
  SelectionHandle selection;
  ASSERT_EQ(
      igraph_sbm_select(karate_, nullptr, IGRAPH_SBM_ALL_MODELS, nullptr, nullptr, selection.out()),
      IGRAPH_SUCCESS);
  std::vector<std::string> names;
  for (igraph_integer_t rank = 0; rank < igraph_sbm_selection_size(selection); ++rank) {
    const igraph_sbm_fit_t* fit = igraph_sbm_selection_fit(selection, rank);
    audit_found(karate_, nullptr, fit);
    names.emplace_back(igraph_sbm_model_name(igraph_sbm_fit_model(fit)));
  }
  EXPECT_EQ(names, (std::vector<std::string>{"NDC", "NDCO", "DC", "DCO"}));
  EXPECT_NEAR(igraph_sbm_fit_description_length(igraph_sbm_selection_fit(selection, 0)), 216.02,
              0.01);
  EXPECT_EQ(igraph_sbm_selection_log10_odds(selection, 0), 0);
  EXPECT_NEAR(igraph_sbm_selection_log10_odds(selection, 2), (216.02 - 222.89) / std::log(10),
              0.01);
  EXPECT_EQ(igraph_sbm_selection_fit(selection, 4), nullptr);
  EXPECT_TRUE(std::isnan(igraph_sbm_selection_log10_odds(selection, -1)));
}

TEST_F(CapiFitting, AFastSelectionIsUnsettledUntilItIsResumed) {
  const igraph_sbm_options_t options = fast_options();
  SelectionHandle first;
  ASSERT_EQ(igraph_sbm_select(karate_, nullptr, IGRAPH_SBM_NDC | IGRAPH_SBM_NDCO, nullptr, &options,
                              first.out()),
            IGRAPH_SUCCESS);
  SelectionHandle second;
  ASSERT_EQ(igraph_sbm_selection_resume(first, nullptr, second.out()), IGRAPH_SUCCESS);
  ASSERT_EQ(igraph_sbm_selection_size(second), 2);
  for (const igraph_integer_t rank : {0, 1}) {
    EXPECT_FALSE(igraph_sbm_selection_settled(first, rank));
    EXPECT_TRUE(igraph_sbm_selection_settled(second, rank));
    audit_found(karate_, nullptr, igraph_sbm_selection_fit(second, rank));
  }
  EXPECT_FALSE(igraph_sbm_selection_settled(second, 2));
  EXPECT_FALSE(igraph_sbm_selection_settled(nullptr, 0));
  SelectionHandle third;
  EXPECT_TRUE(refused(igraph_sbm_selection_resume(nullptr, nullptr, third.out()), "`earlier`"));
}

TEST_F(CapiFitting, GroupCountsGiveAFitForEachModelAndCount) {
  SelectionHandle selection;
  const igraph_sbm_options_t options = fast_options();
  ASSERT_EQ(igraph_sbm_select(cliques_, nullptr, IGRAPH_SBM_NDC | IGRAPH_SBM_DCO,
                              IntVector({1, 3, 5}), &options, selection.out()),
            IGRAPH_SUCCESS);
  Ids counts;
  for (igraph_integer_t rank = 0; rank < igraph_sbm_selection_size(selection); ++rank) {
    counts.push_back(igraph_sbm_fit_group_count(igraph_sbm_selection_fit(selection, rank), 0));
  }
  EXPECT_EQ(counts.front(), 3);
  std::sort(counts.begin(), counts.end());
  EXPECT_EQ(counts, (Ids{1, 1, 1, 3, 3, 3, 5, 5, 5})) << "NDC has a sparse and a dense form";
}

TEST_F(CapiFitting, IgraphsSeedFixesTheResultWhateverTheThreads) {
  igraph_sbm_options_t options = fast_options();
  options.min_groups = 12;  // Far from the optimum, where seeds disagree.
  options.restarts = 2;
  const auto labels = [&](igraph_uint_t from_seed, igraph_integer_t threads) {
    seed(from_seed);
    options.threads = threads;
    return edge_labels_of(fitted(karate_, IGRAPH_SBM_ALL_MODELS, options));
  };
  const Ids first = labels(7, 1);
  EXPECT_EQ(labels(7, 3), first);
  EXPECT_EQ(labels(7, 16), first);
  EXPECT_TRUE(labels(8, 1) != first || labels(9, 1) != first || labels(10, 1) != first);
}

TEST_F(CapiFitting, RestartsCanRunInSeparateCalls) {
  igraph_sbm_options_t options = fast_options();
  options.min_groups = 12;
  options.restarts = 3;
  const RealVector together;
  igraph_sbm_fit_restart_lengths(fitted(karate_, IGRAPH_SBM_DC, options), together);
  Reals apart;
  for (options.restarts = 1; options.first_restart < 3; ++options.first_restart) {
    seed(1);
    apart.push_back(igraph_sbm_fit_description_length(fitted(karate_, IGRAPH_SBM_DC, options)));
  }
  EXPECT_EQ(together.values(), apart);
}

TEST_F(CapiFitting, BoundsAndTypesHold) {
  Ids parity;
  for (igraph_integer_t v = 0; v < 30; ++v) parity.push_back(v % 2 * 2'000'000'000);
  const IntVector types(parity);
  igraph_sbm_options_t options = fast_options();
  options.types = types;
  options.max_groups = 2;
  const Ids membership = membership_of(fitted(cliques_, IGRAPH_SBM_ALL_MODELS, options));
  ASSERT_EQ(membership.size(), 30U);
  for (std::size_t v = 0; v < 30; ++v) EXPECT_EQ(membership[v], v % 2);
}

TEST_F(CapiFitting, NestingAndTheEncodingCanBeChosen) {
  const Igraph many(160, clique_ends(32, 5));
  igraph_sbm_options_t options = default_options();
  options.encoding = IGRAPH_SBM_ENCODING_PEIXOTO2015;
  options.restarts = 1;
  options.min_groups = 32;
  EXPECT_GT(igraph_sbm_fit_level_count(fitted(many, IGRAPH_SBM_NDC, options)), 1);
  options.nested = 0;
  const FitHandle flat = fitted(many, IGRAPH_SBM_NDC, options);
  EXPECT_EQ(igraph_sbm_fit_level_count(flat), 1);
  EXPECT_EQ(igraph_sbm_fit_encoding(flat), IGRAPH_SBM_ENCODING_PEIXOTO2015);
  audit_found(many, nullptr, flat);
}

TEST_F(CapiFitting, OutOfTimeTheStartIsStillMatched) {
  const FitHandle start = fitted(karate_, IGRAPH_SBM_NDC);
  EXPECT_FALSE(igraph_sbm_fit_timed_out(start));
  igraph_sbm_options_t options = default_options();
  options.start = start;
  options.time_limit = 0;
  const FitHandle fit = fitted(karate_, IGRAPH_SBM_NDC, options);
  EXPECT_TRUE(igraph_sbm_fit_timed_out(fit));
  EXPECT_LE(igraph_sbm_fit_description_length(fit),
            igraph_sbm_fit_description_length(start) + 1e-9);
}

TEST_F(CapiFitting, AHierarchyKeepsTheNumbersOfTheGroups) {
  const Igraph many(160, clique_ends(32, 5));
  Ids backwards;
  for (igraph_integer_t v = 0; v < 160; ++v) backwards.push_back(31 - v / 5);
  FitHandle fit;
  ASSERT_EQ(igraph_sbm_fit_hierarchy(many, nullptr, IntVector(backwards), nullptr, false, nullptr,
                                     fit.out()),
            IGRAPH_SUCCESS);
  EXPECT_EQ(membership_of(fit), backwards);
  EXPECT_GT(igraph_sbm_fit_level_count(fit), 1);
  audit_found(many, nullptr, fit);
}

TEST_F(CapiFitting, ACoverPutsASharedVertexInBothItsSets) {
  Ids ends = clique_ends(2, 12);
  std::vector<Ids> sets{{24}, {24}};
  for (igraph_integer_t v = 0; v < 24; ++v) {
    ends.insert(ends.end(), {v, 24});
    sets[v / 12].push_back(v);
  }
  const Igraph joined(25, ends);
  FitHandle fit;
  ASSERT_EQ(igraph_sbm_fit_cover(joined, nullptr, IntLists(sets), false, nullptr, fit.out()),
            IGRAPH_SUCCESS);
  EXPECT_EQ(igraph_sbm_fit_group_count(fit, 0), 2);
  EXPECT_DOUBLE_EQ(igraph_sbm_fit_mean_mixture(fit), 26.0 / 25);
  audit(joined, nullptr, fit);
}

TEST_F(CapiFitting, ACopyOutlivesItsSelectionAndItsGraph) {
  FitHandle copy;
  {
    const Igraph graph(30, clique_ends(3, 10));
    SelectionHandle selection;
    igraph_sbm_select(graph, nullptr, IGRAPH_SBM_DC, nullptr, nullptr, selection.out());
    ASSERT_EQ(igraph_sbm_fit_copy(igraph_sbm_selection_fit(selection, 0), copy.out()),
              IGRAPH_SUCCESS);
  }
  audit_found(cliques_, nullptr, copy);
}

TEST(CapiNames, MatchTheHeader) {
  EXPECT_EQ(igraph_sbm_version(), std::to_string(IGRAPH_SBM_VERSION_MAJOR) + "." +
                                      std::to_string(IGRAPH_SBM_VERSION_MINOR) + "." +
                                      std::to_string(IGRAPH_SBM_VERSION_PATCH));
  EXPECT_EQ(igraph_sbm_model_name(IGRAPH_SBM_ALL_MODELS), nullptr);
}

}  // namespace
}  // namespace igraphsbm::test
