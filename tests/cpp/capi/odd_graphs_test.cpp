// Graphs at the edges of what a graph can be, through every function and model.
#include <numeric>
#include <ostream>
#include <tuple>

#include "support/audit_chains.h"
#include "support/audit_predictions.h"
#include "support/audit_reading.h"
#include "support/capi_test.h"

namespace igraphsbm::test {
namespace {

struct OddGraph {
  const char* name;
  igraph_integer_t vertices;
  Ids (*ends)();
  double weight = 1;
};

void PrintTo(const OddGraph& odd, std::ostream* out) { *out << odd.name; }

template <igraph_integer_t... ids>
Ids listed() {
  return {ids...};
}

template <igraph_integer_t vertices>
Ids star_ends() {
  Ids ends;
  for (igraph_integer_t leaf = 1; leaf < vertices; ++leaf) ends.insert(ends.end(), {0, leaf});
  return ends;
}

const std::vector<OddGraph> odd_graphs{
    {"NoVertices", 0, listed<>},
    {"OneVertex", 1, listed<>},
    {"OneLoop", 1, listed<0, 0>},
    {"TwoVertices", 2, listed<>},
    {"OneEdge", 2, listed<1, 0>},
    {"NoEdges", 50, listed<>},
    {"OnlyLoops", 4, listed<0, 0, 0, 0, 1, 1, 2, 2, 3, 3>},
    {"OnlyParallelEdges", 2, listed<0, 1, 0, 1, 1, 0, 0, 1>},
    {"Complete", 30, [] { return clique_ends(1, 30); }},
    {"BillionfoldEdges", 8, [] { return clique_ends(2, 4); }, 1e9},
    {"BillionfoldLoops", 3, listed<0, 0, 0, 1, 1, 1, 1, 1>, 1e9},
    {"MostlyIsolated", 3000, [] { return clique_ends(2, 5); }},
    {"ThousandsOfComponents", 4000, [] { return clique_ends(2000, 2); }},
    {"Star", 2000, star_ends<2000>},
};
const OddGraph huge_star{"HugeStar", 100'000, star_ends<100'000>};

class CapiOddGraph : public CapiTest,
                     public ::testing::WithParamInterface<std::tuple<OddGraph, bool>> {
 protected:
  CapiOddGraph() {
    if (odd_.vertices > 1000) options_.effort = IGRAPH_SBM_EFFORT_FAST;
    options_.restarts = 1;
    // So each encoding meets every graph.
    options_.encoding = directed_ ? IGRAPH_SBM_ENCODING_PEIXOTO2015 : IGRAPH_SBM_ENCODING_EXACT;
  }

  SelectionHandle select(const igraph_vector_int_t* counts) {
    const bool has_pp = options_.encoding == IGRAPH_SBM_ENCODING_EXACT;
    SelectionHandle selection;
    ensure_success(igraph_sbm_select(graph_, weights_,
                                     IGRAPH_SBM_ALL_MODELS | (has_pp ? IGRAPH_SBM_PP : 0), counts,
                                     &options_, selection.out()));
    igraph_integer_t dense = 0;
    for (igraph_integer_t rank = 0; rank < igraph_sbm_selection_size(selection); ++rank) {
      const igraph_sbm_fit_t* const fit = igraph_sbm_selection_fit(selection, rank);
      audit_found(graph_, weights_, fit);
      dense += takes(fit, "dense") ? 1 : 0;
    }
    EXPECT_EQ(igraph_sbm_selection_size(selection) - dense, has_pp ? 5 : 4);
    EXPECT_TRUE(dense == 0 || (has_pp && dense == 2)) << dense;
    return selection;
  }

  FitHandle one_group(bool degree_corrected, const char* edge_model = nullptr) {
    igraph_sbm_options_t options = options_;
    options.edge_model = edge_model;
    FitHandle fit;
    ensure_success(igraph_sbm_fit_hierarchy(graph_, weights_, IntVector(Ids(odd_.vertices, 0)),
                                            nullptr, degree_corrected, &options, fit.out()));
    return fit;
  }

  FitHandle alternating_communities(const char* edge_model = nullptr) {
    const igraph_sbm_options_t options = options_under(edge_model);
    Ids membership(odd_.vertices);
    for (igraph_integer_t v = 0; v < odd_.vertices; ++v) membership[v] = v % 2;
    FitHandle fit;
    ensure_success(igraph_sbm_score_model(graph_, weights_, IntVector(membership), nullptr, nullptr,
                                          IGRAPH_SBM_PP, &options, fit.out()));
    return fit;
  }

  void expect_simulated_unless_too_large(const igraph_sbm_fit_t* fit) {
    const Igraph drawn;
    const igraph_error_t code =
        igraph_sbm_simulate_values(drawn, fit, nullptr, nullptr, nullptr, nullptr);
    if (odd_.weight > 1 && counts_weights(fit)) {
      EXPECT_TRUE(refused(code, "limit", IGRAPH_EOVERFLOW));
      return;
    }
    ASSERT_EQ(code, IGRAPH_SUCCESS);
    EXPECT_EQ(igraph_vcount(drawn), odd_.vertices);
    if (is_of_paper(fit)) {
      EXPECT_EQ(igraph_ecount(drawn), igraph_ecount(graph_));
    }
    audit_simulation(graph_, weights_, fit);
  }

  void expect_no_worse_than_one_group() {
    const SelectionHandle selection = select(nullptr);
    for (igraph_integer_t rank = 0; rank < igraph_sbm_selection_size(selection); ++rank) {
      const igraph_sbm_fit_t* fit = igraph_sbm_selection_fit(selection, rank);
      igraph_real_t odds = -1;
      const FittedValues same(fit);
      FitHandle single;
      ensure_success(igraph_sbm_score_model(graph_, weights_, IntVector(Ids(odd_.vertices, 0)),
                                            nullptr, nullptr, igraph_sbm_fit_model(fit),
                                            &same.options, single.out()));
      ensure_success(igraph_sbm_compare(fit, single, &odds));
      EXPECT_GE(odds, -1e-3) << igraph_sbm_model_name(igraph_sbm_fit_model(fit));
    }
  }

  const OddGraph odd_ = std::get<0>(GetParam());
  const bool directed_ = std::get<1>(GetParam());
  const Igraph graph_{odd_.vertices, odd_.ends(), directed_};
  const RealVector weights_{Reals(igraph_ecount(graph_), odd_.weight)};
  igraph_sbm_options_t options_ = default_options();
};

TEST_P(CapiOddGraph, EveryModelIsNoWorseThanOneGroup) {
  expect_no_worse_than_one_group();
  if (odd_.vertices > 1000) return;
  options_.encoding = directed_ ? IGRAPH_SBM_ENCODING_EXACT : IGRAPH_SBM_ENCODING_PEIXOTO2015;
  expect_no_worse_than_one_group();
}

TEST_P(CapiOddGraph, TakesAGivenNumberOfGroups) {
  const igraph_integer_t groups = std::clamp<igraph_integer_t>(odd_.vertices, 1, 2);
  const SelectionHandle selection = select(IntVector({groups}));
  for (igraph_integer_t rank = 0; rank < igraph_sbm_selection_size(selection); ++rank) {
    EXPECT_EQ(igraph_sbm_fit_group_count(igraph_sbm_selection_fit(selection, rank), 0),
              std::min(groups, odd_.vertices));
  }
}

TEST_P(CapiOddGraph, TakesACover) {
  Ids everyone(odd_.vertices);
  std::iota(everyone.begin(), everyone.end(), 0);
  const Ids half(everyone.begin(), everyone.begin() + (odd_.vertices + 1) / 2);
  FitHandle fit;
  ASSERT_EQ(igraph_sbm_fit_cover(graph_, weights_, IntLists({everyone, half}), directed_, &options_,
                                 fit.out()),
            IGRAPH_SUCCESS)
      << message.data();
  EXPECT_LE(igraph_sbm_fit_group_count(fit, 0), 2);
  audit(graph_, weights_, fit);
}

TEST_P(CapiOddGraph, IsSampledAndPredicted) {
  // That of DC is never dense, and so suits every general model.
  const FitHandle general = one_group(true);
  const FitHandle communities = alternating_communities();
  igraph_sbm_mcmc_options_t options = default_mcmc_options();
  for (const igraph_sbm_model_t model :
       {IGRAPH_SBM_NDC, IGRAPH_SBM_DC, IGRAPH_SBM_NDCO, IGRAPH_SBM_DCO, IGRAPH_SBM_PP}) {
    options.model = model;
    McmcHandle mcmc;
    ensure_success(igraph_sbm_mcmc_create(model == IGRAPH_SBM_PP ? communities : general, &options,
                                          mcmc.out()));
    ensure_success(igraph_sbm_mcmc_run(mcmc, 0, odd_.vertices > 1000 ? 1 : 20, 1));
    audit_chains(graph_, weights_, mcmc);
    const RealVector rates;
    EXPECT_EQ(igraph_sbm_mcmc_missing_edges(mcmc, 3, nullptr, rates, nullptr), IGRAPH_SUCCESS);
    EXPECT_TRUE(std::isfinite(sum_of(rates.values())));
  }
}

TEST_P(CapiOddGraph, IsSimulatedUnlessItsEdgesPassTheLimit) {
  for (const char* edge_model : {"auto", "multigraph"}) {
    expect_simulated_unless_too_large(one_group(directed_, edge_model));
    expect_simulated_unless_too_large(alternating_communities(edge_model));
  }
}

TEST_P(CapiOddGraph, HasACheckMainGroupsAndPieces) {
  audit_reading(graph_, weights_, alternating_communities());
  if (odd_.vertices > 1000) return;
  audit_reading(graph_, weights_, one_group(false, "multigraph"));
  Ids alone(odd_.vertices);
  std::iota(alone.begin(), alone.end(), 0);
  FitHandle fit;
  ensure_success(igraph_sbm_score_model(graph_, weights_, IntVector(alone), nullptr, nullptr,
                                        IGRAPH_SBM_DC, &options_, fit.out()));
  audit_reading(graph_, weights_, fit);
}

std::string name_of(const ::testing::TestParamInfo<CapiOddGraph::ParamType>& test) {
  return std::get<0>(test.param).name + std::string(std::get<1>(test.param) ? "Directed" : "");
}

INSTANTIATE_TEST_SUITE_P(Small, CapiOddGraph,
                         ::testing::Combine(::testing::ValuesIn(odd_graphs), ::testing::Bool()),
                         name_of);
INSTANTIATE_TEST_SUITE_P(Large, CapiOddGraph, ::testing::Values(std::tuple(huge_star, false)),
                         name_of);

}  // namespace
}  // namespace igraphsbm::test
