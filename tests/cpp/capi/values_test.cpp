// Edge values and layers in the C API.
#include <cmath>

#include "support/audit_chains.h"
#include "support/capi_test.h"
#include "support/value_cases.h"

namespace igraphsbm::test {
namespace {

constexpr igraph_integer_t kVertices = 16;

// A complete graph, whose even and odd vertices are two camps that only its edge data can show.
class CapiValues : public CapiTest {
 protected:
  CapiValues() {
    options_.restarts = 1;
    options_.values = values_;
  }

  // `inside` within a camp and `between` elsewhere, with 0, 1 or 2 times `step` added in turn.
  template <class Number>
  std::vector<Number> by_camp(Number inside, Number between, Number step) const {
    std::vector<Number> values;
    const Ids ends = graph_.ends();
    for (std::size_t h = 0; h < ends.size(); h += 2) {
      const auto turn = static_cast<Number>(values.size() % 3);
      values.push_back((ends[h] % 2 == ends[h + 1] % 2 ? inside : between) + turn * step);
    }
    return values;
  }

  static Ids camps() {
    Ids ids;
    for (igraph_integer_t v = 0; v < kVertices; ++v) ids.push_back(v % 2);
    return ids;
  }

  igraph_error_t score(igraph_sbm_model_t model, FitHandle& fit) const {
    return igraph_sbm_score_model(graph_, nullptr, IntVector(camps()), nullptr, nullptr, model,
                                  &options_, fit.out());
  }

  FitHandle scored(igraph_sbm_model_t model = IGRAPH_SBM_DC) const {
    FitHandle fit;
    EXPECT_EQ(score(model, fit), IGRAPH_SUCCESS) << message.data();
    return fit;
  }

  FitHandle scored_as(const Reals& column, igraph_integer_t family) {
    const RealMatrix values({column});
    const IntVector families({family});
    const igraph_sbm_options_t before = options_;
    options_.values = values;
    options_.families = families;
    FitHandle fit = scored();
    options_ = before;
    return fit;
  }

  void use_layers_alone() {
    options_.values = nullptr;
    options_.layers = layers_;
  }

  static double odds_of(const igraph_sbm_fit_t* fit, igraph_integer_t column) {
    double odds = 0;
    ensure_success(igraph_sbm_fit_relatedness(fit, column, &odds));
    return odds;
  }

  const Igraph graph_{kVertices, clique_ends(1, kVertices)};
  const Reals numbers_ = by_camp(20.0, 2.0, 1.0);
  const RealMatrix values_{{numbers_}};
  const IntVector layers_{by_camp<igraph_integer_t>(2020, 1990, 0)};
  igraph_sbm_options_t options_ = default_options();
  FitHandle fit_;
  McmcHandle mcmc_;
};

// of_half_edge(h) for the two ends of each edge. igraph lists the lower one first if undirected.
template <class OfHalfEdge>
Ids by_edge_end(const Network& network, const OfHalfEdge& of_half_edge) {
  Ids ids;
  for (std::size_t h = 0; h < network.half_edge_count(); ++h) {
    const Edge& edge = network.edges()[h / 2];
    ids.push_back(of_half_edge(!network.directed() && edge.from > edge.to ? h ^ 1U : h));
  }
  return ids;
}

FitHandle scored_case(const igraph_t* graph, const Case& worked) {
  const Network& network = worked.network;
  std::vector<Reals> columns;
  Ids family_ids;
  for (const Column& column : network.columns()) {
    columns.push_back(column.values());
    family_ids.push_back(static_cast<igraph_integer_t>(column.family()));
  }
  const RealMatrix values(columns);
  const IntVector families(family_ids);
  const IntVector layers(network.has_layers() ? Ids(columns[0].begin(), columns[0].end()) : Ids());
  igraph_sbm_options_t options = options_under("multigraph");
  if (network.has_layers()) {
    options.layers = layers;
  } else {
    options.values = values;
    options.families = families;
  }
  const Labelling& state = worked.labelling;
  std::vector<Ids> parents;
  for (const Labels& level : state.parents) parents.emplace_back(level.begin(), level.end());
  const IntVector membership({state.membership.begin(), state.membership.end()});
  const IntMatrix labels(
      by_edge_end(network, [&](std::size_t h) { return state.label_of(network, h); }));
  const igraph_sbm_model_t model = 1U << index_of(worked.expectations.front().objective.model);
  FitHandle fit;
  ensure_success(igraph_sbm_score_model(graph, nullptr,
                                        state.membership.empty() ? nullptr : membership.get(),
                                        labels, IntLists(parents), model, &options, fit.out()));
  return fit;
}

TEST_F(CapiValues, ScoresTheWorkedCases) {
  const auto cases = read_value_cases();
  ASSERT_FALSE(cases.empty());
  for (const auto& [name, worked] : cases) {
    const Network& network = worked.network;
    const Ids ends = by_edge_end(network, [&](std::size_t h) { return network.vertex_of(h); });
    const Igraph graph(network.vertex_count(), ends, network.directed());
    const FitHandle fit = scored_case(graph, worked);
    const auto& [objective, terms, total] = worked.expectations.front();
    EXPECT_NEAR(igraph_sbm_fit_description_length(fit), total, 1e-6) << name;
    EXPECT_NEAR(values_term(fit), terms.values, 1e-6) << name;
    audit_values(graph, nullptr, fit);
  }
}

TEST_F(CapiValues, EveryModelFindsGroupsThatOnlyTheValuesShow) {
  // Steps that come in turn would be a pattern of their own.
  Reals numbers = by_camp(20.0, 2.0, 0.0);
  Random random(1);
  for (double& number : numbers) number += random.below(3);
  const RealMatrix values({numbers});
  options_.values = values;
  SelectionHandle selection;
  ASSERT_EQ(igraph_sbm_select(graph_, nullptr, IGRAPH_SBM_ALL_MODELS | IGRAPH_SBM_PP, nullptr,
                              &options_, selection.out()),
            IGRAPH_SUCCESS);
  // NDC and PP have a dense form too.
  ASSERT_EQ(igraph_sbm_selection_size(selection), 7);
  for (igraph_integer_t rank = 0; rank < 7; ++rank) {
    const igraph_sbm_fit_t* fit = igraph_sbm_selection_fit(selection, rank);
    audit_found(graph_, nullptr, fit);
    SCOPED_TRACE(igraph_sbm_model_name(igraph_sbm_fit_model(fit)));
    EXPECT_EQ(membership_of(fit), camps());
    EXPECT_GT(odds_of(fit, 0), 5);
    EXPECT_FALSE(igraph_sbm_fit_rests_on_family(fit));
  }
}

TEST_F(CapiValues, LayersShowGroupsInBothForms) {
  use_layers_alone();
  SelectionHandle forms;
  ensure_success(
      igraph_sbm_select(graph_, nullptr, IGRAPH_SBM_DC, nullptr, &options_, forms.out()));
  ASSERT_EQ(igraph_sbm_selection_size(forms), 2);
  for (const igraph_integer_t rank : {0, 1}) {
    const igraph_sbm_fit_t* const fit = igraph_sbm_selection_fit(forms, rank);
    audit_found(graph_, nullptr, fit);
    EXPECT_EQ(igraph_sbm_fit_model(fit), rank == 0 ? IGRAPH_SBM_DCL : IGRAPH_SBM_DC);
    EXPECT_EQ(membership_of(fit), camps());
    EXPECT_GT(odds_of(fit, IGRAPH_SBM_LAYERS), 5);
  }
  const double shortest =
      igraph_sbm_fit_description_length(fitted(graph_, IGRAPH_SBM_DC, options_));
  EXPECT_NEAR(igraph_sbm_fit_description_length(igraph_sbm_selection_fit(forms, 0)), shortest,
              1e-9);
  ASSERT_EQ(igraph_sbm_fit_hierarchy(graph_, nullptr, IntVector(camps()), nullptr, true, &options_,
                                     fit_.out()),
            IGRAPH_SUCCESS);
  EXPECT_NEAR(igraph_sbm_fit_description_length(fit_), shortest, 1e-9);
}

TEST_F(CapiValues, ACoverAndAHierarchyKeepTheValues) {
  const double length = igraph_sbm_fit_description_length(scored());
  const IntLists cover({{0, 2, 4, 6, 8, 10, 12, 14, 1}, {1, 3, 5, 7, 9, 11, 13, 15}});
  ensure_success(igraph_sbm_fit_cover(graph_, nullptr, cover, true, &options_, fit_.out()));
  EXPECT_NEAR(igraph_sbm_fit_description_length(fit_), length, 1e-9);
  ensure_success(igraph_sbm_fit_hierarchy(graph_, nullptr, IntVector(camps()), nullptr, true,
                                          &options_, fit_.out()));
  EXPECT_NEAR(igraph_sbm_fit_description_length(fit_), length, 1e-9);
}

TEST_F(CapiValues, AFamilyThatMisfitsIsFlagged) {
  Reals outlier = by_camp(1.0, 1.0, 1.0);
  outlier[0] = 1e6;
  const RealMatrix values({outlier});
  const IntVector normal({IGRAPH_SBM_FAMILY_NORMAL});
  options_.values = values;
  options_.families = normal;
  EXPECT_TRUE(igraph_sbm_fit_rests_on_family(fitted(graph_, IGRAPH_SBM_DC, options_)));
}

TEST_F(CapiValues, AFitGivesBackItsDataAndItsBlocks) {
  const Reals noise = by_camp(0.0, 0.0, 1.0);
  const RealMatrix two({numbers_, noise});
  options_.values = two;
  options_.layers = layers_;
  const FitHandle fit = scored();
  const FittedValues given(fit);
  EXPECT_EQ(given.values.columns(), two.columns());
  EXPECT_EQ(given.families.values(), Ids(2, IGRAPH_SBM_FAMILY_RANK));
  EXPECT_EQ(given.layers.values(), layers_.values());
  EXPECT_GT(odds_of(fit, 0), 0);
  EXPECT_LT(odds_of(fit, 1), 0);

  const IntMatrix blocks;
  const RealVector counts;
  const RealVector means;
  const RealVector spreads;
  ensure_success(igraph_sbm_fit_block_values(fit, 0, 0, blocks, counts, means, spreads));
  EXPECT_EQ(blocks.values(), (Ids{0, 0, 0, 1, 1, 1}));
  EXPECT_EQ(counts.values(), (Reals{28, 64, 28}));
  EXPECT_NEAR(means.values()[1], 3, 0.3);
  EXPECT_NEAR(spreads.values()[1], std::sqrt(2.0 / 3), 0.1);
  const RealVector layers;
  ensure_success(
      igraph_sbm_fit_block_categories(fit, 0, IGRAPH_SBM_LAYERS, blocks, layers, counts));
  EXPECT_EQ(layers.values(), (Reals{2020, 1990, 2020}));
  EXPECT_EQ(counts.values(), (Reals{28, 64, 28}));

  const IntMatrix pairs({0, 2, 0, 1});
  const RealMatrix expected;
  ensure_success(igraph_sbm_fit_expected_values(fit, 0, pairs, expected));
  EXPECT_NEAR(expected.columns().at(1), (64 * means.values()[1] + sum_of(numbers_) / 120) / 65,
              1e-9);
  ensure_success(igraph_sbm_fit_expected_values(fit, IGRAPH_SBM_LAYERS, pairs, expected));
  EXPECT_EQ(categories_of(fit, IGRAPH_SBM_LAYERS), (Reals{1990, 2020}));
  EXPECT_NEAR(MATRIX(*expected.get(), 0, 1), (28 + 56.0 / 120) / 29, 1e-9);
}

TEST_F(CapiValues, ASimulationHasValuesAndLayersThatFollowItsGroups) {
  options_.layers = layers_;
  const Igraph drawn;
  const RealMatrix values;
  const IntVector layers;
  ensure_success(igraph_sbm_simulate_values(drawn, scored(), nullptr, nullptr, values, layers));
  const Ids ends = drawn.ends();
  int like_their_block = 0;
  for (std::size_t e = 0; e < 120; ++e) {
    const bool inside = ends.at(2 * e) % 2 == ends.at(2 * e + 1) % 2;
    ASSERT_EQ(layers.values().at(e), inside ? 2020 : 1990);
    like_their_block += (values.columns().at(e) > 10) == inside ? 1 : 0;
  }
  EXPECT_GT(like_their_block, 95);
}

TEST_F(CapiValues, OnlyFamiliesThatCompareAreCompared) {
  const FitHandle normal = scored_as(numbers_, IGRAPH_SBM_FAMILY_NORMAL);
  const FitHandle poisson = scored_as(numbers_, IGRAPH_SBM_FAMILY_POISSON);
  double odds = 0;
  ASSERT_EQ(igraph_sbm_compare(normal, poisson, &odds), IGRAPH_SUCCESS);
  EXPECT_NEAR(odds * std::log(10.0), values_term(poisson) - values_term(normal), 1e-9);
  const FitHandle ranked = scored();
  const FitHandle categories = scored_as(numbers_, IGRAPH_SBM_FAMILY_CATEGORICAL);
  const FitHandle renamed = scored_as(by_camp(0.0, 50.0, -1.0), IGRAPH_SBM_FAMILY_CATEGORICAL);
  EXPECT_EQ(igraph_sbm_compare(ranked, scored(IGRAPH_SBM_PP), nullptr), IGRAPH_SUCCESS);
  EXPECT_EQ(igraph_sbm_compare(categories, renamed, nullptr), IGRAPH_SUCCESS);
  EXPECT_TRUE(refused(igraph_sbm_compare(normal, ranked, nullptr), "the sorted values as known"));
  EXPECT_TRUE(refused(igraph_sbm_compare(categories, normal, nullptr), "list of categories"));
  const FitHandle other = scored_as(by_camp(1.0, 2.0, 1.0), IGRAPH_SBM_FAMILY_NORMAL);
  EXPECT_TRUE(refused(igraph_sbm_compare(normal, other, nullptr), "different `values`"));
  options_.values = nullptr;
  EXPECT_TRUE(refused(igraph_sbm_compare(ranked, scored(), nullptr), "the same columns"));
  use_layers_alone();
  EXPECT_EQ(igraph_sbm_compare(scored(), scored(IGRAPH_SBM_DCL), nullptr), IGRAPH_SUCCESS);
}

TEST_F(CapiValues, BadDataIsRefusedWithItsEdge) {
  const auto score_with = [&](const std::vector<Reals>& columns, const Ids& families) {
    const RealMatrix values(columns);
    const IntVector family_list(families);
    options_.values = values;
    options_.families = family_list;
    return score(IGRAPH_SBM_DC, fit_);
  };
  Reals bad = numbers_;
  bad[7] = IGRAPH_NAN;
  EXPECT_TRUE(refused(score_with({bad}, {0}), "a missing value (NA or NaN) for edge 7"));
  bad[7] = -1;
  EXPECT_TRUE(refused(score_with({numbers_, bad}, {0, IGRAPH_SBM_FAMILY_LOGNORMAL}),
                      "`values` (column 1) has -1 for edge 7"));
  EXPECT_TRUE(refused(score_with({{1, 2}}, {0}), "`values` has 2 entries; it needs 120"));
  EXPECT_TRUE(refused(score_with({numbers_}, {0, 0}), "`families` has 2 entries; it needs 1"));
  EXPECT_TRUE(refused(score_with({numbers_}, {9}), "`families` holds 9"));
  options_ = default_options();
  for (const auto& [ids, words] :
       {std::pair(Ids{}, "`layers` has 0 entries"), std::pair(Ids(120, -2), "`layers` holds -2")}) {
    const IntVector layers(ids);
    options_.layers = layers;
    EXPECT_TRUE(refused(score(IGRAPH_SBM_DC, fit_), words));
  }
}

TEST_F(CapiValues, WhatDoesNotGoTogetherIsRefused) {
  const auto fit = [&](igraph_sbm_model_t models, const igraph_vector_t* weights = nullptr) {
    return igraph_sbm_fit(graph_, weights, models, &options_, fit_.out());
  };
  for (const char* counting : {"multigraph", "counts"}) {
    options_.edge_model = counting;
    EXPECT_TRUE(refused(fit(IGRAPH_SBM_DC, RealVector(numbers_)), "false ties"));
  }
  options_.edge_model = nullptr;
  EXPECT_TRUE(refused(fit(IGRAPH_SBM_DCL), "needs `layers`"));
  EXPECT_TRUE(refused(score(IGRAPH_SBM_ALL_MODELS, fit_), "`model` must be one model"));
  const IntVector normal({IGRAPH_SBM_FAMILY_NORMAL});
  options_.families = normal;
  EXPECT_TRUE(refused(fit(IGRAPH_SBM_DCO), "would invent overlap"));
  EXPECT_TRUE(refused(igraph_sbm_fit_cover(graph_, nullptr, IntLists({{0, 1}, {1, 2}}), true,
                                           &options_, fit_.out()),
                      "would invent overlap"));
  options_.layers = layers_;
  EXPECT_TRUE(refused(fit(IGRAPH_SBM_DCL), "no code for `values`"));
  options_.encoding = IGRAPH_SBM_ENCODING_PEIXOTO2015;
  EXPECT_TRUE(refused(fit(IGRAPH_SBM_DC), "use the exact one"));
}

TEST_F(CapiValues, AColumnThatIsNotThereIsRefused) {
  const FitHandle numbers = scored();
  EXPECT_TRUE(refused(igraph_sbm_fit_relatedness(numbers, 1, nullptr), "`column` is 1, but 1"));
  EXPECT_TRUE(
      refused(igraph_sbm_fit_categories(numbers, IGRAPH_SBM_LAYERS, nullptr), "no `layers`"));
  use_layers_alone();
  const FitHandle layers = scored();
  EXPECT_TRUE(refused(igraph_sbm_fit_expected_values(layers, 0, IntMatrix(), nullptr), "`column`"));
  EXPECT_TRUE(refused(
      igraph_sbm_fit_block_values(layers, 0, IGRAPH_SBM_LAYERS, nullptr, nullptr, nullptr, nullptr),
      "have no mean"));
  EXPECT_FALSE(igraph_sbm_fit_rests_on_family(nullptr));
  EXPECT_STREQ(igraph_sbm_family_name(IGRAPH_SBM_FAMILY_FISHER), "fisher");
  EXPECT_EQ(igraph_sbm_family_name(9), nullptr);
}

TEST_F(CapiValues, ChainsAreSavedWhole) {
  options_.layers = layers_;
  for (const igraph_sbm_model_t model : {IGRAPH_SBM_DCO, IGRAPH_SBM_PP, IGRAPH_SBM_DCL}) {
    if (model == IGRAPH_SBM_DCL) use_layers_alone();
    igraph_sbm_mcmc_options_t chains = default_mcmc_options();
    chains.model = model;
    chains.samples = 2;
    ensure_success(igraph_sbm_mcmc_create(scored(), &chains, mcmc_.out()));
    ensure_success(igraph_sbm_mcmc_run(mcmc_, 0, 3, 1));
    McmcHandle loaded;
    ASSERT_EQ(load(saved(mcmc_), loaded), IGRAPH_SUCCESS) << message.data();
    for (igraph_sbm_mcmc_t* mcmc : {mcmc_.get(), loaded.get()}) {
      ensure_success(igraph_sbm_mcmc_run(mcmc, 0, 3, 1));
    }
    EXPECT_EQ(saved(loaded), saved(mcmc_));
    audit_chains(graph_, nullptr, loaded);
  }
}

TEST_F(CapiValues, AChainOfFormat4StillOpens) {
  const File file(std::fopen(IGRAPHSBM_TEST_DATA "/capi/chain-format-4.bin", "rb"), std::fclose);
  ASSERT_EQ(igraph_sbm_mcmc_load(file.get(), mcmc_.out()), IGRAPH_SUCCESS) << message.data();
  ASSERT_EQ(igraph_sbm_mcmc_run(mcmc_, 0, 3, 1), IGRAPH_SUCCESS);
  EXPECT_EQ(trace_of(mcmc_).size(), 6U);
  audit_chains(Igraph(6, clique_ends(2, 3)), RealVector({0.5, 1, 1.5, 2, 2.5, 3}), mcmc_);
  ensure_success(igraph_sbm_mcmc_best(mcmc_, fit_.out()));
  const FittedValues kept(fit_);
  EXPECT_EQ(kept.values.columns(), Reals({1, 2, 3, 4, 5, 6}));
  EXPECT_EQ(kept.families.values(), Ids{IGRAPH_SBM_FAMILY_POISSON});
  EXPECT_EQ(kept.layers.values(), Ids({0, 0, 0, 7, 7, 7}));
}

TEST_F(CapiValues, AChainOfFormat3StillOpens) {
  const File file(std::fopen(IGRAPHSBM_TEST_DATA "/capi/chain-format-3.bin", "rb"), std::fclose);
  ASSERT_EQ(igraph_sbm_mcmc_load(file.get(), mcmc_.out()), IGRAPH_SUCCESS) << message.data();
  ASSERT_EQ(igraph_sbm_mcmc_run(mcmc_, 0, 3, 1), IGRAPH_SUCCESS);
  EXPECT_EQ(trace_of(mcmc_).size(), 6U);
  audit_chains(graph_, nullptr, mcmc_);
  ensure_success(igraph_sbm_mcmc_best(mcmc_, fit_.out()));
  const FittedValues kept(fit_);
  EXPECT_EQ(kept.values.columns(), numbers_);
  EXPECT_EQ(kept.families.values(), Ids{IGRAPH_SBM_FAMILY_LOGNORMAL});
  EXPECT_EQ(kept.layers.values(), layers_.values());
  const RealMatrix expected;
  ensure_success(igraph_sbm_mcmc_expected_values(mcmc_, 0, IntMatrix({0, 2}), expected));
  EXPECT_NEAR(expected.columns().at(0), 21, 1);
}

}  // namespace
}  // namespace igraphsbm::test
