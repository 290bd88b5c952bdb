// Edge models, unobserved pairs and correlations in the C API.
#include <string>

#include "support/audit_chains.h"
#include "support/audit_predictions.h"
#include "support/capi_test.h"
#include "support/table_call.h"

namespace igraphsbm::test {
namespace {

class CapiEdgeModels : public CapiTest {
 protected:
  // Fits the call's default models, audits all that the fit answers, and names its edge model.
  std::string audited(const TableCall& call, igraph_sbm_model_t models = 0) {
    ensure_success(call.search(models, fit_));
    audit_found(call.graph, call.weights, fit_);
    audit_values(call.graph, call.weights, fit_);
    audit_predictions(call.graph, call.weights, fit_);
    audit_simulation(call.graph, call.weights, fit_);
    McmcHandle mcmc;
    McmcHandle loaded;
    ensure_success(igraph_sbm_mcmc_create(fit_, nullptr, mcmc.out()));
    ensure_success(igraph_sbm_mcmc_run(mcmc, 0, 3, 1));
    ensure_success(load(saved(mcmc), loaded));
    audit_chains(call.graph, call.weights, loaded);
    audit_predictions(call.graph, call.weights, loaded);
    return igraph_sbm_fit_edge_model(fit_);
  }

  igraph_error_t fit_under(const Table& table, const char* edge_model,
                           igraph_sbm_model_t models = 0) {
    TableCall call(table);
    call.options.edge_model = edge_model;
    return call.search(models, fit_);
  }

  igraph_error_t fit_correlations(const Table& table) {
    TableCall call(table);
    call.options.correlations = true;
    return call.search(0, fit_);
  }

  igraph_integer_t groups() const { return igraph_sbm_fit_group_count(fit_, 0); }

  // A random graph, with a ring so that no vertex is isolated.
  Table noise() {
    return filled({60}, random_, [](const TableRow& row) {
      return row.from == row.to ? 0 : row.to == row.from + 1 ? 1 : 0.08;
    });
  }

  // The even and the odd vertices are two dense groups.
  Table dense_camps(const std::vector<Edge>& unobserved = {}) {
    return filled({24, false, {}, 0, 0, unobserved}, random_, [](const TableRow& row) {
      if (row.from == row.to) return 0.0;
      return row.from % 2 == row.to % 2 ? 0.95 : 0.3;
    });
  }

  // change(row) gives the rows that take its place.
  template <class Change>
  static Table rewritten(Table table, const Change& change) {
    for (const TableRow& row : std::exchange(table.rows, {})) {
      for (const TableRow& other : std::vector<TableRow>(change(row))) table.rows.push_back(other);
    }
    return table;
  }

  using Rows = std::vector<TableRow>;
  Random random_{1};
  FitHandle fit_;
};

TEST_F(CapiEdgeModels, EachKindOfNoiseGetsItsModelAndOneGroup) {
  const Table bare = noise();
  const Table weighted = rewritten(bare, [&](TableRow row) {
    return Rows{{row.from, row.to, 1.0 + random_.below(10)}};
  });
  Table returned = rewritten(bare, [](TableRow row) { return Rows{row, {row.to, row.from}}; });
  returned.directed = true;
  Table lasting = rewritten(bare, [](TableRow row) {
    return Rows{row, {row.from, row.to, 1, 1}, {row.from, row.to, 1, 2}};
  });
  lasting.layers = 3;
  Table looped = bare;
  for (Vertex v = 0; v < bare.vertices; ++v) looped.rows.push_back({v, v});
  Table padded = bare;
  padded.vertices += 5;
  for (const auto& [table, name] :
       {std::pair(bare, "ties"),
        {weighted, "ties"},
        {rewritten(bare, [](TableRow row) { return Rows(2, row); }), "ties"},
        {returned, "ties+mutual"},
        {lasting, "ties+lasting+labels"},
        {looped, "ties+loops"},
        {padded, "ties+isolated"},
        {labelled(bare, 50), "ties+labels"}}) {
    EXPECT_EQ(audited(TableCall(table)), name);
    EXPECT_EQ(groups(), 1) << name;
    EXPECT_STRNE(igraph_sbm_fit_explanation(fit_), "") << name;
  }
}

TEST_F(CapiEdgeModels, ADenseGraphIsFittedAsAFullMatrix) {
  EXPECT_EQ(audited(TableCall(dense_camps())), "ties+dense");
  const Ids found = membership_of(fit_);
  for (std::size_t v = 0; v < found.size(); ++v) EXPECT_EQ(found[v], v % 2);
}

TEST_F(CapiEdgeModels, TheMultigraphLeavesPpOutOfTheDefaults) {
  const Igraph cliques(40, clique_ends(8, 5));
  EXPECT_EQ(igraph_sbm_fit_model(fitted(cliques, 0, options_under("auto"))), IGRAPH_SBM_PP);
  const FitHandle as_in_paper = fitted(cliques, 0, multigraph_);
  EXPECT_NE(igraph_sbm_fit_model(as_in_paper), IGRAPH_SBM_PP);
  EXPECT_STREQ(igraph_sbm_fit_edge_model(as_in_paper), "multigraph");
  EXPECT_STREQ(igraph_sbm_fit_explanation(as_in_paper), "");
  igraph_sbm_options_t paper = fast_options();
  paper.encoding = IGRAPH_SBM_ENCODING_PEIXOTO2015;
  EXPECT_STREQ(igraph_sbm_fit_edge_model(fitted(cliques, 0, paper)), "multigraph");
  EXPECT_EQ(igraph_sbm_fit_edge_model(nullptr), nullptr);
  EXPECT_EQ(igraph_sbm_fit_explanation(nullptr), nullptr);
}

TEST_F(CapiEdgeModels, AWeightOfZeroIsNoEdge) {
  Table table = noise();
  ensure_success(fit_under(table, nullptr));
  const double length = igraph_sbm_fit_description_length(fit_);
  table.rows.insert(table.rows.begin(), {{3, 3, 0}, {0, 30, 0}});
  audited(TableCall(table));
  EXPECT_EQ(igraph_sbm_fit_description_length(fit_), length);
}

TEST_F(CapiEdgeModels, ANameThatDoesNotSuitIsRefused) {
  const Table table = noise();
  for (const auto& [name, words] : {std::pair("", "`edge_model` has no \"\""),
                                    {"ties+sparse", "`edge_model` has no \"sparse\""},
                                    {"loops+ties", "`edge_model` has no \"ties\""},
                                    {"counts+dense", "cannot follow that form"},
                                    {"multigraph+loops", "cannot follow that form"},
                                    {"mutual", "needs a directed graph"},
                                    {"lasting", "needs `layers`"}}) {
    EXPECT_TRUE(refused(fit_under(table, name), words)) << name;
  }
  EXPECT_TRUE(refused(fit_under(table, "dense", IGRAPH_SBM_DC), "no form for a full matrix"));
  EXPECT_TRUE(refused(fit_under({2, false, {{0, 1, 0.5}}}, "counts"), "not whole numbers"));
  EXPECT_TRUE(refused(fit_under({2, false, {{0, 1}}, 1}, "dense"), "no code for `layers`"));
  EXPECT_TRUE(
      refused(fit_under({10'000, false, {{0, 1}}}, "dense"), "the limit is", IGRAPH_EOVERFLOW));
  TableCall call(table);
  call.options.edge_model = "ties";
  call.options.encoding = IGRAPH_SBM_ENCODING_PEIXOTO2015;
  EXPECT_TRUE(refused(call.search(0, fit_), "has only the `edge_model` \"multigraph\""));
}

TEST_F(CapiEdgeModels, TheEdgesOfOneTieMustAgreeInTheirLabels) {
  const igraph_sbm_options_t options = options_under("mutual");
  const auto score = [&](const Ids& labels) {
    return igraph_sbm_score_model(Igraph(3, {0, 1, 1, 0, 1, 2}, true), nullptr, nullptr,
                                  IntMatrix(labels), nullptr, IGRAPH_SBM_DC, &options, fit_.out());
  };
  ASSERT_EQ(score({0, 1, 1, 0, 2, 2}), IGRAPH_SUCCESS);
  EXPECT_EQ(edge_labels_of(fit_), (Ids{0, 1, 1, 0, 2, 2}));
  EXPECT_TRUE(refused(score({0, 1, 0, 1, 2, 2}), "takes as one tie"));
}

TEST_F(CapiEdgeModels, UnobservedPairsAreFilledIn) {
  EXPECT_EQ(audited(TableCall(dense_camps({{0, 1}, {0, 2}}))), "ties+dense");
  const RealVector chances;
  ensure_success(igraph_sbm_fit_predict(fit_, IntMatrix({2, 0, 1, 0}), nullptr, chances, nullptr));
  EXPECT_NEAR(chances.values().at(0), 0.95, 0.1);
  EXPECT_NEAR(chances.values().at(1), 0.3, 0.1);
}

TEST_F(CapiEdgeModels, UnobservedPairsComeFromAStartUnlessThereAreToBeNone) {
  TableCall call(dense_camps({{0, 1}, {0, 2}}));
  FitHandle start;
  ensure_success(call.search(0, start));
  call.options.start = start;
  call.options.unobserved = nullptr;
  ensure_success(call.search(0, fit_));
  EXPECT_EQ(igraph_sbm_compare(fit_, start, nullptr), IGRAPH_SUCCESS);
  const IntMatrix none;
  call.options.unobserved = none;
  ensure_success(call.search(0, fit_));
  EXPECT_TRUE(refused(igraph_sbm_compare(fit_, start, nullptr), "different pairs"));
}

TEST_F(CapiEdgeModels, BadUnobservedPairsAreRefused) {
  const auto with = [](Edge pair) { return Table{4, false, {{0, 1}, {1, 2}}, 0, 0, {pair}}; };
  EXPECT_TRUE(refused(fit_under(with({0, 4}), nullptr), "`unobserved` names a vertex"));
  EXPECT_TRUE(refused(fit_under(with({-1, 0}), nullptr), "`unobserved`"));
  EXPECT_TRUE(refused(fit_under(with({1, 0}), nullptr), "has an edge cannot be `unobserved`"));
  EXPECT_TRUE(refused(fit_under(with({0, 3}), "multigraph"), "were not observed"));
  EXPECT_TRUE(refused(fit_under(with({0, 3}), nullptr, IGRAPH_SBM_DC), "were not observed"));
  TableCall call(with({0, 3}));
  const IntMatrix wide({0, 2, 3}, 3);
  call.options.unobserved = wide;
  EXPECT_TRUE(refused(call.search(0, fit_), "`unobserved`"));
}

TEST_F(CapiEdgeModels, CorrelationsTakePpOnAllPairs) {
  TableCall call(correlated_camps(12));
  call.options.correlations = true;
  EXPECT_EQ(audited(call), "ties+dense");
  EXPECT_EQ(igraph_sbm_fit_model(fit_), IGRAPH_SBM_PP);
  EXPECT_EQ(membership_of(fit_), (Ids{0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1}));
}

TEST_F(CapiEdgeModels, BadCorrelationsAreRefused) {
  EXPECT_TRUE(refused(fit_correlations({2, true, {{0, 1, 0.5}}}), "need an undirected graph"));
  EXPECT_TRUE(refused(fit_correlations({2, false, {{0, 1, 0.5}}, 1}), "one number on each edge"));
  EXPECT_TRUE(refused(fit_correlations({2, false, {{0, 1, 1.5}}}), "between -1 and 1"));
  EXPECT_TRUE(refused(fit_correlations({2, false, {{0, 1, IGRAPH_NAN}}}), "between -1 and 1"));
  EXPECT_TRUE(refused(fit_correlations({2, false, {{1, 1, 0.5}}}), "leave out the diagonal"));
}

TEST_F(CapiEdgeModels, FitsCompareOnlyIfTheyDescribeTheSameThings) {
  const auto compare = [&](const Table& table, const char* first, const char* second) {
    ensure_success(fit_under(table, first));
    FitHandle other;
    ensure_success(igraph_sbm_fit_copy(fit_, other.out()));
    ensure_success(fit_under(table, second));
    return igraph_sbm_compare(fit_, other, nullptr);
  };
  const Table arcs = circling_ties(12, random_);
  for (const char* other : {"ties", "mutual", "dense", "mutual+dense"})
    EXPECT_EQ(compare(arcs, "multigraph", other), IGRAPH_SUCCESS) << other;
  const Table counted = rewritten(arcs, [&](TableRow row) {
    return Rows{{row.from, row.to, 1.0 + random_.below(4)}};
  });
  EXPECT_EQ(compare(counted, "multigraph", "counts"), IGRAPH_SUCCESS);
  EXPECT_EQ(compare(counted, "ties", "dense"), IGRAPH_SUCCESS);
  EXPECT_TRUE(refused(compare(counted, "counts", "ties"), "Give both one `edge_model`"));
  EXPECT_TRUE(refused(compare(counted, "ties", "mutual"), "Give both one `edge_model`"));
}

TEST_F(CapiEdgeModels, TellsWhenAFitCountsWeightsThatAreValues) {
  const auto suit_values = [&](const Table& table, const char* edge_model) {
    ensure_success(fit_under(table, edge_model, IGRAPH_SBM_DC));
    igraph_bool_t result = false;
    ensure_success(igraph_sbm_fit_weights_suit_values(fit_, &result));
    return result;
  };
  Table one_double = noise();
  const Table triples = rewritten(one_double, [](TableRow row) {
    return Rows{{row.from, row.to, 3}};
  });
  EXPECT_FALSE(suit_values(one_double, "multigraph"));
  one_double.rows[0].weight = 2;
  EXPECT_TRUE(suit_values(triples, "multigraph"));
  EXPECT_TRUE(suit_values(triples, "counts"));
  EXPECT_FALSE(suit_values(triples, "auto"));
  Table events{30};
  events.rows = events.slots();
  for (TableRow& row : events.rows) row.weight = 0;
  for (int event = 0; event < 300; ++event) ++events.rows[random_.below(events.rows.size())].weight;
  events = rewritten(events, [](TableRow row) { return Rows(row.weight > 0 ? 1 : 0, row); });
  EXPECT_FALSE(suit_values(events, "multigraph"));
  EXPECT_FALSE(suit_values(one_double, "multigraph"));
}

TEST_F(CapiEdgeModels, AStartGivesItsEdgeModelUnlessTheCallNamesOne) {
  TableCall call(noise());
  FitHandle start;
  call.options.edge_model = "multigraph";
  ensure_success(call.search(0, start));
  call.options.start = start;
  call.options.edge_model = nullptr;
  EXPECT_EQ(audited(call), "multigraph");
  call.options.edge_model = "auto";
  EXPECT_EQ(audited(call), "ties");
}

// Two modes, of which the first has 8 vertices, with weights that follow the vertices' sizes.
Table gapped_modes() {
  Table table{20, false, {}, 0, 0, {{0, 8}, {3, 19}}, Labels(20, 1)};
  std::fill_n(table.sides.begin(), 8, 0);
  for (const TableRow& row : table.slots()) {
    const int unevenness = (row.from * row.to) % 11;
    if (unevenness != 7)
      table.rows.push_back({row.from, row.to, 3 * row.from + 2 * row.to + unevenness + 0.5});
  }
  return table;
}

TEST_F(CapiEdgeModels, AChainOfFormat5StillOpens) {
  const TableCall call(gapped_modes());
  const File file(std::fopen(IGRAPHSBM_TEST_DATA "/capi/chain-format-5.bin", "rb"), std::fclose);
  McmcHandle mcmc;
  ASSERT_EQ(igraph_sbm_mcmc_load(file.get(), mcmc.out()), IGRAPH_SUCCESS) << message.data();
  // The trace is as it was saved, and the audit scores each state afresh.
  ASSERT_EQ(trace_of(mcmc).size(), 3U);
  audit_chains(call.graph, call.weights, mcmc);
  ensure_success(igraph_sbm_mcmc_run(mcmc, 0, 3, 1));
  audit_chains(call.graph, call.weights, mcmc);
  ensure_success(igraph_sbm_mcmc_best(mcmc, fit_.out()));
  EXPECT_STREQ(igraph_sbm_fit_edge_model(fit_), "ties+dense+strengths");
  EXPECT_EQ(unobserved_ends(fit_), call.unobserved.values());
  EXPECT_EQ(FittedValues::sides_of(fit_), call.sides.values());
}

TEST_F(CapiEdgeModels, DataOfNothingButLoopsAreFitted) {
  TableCall call({5, false, {{1, 1, 2.5}, {2, 2, 1, 1}}, 2});
  call.options.edge_model = "loops";
  call.options.min_groups = 4;
  call.options.effort = IGRAPH_SBM_EFFORT_DEFAULT;
  EXPECT_EQ(audited(call), "ties+loops");
}

TEST_F(CapiEdgeModels, WeightsOfZeroAndOneLeaveTheLayersIndependent) {
  EXPECT_EQ(audited(TableCall({3, false, {{0, 1}, {0, 2, 0}, {1, 2, 1, 1}}, 2}), IGRAPH_SBM_DCL),
            "ties");
}

TEST_F(CapiEdgeModels, AFullMatrixIsDrawnWithTheRepeatsThatAllItsTiesHave) {
  const Table doubled = rewritten(dense_camps(), [](TableRow row) { return Rows(2, row); });
  ensure_success(fit_under(doubled, "dense"));
  const Igraph drawn;
  ensure_success(igraph_sbm_simulate_values(drawn, fit_, nullptr, nullptr, nullptr, nullptr));
  EXPECT_EQ(igraph_ecount(drawn), doubled.rows.size());
  EXPECT_TRUE(refused(igraph_sbm_fit_missing_edges(fit_, 0, nullptr, nullptr, nullptr), "`top`"));
}

TEST_F(CapiEdgeModels, NumbersThatTheStepsDropAreCheckedToo) {
  EXPECT_TRUE(refused(fit_under({2, false, {{0, 1}, {1, 1, 1e300}}}, "counts+loops"),
                      "`weights` add up", IGRAPH_EOVERFLOW));
  const IntVector shares({IGRAPH_SBM_FAMILY_LOGITNORMAL});
  const auto fit_shares = [&](const Rows& rows) {
    TableCall call({3, false, rows});
    call.options.edge_model = "loops";
    call.options.families = shares;
    return call.search(0, fit_);
  };
  EXPECT_TRUE(refused(fit_shares({{0, 1, 0}, {1, 2, 0.5}, {2, 2, 7}}), "has 7 for edge 2"));
  EXPECT_TRUE(refused(fit_shares({{0, 1, 0.7}, {0, 1, 0.7}}), "repeats add up"));
}

}  // namespace
}  // namespace igraphsbm::test
