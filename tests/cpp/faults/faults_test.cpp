// Allocations that fail and interruptions that arrive, at points all through every function.
#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstdlib>
#include <functional>
#include <ostream>
#include <thread>

#include "faults/allocator.h"
#include "support/audit_chains.h"
#include "support/capi_test.h"
#include "support/table_call.h"

namespace igraphsbm::test {
namespace {

// Data that take some steps of the edge models, and a fit of them.
struct Stepped : TableCall {
  Stepped(const Table& table, const char* edge_model, bool correlations = false)
      : TableCall(table) {
    options.correlations = correlations;
    options.edge_model = edge_model;
    ensure_success(search(IGRAPH_SBM_NDC, fit));
    ensure(std::string(igraph_sbm_fit_edge_model(fit)) == edge_model, "the data take each step");
    options.edge_model = nullptr;
  }

  FitHandle fit;
};

// The last vertex has only loops.
Table lasting_arcs() {
  Random random(1);
  return filled({7, true, {}, 3}, random, [](const TableRow& row) {
    return row.from == row.to || (row.from / 3 == row.to / 3) ? 0.9 : 0;
  });
}

Table gapped_matrix() {
  Random random(1);
  return sized_weights(filled_evenly({16, false, {}, 0, 0, {{0, 1}}}, 1, random), random);
}

Table labelled_counts() {
  Random random(1);
  Table table = labelled(filled_evenly({8}, 1, random), 28);
  for (TableRow& row : table.rows) row.weight = 4 + random.below(2);
  return table;
}

// The arguments and outputs of the calls, made before any trap is set.
struct Scene {
  Scene() {
    options.restarts = 1;
    threaded.restarts = 2;
    threaded.threads = 8;
    ensure_success(igraph_sbm_score_model(graph, nullptr, membership, labels, parents,
                                          IGRAPH_SBM_DC, &multigraph, fit.out()));
    ensure_success(igraph_sbm_score_model(graph, nullptr, membership, nullptr, nullptr,
                                          IGRAPH_SBM_PP, nullptr, communities.out()));
    ensure_success(
        igraph_sbm_select(graph, nullptr, IGRAPH_SBM_DC, nullptr, &restarted, selection.out()));
    restarted.start = fit;
    chains.model = IGRAPH_SBM_DCO;
    chains.chains = 2;
    ensure_success(igraph_sbm_mcmc_create(fit, &chains, mcmc.out()));
    ensure_success(igraph_sbm_mcmc_run(mcmc, 0, 2, 1));
    ensure_success(igraph_sbm_mcmc_save(mcmc, file.get()));

    ensure_success(igraph_sbm_score_model(cliques, nullptr, tiles, nullptr, nullptr, IGRAPH_SBM_NDC,
                                          &multigraph, tiled_fit.out()));

    layered.restarts = valued.restarts = 1;
    layered.layers = valued.layers = layers;
    valued.values = values;
    valued.families = families;
    ensure_success(igraph_sbm_score_model(graph, nullptr, membership, nullptr, parents,
                                          IGRAPH_SBM_DC, &valued, valued_fit.out()));
    ensure_success(igraph_sbm_score_model(graph, nullptr, membership, nullptr, parents,
                                          IGRAPH_SBM_DCL, &layered, layered_fit.out()));
    ensure_success(igraph_sbm_score_model(graph, RealVector(Reals(10, 3)), membership, nullptr,
                                          parents, IGRAPH_SBM_DC, &multigraph, weighted_fit.out()));
  }

  const Igraph graph{9, {0, 1, 0, 2, 1, 2, 2, 3, 3, 4, 3, 5, 4, 5, 5, 5, 6, 7, 6, 7}};
  const IntVector membership{{0, 0, 0, 1, 1, 1, 2, 2, 2}};
  const IntMatrix labels{{0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2}};
  const IntLists parents{{{0, 0, 1}}};
  const IntLists cover{{{0, 1, 2, 3}, {2, 3, 4, 5}}};
  const IntVector counts{{1, 4}};
  // Each tile takes half of two cliques, so the check fails and the main groups need searches.
  const Igraph cliques{16, clique_ends(4, 4)};
  const IntVector tiles{{0, 0, 1, 1, 0, 0, 1, 1, 2, 2, 3, 3, 2, 2, 3, 3}};
  // A column for each family.
  const IntVector families{{0, 1, 2, 3, 4, 5, 6, 7, 8}};
  const Reals shares{0.1, 0.2, 0.1, 0.5, 0.9, 0.8, 0.9, 0.7, 0.3, 0.3};
  const Reals tallies{0, 1, 0, 4, 9, 8, 9, 7, 2, 2};
  const RealMatrix values{
      {shares, tallies, shares, shares, shares, shares, shares, tallies, tallies}};
  const IntVector layers{{0, 0, 1, 1, 2, 2, 2, 0, 1, 2}};
  const igraph_sbm_options_t multigraph = options_under("multigraph");
  igraph_sbm_options_t valued = fast_options();
  igraph_sbm_options_t layered = fast_options();
  igraph_sbm_options_t options = default_options();
  igraph_sbm_options_t threaded = fast_options();
  igraph_sbm_options_t restarted = fast_options();
  igraph_sbm_mcmc_options_t chains = default_mcmc_options();
  FitHandle fit;
  FitHandle communities;
  FitHandle valued_fit;
  FitHandle layered_fit;
  FitHandle weighted_fit;
  FitHandle tiled_fit;
  const Stepped lasting{lasting_arcs(), "ties+lasting+mutual+loops+isolated"};
  const Stepped gapped{gapped_matrix(), "ties+dense+strengths"};
  const Stepped counted{labelled_counts(), "counts+labels"};
  const Stepped correlated{correlated_camps(8), "ties+dense", true};
  SelectionHandle selection;
  McmcHandle mcmc;
  const File file{std::tmpfile(), std::fclose};
  const File scratch{std::tmpfile(), std::fclose};
  RealMatrix real_matrix;
  IntVector ids;
  RealVector reals;
  IntMatrix matrix;
  IntLists lists;
};

struct Call {
  const char* name;
  igraph_error_t (*run)(const Scene&);
};

void PrintTo(const Call& call, std::ostream* out) { *out << call.name; }

igraph_error_t select_all(const Scene& s, const igraph_vector_int_t* counts,
                          const igraph_sbm_options_t& options) {
  return igraph_sbm_select(s.graph, nullptr, IGRAPH_SBM_ALL_MODELS, counts, &options,
                           SelectionHandle().out());
}

// Each step runs only if those before it worked.
template <class... Steps>
igraph_error_t in_turn(const Steps&... steps) {
  igraph_error_t code = IGRAPH_SUCCESS;
  static_cast<void>((((code = steps()) == IGRAPH_SUCCESS) && ...));
  return code;
}

igraph_error_t score_and_read(const Scene& s) {
  igraph_sbm_options_t options = default_options();
  options.encoding = IGRAPH_SBM_ENCODING_PEIXOTO2015;
  return in_turn(
      [&] {
        return igraph_sbm_score_model(s.graph, nullptr, s.membership, s.labels, s.parents,
                                      IGRAPH_SBM_DC, &options, FitHandle().out());
      },
      [&] { return igraph_sbm_fit_copy(s.fit, FitHandle().out()); },
      [&] { return igraph_sbm_fit_membership(s.fit, 1, s.ids); },
      [&] { return igraph_sbm_fit_edge_labels(s.fit, s.matrix); },
      [&] { return igraph_sbm_fit_parents(s.fit, s.lists); },
      [&] { return igraph_sbm_fit_mixtures(s.fit, s.matrix, s.reals); },
      [&] { return igraph_sbm_fit_block_matrix(s.fit, 1, s.matrix, s.reals); },
      [&] { return igraph_sbm_fit_merges(s.fit, s.matrix, s.ids); });
}

igraph_error_t read_merged(const Scene& s, const igraph_sbm_fit_t* fit) {
  return in_turn(
      [&] { return igraph_sbm_fit_main_groups(fit, 2, nullptr, nullptr, FitHandle().out()); },
      [&] { return igraph_sbm_fit_pieces(fit, 0, s.lists, s.ids, s.ids); },
      [&] { return igraph_sbm_fit_merges(fit, s.matrix, s.ids); });
}

igraph_error_t sample_on_threads(const Scene& s) {
  SelectionHandle selection;
  McmcHandle mcmc;
  return in_turn([&] { return igraph_sbm_mcmc_create(s.fit, &s.chains, mcmc.out()); },
                 [&] { return igraph_sbm_mcmc_run(mcmc, 2, 8, 2); });
}

igraph_error_t load_and_read(const Scene& s) {
  std::rewind(s.file.get());
  return in_turn(
      [&] { return igraph_sbm_mcmc_load(s.file.get(), McmcHandle().out()); },
      [&] { return igraph_sbm_mcmc_traces(s.mcmc, s.real_matrix, s.matrix); },
      [&] { return igraph_sbm_mcmc_moves(s.mcmc, s.reals, s.reals); },
      [&] { return igraph_sbm_mcmc_posterior(s.mcmc, s.ids, s.matrix, s.reals, s.reals); },
      [&] { return igraph_sbm_mcmc_best(s.mcmc, FitHandle().out()); },
      [&] { return igraph_sbm_mcmc_sample(s.mcmc, 3, s.ids, FitHandle().out()); });
}

igraph_error_t predict_edges(const Scene& s) {
  return in_turn(
      [&] {
        return igraph_sbm_fit_coefficients(s.fit, s.matrix, s.real_matrix, s.matrix, s.reals);
      },
      [&] { return igraph_sbm_fit_predict(s.fit, s.labels, s.reals, s.reals, s.reals); },
      [&] { return igraph_sbm_mcmc_missing_edges(s.mcmc, 3, s.matrix, s.reals, nullptr); });
}

igraph_error_t sample_communities(const Scene& s) {
  SelectionHandle selection;
  McmcHandle mcmc;
  return in_turn([&] { return igraph_sbm_mcmc_create(s.communities, nullptr, mcmc.out()); },
                 [&] { return igraph_sbm_mcmc_run(mcmc, 2, 8, 1); });
}

igraph_error_t use_communities(const Scene& s) {
  const igraph_sbm_fit_t* fit = s.communities;
  return in_turn(
      [&] {
        return igraph_sbm_score_model(s.graph, nullptr, s.membership, nullptr, nullptr,
                                      IGRAPH_SBM_PP, nullptr, FitHandle().out());
      },
      [&] { return igraph_sbm_fit_coefficients(fit, s.matrix, s.real_matrix, s.matrix, s.reals); },
      [&] { return igraph_sbm_fit_missing_edges(fit, 3, s.matrix, s.reals, nullptr); },
      [&] { return igraph_sbm_simulate_values(Igraph(), fit, s.ids, s.matrix, nullptr, nullptr); });
}

igraph_error_t read_values(const Scene& s) {
  const igraph_sbm_fit_t* fit = s.valued_fit;
  return in_turn(
      [&] { return igraph_sbm_fit_values(fit, s.real_matrix, s.ids, s.ids); },
      [&] { return igraph_sbm_fit_categories(fit, 1, s.reals); },
      [&] { return igraph_sbm_fit_block_values(fit, 1, 0, s.matrix, s.reals, s.reals, s.reals); },
      [&] { return igraph_sbm_fit_block_categories(fit, 0, 1, s.matrix, s.reals, s.reals); },
      [&] { return igraph_sbm_fit_expected_values(fit, 2, s.labels, s.real_matrix); },
      [&] { return igraph_sbm_compare(fit, fit, nullptr); },
      [&] { return igraph_sbm_fit_weights_suit_values(s.weighted_fit, nullptr); },
      [&] {
        return igraph_sbm_simulate_values(Igraph(), fit, s.ids, s.matrix, s.real_matrix, s.ids);
      });
}

igraph_error_t use_layers(const Scene& s) {
  const igraph_sbm_fit_t* fit = s.layered_fit;
  return in_turn(
      [&] { return igraph_sbm_fit_missing_edges(fit, 3, s.matrix, s.reals, nullptr); },
      [&] {
        return igraph_sbm_fit_expected_values(fit, IGRAPH_SBM_LAYERS, s.labels, s.real_matrix);
      },
      [&] { return igraph_sbm_simulate_values(Igraph(), fit, s.ids, s.matrix, nullptr, s.ids); });
}

igraph_error_t sample_and_reload(const Scene& s, const igraph_sbm_fit_t* start) {
  SelectionHandle selection;
  McmcHandle mcmc;
  const auto at_start = [&] {
    std::rewind(s.scratch.get());
    return s.scratch.get();
  };
  return in_turn([&] { return igraph_sbm_mcmc_create(start, nullptr, mcmc.out()); },
                 [&] { return igraph_sbm_mcmc_run(mcmc, 1, 2, 1); },
                 [&] { return igraph_sbm_mcmc_save(mcmc, at_start()); },
                 [&] { return igraph_sbm_mcmc_load(at_start(), mcmc.out()); });
}

template <const Stepped Scene::*member>
igraph_error_t choose_and_fit(const Scene& s) {
  FitHandle fit;
  return (s.*member).search(0, fit);
}

template <const Stepped Scene::*member>
igraph_error_t use_steps(const Scene& s) {
  const igraph_sbm_fit_t* fit = (s.*member).fit;
  const igraph_integer_t column = (s.*member).options.layers == nullptr ? 0 : IGRAPH_SBM_LAYERS;
  return in_turn(
      [&] { return igraph_sbm_fit_block_matrix(fit, 0, s.matrix, s.reals); },
      [&] { return igraph_sbm_fit_categories(fit, column, s.reals); },
      [&] { return igraph_sbm_fit_coefficients(fit, s.matrix, s.real_matrix, s.matrix, s.reals); },
      [&] { return igraph_sbm_fit_predict(fit, s.labels, s.reals, s.reals, s.reals); },
      [&] { return igraph_sbm_fit_missing_edges(fit, 3, s.matrix, s.reals, nullptr); },
      [&] { return igraph_sbm_fit_expected_values(fit, column, s.labels, s.real_matrix); },
      [&] {
        return igraph_sbm_simulate_values(Igraph(), fit, s.ids, s.matrix, s.real_matrix, s.ids);
      },
      [&] { return sample_and_reload(s, fit); });
}

const std::vector<Call> searches{
    {"ChooseForLastingArcs", choose_and_fit<&Scene::lasting>},
    {"ChooseForAGappedMatrix", choose_and_fit<&Scene::gapped>},
    {"ChooseForLabelledCounts", choose_and_fit<&Scene::counted>},
    {"ChooseForCorrelations", choose_and_fit<&Scene::correlated>},
    {"SelectWithValues",
     [](const Scene& s) {
       return igraph_sbm_select(s.graph, nullptr, IGRAPH_SBM_DC | IGRAPH_SBM_PP, nullptr, &s.valued,
                                SelectionHandle().out());
     }},
    {"SelectWithLayers",
     [](const Scene& s) {
       return igraph_sbm_select(s.graph, nullptr, IGRAPH_SBM_DCO | IGRAPH_SBM_DCL, nullptr,
                                &s.layered, SelectionHandle().out());
     }},
    {"SampleCommunities", sample_communities},
    {"SelectCommunities",
     [](const Scene& s) {
       return igraph_sbm_select(s.graph, nullptr, IGRAPH_SBM_PP, s.counts, &s.threaded,
                                SelectionHandle().out());
     }},
    {"SampleOnThreads", sample_on_threads},
    {"Community",
     [](const Scene& s) { return igraph_community_sbm(s.graph, nullptr, 1, s.ids, nullptr); }},
    {"Select", [](const Scene& s) { return select_all(s, nullptr, s.options); }},
    {"ResumeASelection",
     [](const Scene& s) {
       return igraph_sbm_selection_resume(s.selection, &s.threaded, SelectionHandle().out());
     }},
    {"SelectOnThreads", [](const Scene& s) { return select_all(s, nullptr, s.threaded); }},
    {"SelectFromAStart", [](const Scene& s) { return select_all(s, s.counts, s.restarted); }},
    {"CheckOnThreads",
     [](const Scene& s) {
       return igraph_sbm_fit_check(s.tiled_fit, &s.threaded, s.ids, s.real_matrix, nullptr);
     }},
    {"MainGroups",
     [](const Scene& s) {
       return igraph_sbm_fit_main_groups(s.tiled_fit, IGRAPH_SBM_UNSET, nullptr, nullptr,
                                         FitHandle().out());
     }},
    {"Hierarchy",
     [](const Scene& s) {
       return igraph_sbm_fit_hierarchy(s.graph, nullptr, s.membership, s.labels, true, &s.threaded,
                                       FitHandle().out());
     }},
    {"Cover",
     [](const Scene& s) {
       return igraph_sbm_fit_cover(s.graph, nullptr, s.cover, true, &s.options, FitHandle().out());
     }},
};

const std::vector<Call> short_calls{
    {"ScoreAndRead", score_and_read},
    {"MergeOverlap", [](const Scene& s) { return read_merged(s, s.fit); }},
    {"MergeValues", [](const Scene& s) { return read_merged(s, s.valued_fit); }},
    {"CheckAGappedMatrix",
     [](const Scene& s) {
       return igraph_sbm_fit_check(s.gapped.fit, nullptr, s.ids, s.real_matrix, nullptr);
     }},
    {"LoadAndRead", load_and_read},
    {"Predict", predict_edges},
    {"UseCommunities", use_communities},
    {"ReadValues", read_values},
    {"UseLayers", use_layers},
    {"UseLastingArcs", use_steps<&Scene::lasting>},
    {"UseAGappedMatrix", use_steps<&Scene::gapped>},
    {"UseLabelledCounts", use_steps<&Scene::counted>},
    {"UseCorrelations", use_steps<&Scene::correlated>},
    {"SampleValues", [](const Scene& s) { return sample_and_reload(s, s.valued_fit); }},
    {"SampleLayers", [](const Scene& s) { return sample_and_reload(s, s.layered_fit); }},
    {"Simulate",
     [](const Scene& s) {
       return igraph_sbm_simulate_values(Igraph(), s.fit, s.ids, s.matrix, nullptr, nullptr);
     }},
    {"Generate",
     [](const Scene& s) {
       return igraph_sbm_generate_assortative(Igraph(), 9, 20, 3, 0.8, 0.3, true, s.ids, s.matrix);
     }},
};

class Faults : public CapiTest, public ::testing::WithParamInterface<Call> {
 protected:
  // The first run also fills the tables that live as long as the process.
  Faults() {
    run_with_trap(-1, nullptr);
    run_with_trap(-1, nullptr);
    allocations_ = AllocationTrap::allocations();
  }

  igraph_error_t run_with_trap(std::int64_t index, bool (*happen)()) {
    seed(1);
    const AllocationTrap trap(index, happen);
    return GetParam().run(scene_);
  }

  void expect_clean_failure(std::int64_t index) {
    const std::int64_t blocks = live_blocks();
    const igraph_error_t code = run_with_trap(index, [] { return false; });
    ASSERT_EQ(live_blocks(), blocks) << "leak after allocation " << index;
    // std::stable_sort does without its buffer, and threads vary in how much they allocate.
    if (code == IGRAPH_SUCCESS) return;
    ++failures_;
    ASSERT_TRUE(refused(code, "Not enough memory", IGRAPH_ENOMEM)) << "allocation " << index;
  }

  const Scene scene_;
  std::int64_t allocations_ = 0;
  std::int64_t failures_ = 0;
};

// Trying every allocation takes time quadratic in their number, so by default the middle of a long
// call is sampled. IGRAPHSBM_EVERY_ALLOCATION=1 tries them all.
TEST_P(Faults, AFailedAllocationGivesEnomemAndLeaksNothing) {
  constexpr std::int64_t kSamples = 100;
  const bool all = std::getenv("IGRAPHSBM_EVERY_ALLOCATION") != nullptr;  // NOLINT(*-mt-unsafe)
  const std::int64_t stride = all ? 1 : 1 + allocations_ / kSamples;
  std::int64_t tried = 0;
  for (std::int64_t i = 0; i < allocations_ && !HasFailure(); ++i) {
    if (i % stride != 0 && std::min(i, allocations_ - i) > kSamples / 2) continue;
    expect_clean_failure(i);
    ++tried;
  }
  RecordProperty("allocations", static_cast<int>(allocations_));
  EXPECT_GT(failures_, tried * 3 / 4);
  EXPECT_EQ(run_with_trap(-1, nullptr), IGRAPH_SUCCESS);
}

std::atomic<bool> interrupt_requested{false};
bool is_interrupted() { return interrupt_requested; }

// The handlers are served by the clock, so the pause makes the next checkpoint see the request.
bool request_interrupt() {
  interrupt_requested = true;
  std::this_thread::sleep_for(std::chrono::milliseconds(55));
  return true;
}

using Interruptions = Faults;

TEST_P(Interruptions, HaveTheirOwnCodeAndLeakNothing) {
  constexpr std::int64_t kPoints = 8;
  igraph_set_interruption_handler(interruption_handler<is_interrupted>);
  for (std::int64_t point = 0; point < kPoints; ++point) {
    interrupt_requested = false;
    const std::int64_t blocks = live_blocks();
    const igraph_error_t code = run_with_trap(allocations_ * point / kPoints, request_interrupt);
    ASSERT_EQ(live_blocks(), blocks);
    ASSERT_EQ(code, IGRAPH_INTERRUPTED);
  }
  EXPECT_EQ(errors, 0);
}

INSTANTIATE_TEST_SUITE_P(Searches, Faults, ::testing::ValuesIn(searches),
                         ::testing::PrintToStringParamName());
INSTANTIATE_TEST_SUITE_P(ShortCalls, Faults, ::testing::ValuesIn(short_calls),
                         ::testing::PrintToStringParamName());
INSTANTIATE_TEST_SUITE_P(Searches, Interruptions, ::testing::ValuesIn(searches),
                         ::testing::PrintToStringParamName());

using FaultsInIgraph = CapiTest;

TEST_F(FaultsInIgraph, TheCallersCleanupsRunOnlyOnceTheCallHasUnwound) {
  const Scene scene;
  static std::int64_t blocks_at_cleanup = -1;
  const std::int64_t blocks = live_blocks();
  IGRAPH_FINALLY_REAL([](void*) { blocks_at_cleanup = live_blocks(); }, nullptr);
  igraph_error_t code = IGRAPH_SUCCESS;
  {
    // The membership is copied, and then the output is resized.
    const AllocationTrap trap(1, [] { return false; });
    code = igraph_sbm_fit_membership(scene.fit, 0, scene.ids);
  }
  EXPECT_EQ(blocks_at_cleanup, blocks);
  EXPECT_TRUE(refused(code, "Not enough memory", IGRAPH_ENOMEM));
}

}  // namespace
}  // namespace igraphsbm::test
