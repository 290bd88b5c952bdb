// A fit's check, its main groups and its pieces.
#include <algorithm>
#include <string>

#include "support/capi_test.h"
#include "support/given_fits.h"
#include "support/table_call.h"

namespace igraphsbm::test {
namespace {

// Three rings of 40 vertices, in tiles of eight. The level above has every third tile in a group.
class CapiReading : public CapiTest {
 protected:
  CapiReading() {
    const IntLists parents({{0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2}});
    ensure_success(igraph_sbm_score_model(graph_, nullptr, IntVector(runs(8)), nullptr, parents,
                                          IGRAPH_SBM_NDC, nullptr, fit_.out()));
  }

  static Ids runs(Vertex size) { return TableCall::whole(runs_of(size, 120)); }

  igraph_error_t check() { return igraph_sbm_fit_check(fit_, &options_, nullptr, table_, nullptr); }
  igraph_error_t find_main(igraph_integer_t groups = IGRAPH_SBM_UNSET) {
    return igraph_sbm_fit_main_groups(fit_, groups, &options_, nullptr, main_.out());
  }

  const Igraph graph_{120, TableCall::ends_in(tied_rings(3, 40).rows)};
  igraph_sbm_options_t options_ = default_options();
  FitHandle fit_;
  FitHandle main_;
  const RealMatrix table_;
};

TEST_F(CapiReading, TheCheckHasARowForEachStatistic) {
  const IntVector statistics;
  igraph_bool_t passes = true;
  ASSERT_EQ(igraph_sbm_fit_check(fit_, nullptr, statistics, table_, &passes), IGRAPH_SUCCESS);
  EXPECT_FALSE(passes);
  EXPECT_EQ(statistics.values(),
            (Ids{IGRAPH_SBM_TRANSITIVITY, IGRAPH_SBM_FOUR_CYCLES, IGRAPH_SBM_DEGREE_CORRELATION,
                 IGRAPH_SBM_MEAN_DISTANCE, IGRAPH_SBM_DEGREE_SPREAD}));
  ASSERT_EQ(igraph_matrix_ncol(table_), 4);
  const auto cell = [&](int column) { return MATRIX(*table_.get(), 0, column); };
  igraph_real_t transitivity = 0;
  igraph_transitivity_undirected(graph_, &transitivity, IGRAPH_TRANSITIVITY_ZERO);
  EXPECT_DOUBLE_EQ(cell(0), transitivity);
  EXPECT_NEAR(cell(3), (cell(0) - cell(1)) / cell(2), 1e-9);
}

TEST_F(CapiReading, TheMainGroupsAndTheirReasonOutliveTheFit) {
  const char* reason = nullptr;
  ASSERT_EQ(igraph_sbm_fit_main_groups(fit_, IGRAPH_SBM_UNSET, nullptr, &reason, main_.out()),
            IGRAPH_SUCCESS);
  fit_.out();
  EXPECT_EQ(membership_of(main_), runs(40));
  audit_found(graph_, nullptr, main_);
  main_.out();
  EXPECT_NE(std::string(reason).find("merged"), std::string::npos);
}

TEST_F(CapiReading, PiecesAreOfTheLevelThatIsAskedFor) {
  const IntLists pieces;
  const IntVector groups;
  const IntVector bins({7});
  ASSERT_EQ(igraph_sbm_fit_pieces(fit_, 0, pieces, groups, bins), IGRAPH_SUCCESS);
  EXPECT_EQ(groups.values(), TableCall::whole(identity_labels(15)));
  EXPECT_EQ(pieces.values().at(1), (Ids{8, 9, 10, 11, 12, 13, 14, 15}));
  EXPECT_EQ(bins.values(), Ids());
  ASSERT_EQ(igraph_sbm_fit_pieces(fit_, 1, nullptr, groups, bins), IGRAPH_SUCCESS);
  EXPECT_EQ(groups.values().back(), 2);
  EXPECT_EQ(bins.values(), (Ids{0, 1, 2}));
}

TEST_F(CapiReading, EveryOutputMayBeNullButTheMainFit) {
  EXPECT_EQ(igraph_sbm_fit_check(fit_, nullptr, nullptr, nullptr, nullptr), IGRAPH_SUCCESS);
  EXPECT_EQ(igraph_sbm_fit_pieces(fit_, 0, nullptr, nullptr, nullptr), IGRAPH_SUCCESS);
  EXPECT_TRUE(
      refused(igraph_sbm_fit_main_groups(fit_, 2, nullptr, nullptr, nullptr), "`main_fit`"));
}

TEST_F(CapiReading, BadArgumentsAreRefused) {
  EXPECT_TRUE(refused(igraph_sbm_fit_check(nullptr, nullptr, nullptr, nullptr, nullptr), "`fit`"));
  EXPECT_TRUE(refused(igraph_sbm_fit_pieces(nullptr, 0, nullptr, nullptr, nullptr), "`fit`"));
  EXPECT_TRUE(
      refused(igraph_sbm_fit_main_groups(nullptr, 2, nullptr, nullptr, main_.out()), "`fit`"));
  for (const igraph_integer_t level : Ids{-1, 2, IGRAPH_INTEGER_MAX})
    EXPECT_TRUE(refused(igraph_sbm_fit_pieces(fit_, level, nullptr, nullptr, nullptr), "`level`"));
  for (const igraph_integer_t groups : Ids{0, -2, 16, IGRAPH_INTEGER_MAX, IGRAPH_INTEGER_MIN}) {
    EXPECT_TRUE(refused(find_main(groups), "`groups` must be from 1 to 15"));
    EXPECT_EQ(main_, nullptr);
  }
}

TEST_F(CapiReading, BadOptionsAreRefused) {
  for (const double seconds : Reals{-1, IGRAPH_NAN}) {
    options_.time_limit = seconds;
    EXPECT_TRUE(refused(find_main(), "`time_limit`"));
  }
  options_ = default_options();
  for (const igraph_integer_t threads : Ids{0, -1}) {
    options_.threads = threads;
    EXPECT_TRUE(refused(check(), "`threads`"));
    EXPECT_TRUE(refused(find_main(), "`threads`"));
  }
}

TEST_F(CapiReading, NeitherThreadsNorTheSeedChangeAResult) {
  const auto results = [&] {
    ensure_success(check());
    ensure_success(find_main());
    return std::pair(table_.columns(), membership_of(main_));
  };
  const auto first = results();
  seed(2);
  options_.threads = 3;
  EXPECT_EQ(results(), first);

  const igraph_real_t next = igraph_rng_get_unif01(igraph_rng_default());
  seed(2);
  EXPECT_EQ(igraph_rng_get_unif01(igraph_rng_default()), next) << "igraph's numbers were drawn";
}

bool is_always_requested() { return true; }

TEST_F(CapiReading, CanBeInterrupted) {
  igraph_set_interruption_handler(interruption_handler<is_always_requested>);
  EXPECT_EQ(check(), IGRAPH_INTERRUPTED);
  EXPECT_EQ(find_main(), IGRAPH_INTERRUPTED);
  EXPECT_EQ(find_main(2), IGRAPH_INTERRUPTED);
  EXPECT_EQ(main_, nullptr);
  EXPECT_EQ(errors, 0);
}

TEST_F(CapiReading, ProgressRisesFromNothingToAll) {
  static Reals percents;
  igraph_set_progress_handler([](const char* /*task*/, igraph_real_t percent, void* /*data*/) {
    percents.push_back(percent);
    return IGRAPH_SUCCESS;
  });
  for (const bool checks : {true, false}) {
    percents.clear();
    ASSERT_EQ(checks ? check() : find_main(), IGRAPH_SUCCESS);
    ASSERT_GE(percents.size(), 2U);
    EXPECT_EQ(percents.front(), 0);
    EXPECT_EQ(percents.back(), 100);
    EXPECT_TRUE(std::is_sorted(percents.begin(), percents.end()));
  }
}

}  // namespace
}  // namespace igraphsbm::test
