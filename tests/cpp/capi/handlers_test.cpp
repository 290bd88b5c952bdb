#include <algorithm>
#include <thread>

#include "support/capi_test.h"

namespace igraphsbm::test {
namespace {

class CapiHandlers : public CapiTest {
 protected:
  CapiHandlers() {
    percents.clear();
    caller = std::this_thread::get_id();
    options_.threads = 2;
  }

  static igraph_error_t record_progress(const char* /*task*/, igraph_real_t percent,
                                        void* /*data*/) {
    EXPECT_EQ(std::this_thread::get_id(), caller);
    percents.push_back(percent);
    return IGRAPH_SUCCESS;
  }

  igraph_error_t fit_karate() {
    return igraph_sbm_fit(karate_, nullptr, IGRAPH_SBM_ALL_MODELS, &options_, fit_.out());
  }

  static inline Reals percents;
  static inline std::thread::id caller;
  const Igraph karate_{"Zachary"};
  igraph_sbm_options_t options_ = default_options();
  FitHandle fit_;
};

TEST_F(CapiHandlers, ProgressRisesFromNothingToAllOnTheCallingThread) {
  igraph_set_progress_handler(record_progress);
  ASSERT_EQ(fit_karate(), IGRAPH_SUCCESS);
  ASSERT_GE(percents.size(), 3U);
  EXPECT_EQ(percents.front(), 0);
  EXPECT_EQ(percents.back(), 100);
  EXPECT_TRUE(std::is_sorted(percents.begin(), percents.end()));
}

TEST_F(CapiHandlers, AProgressHandlerCanStopTheSearch) {
  igraph_set_progress_handler([](const char* task, igraph_real_t percent, void* data) {
    record_progress(task, percent, data);
    return percents.size() < 2 ? IGRAPH_SUCCESS : IGRAPH_INTERRUPTED;
  });
  EXPECT_EQ(fit_karate(), IGRAPH_INTERRUPTED);
  EXPECT_EQ(percents.size(), 2U);
  EXPECT_EQ(fit_, nullptr);
}

// libigraph 1.0 passes on the handler's own code, and 0.10 takes any for an interruption.
TEST_F(CapiHandlers, AProgressHandlersErrorHasTheCodeThatIgraphGivesIt) {
  igraph_set_progress_handler([](const char*, igraph_real_t, void*) { return IGRAPH_EFILE; });
  const igraph_error_t expected = igraph_progress("", 0, nullptr);
  EXPECT_EQ(fit_karate(), expected);
  EXPECT_EQ(errors, expected == IGRAPH_INTERRUPTED ? 0 : 1);
}

bool always() { return true; }

TEST_F(CapiHandlers, AnInterruptionSkipsTheErrorHandlerAndKeepsItsOwn) {
  igraph_interruption_handler_t* const handler = interruption_handler<always>;
  igraph_set_interruption_handler(handler);
  EXPECT_EQ(fit_karate(), IGRAPH_INTERRUPTED);
  EXPECT_EQ(errors, 0);
  EXPECT_EQ(igraph_set_interruption_handler(nullptr), handler);
  EXPECT_EQ(fit_karate(), IGRAPH_SUCCESS);
}

TEST_F(CapiHandlers, TheInputsAreNeverChanged) {
  const Ids ends = karate_.ends();
  const RealVector weights(Reals(78, 2));
  ASSERT_EQ(igraph_community_sbm(karate_, weights, 1, nullptr, nullptr), IGRAPH_SUCCESS);
  EXPECT_EQ(karate_.ends(), ends);
  EXPECT_EQ(weights.values(), Reals(78, 2));
}

}  // namespace
}  // namespace igraphsbm::test
