// What the options of a plain search promise.
#include <gtest/gtest.h>

#include <algorithm>

#include "infer/restarts.h"
#include "model/description_length.h"
#include "search/refine.h"
#include "search/starts/starts.h"
#include "support/data.h"
#include "support/planted.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

class PlainOptions : public testing::Test {
 protected:
  PlainOptions() { options_.effort = Effort::kFast; }

  FitResult fit(const Monitor& monitor = {}) const {
    return fit_models(planted_.network, {Model::kDc}, options_, {monitor})[0];
  }
  Group groups_found() const { return label_count(fit().labelling.membership); }

  Planted planted_ = plant_ring(12, 25, 14, 1);
  SearchOptions options_;
};

TEST_F(PlainOptions, TheNumberOfGroupsStaysWithinItsBounds) {
  for (const Group count : {1, 5, 40, 300}) {
    options_.groups = {count, count};
    EXPECT_EQ(groups_found(), count);
  }
  options_.groups = {3, 7};
  EXPECT_EQ(groups_found(), 7);
  options_.groups = {3, 30};
  EXPECT_EQ(groups_found(), 12);
}

TEST_F(PlainOptions, TypesNeverShareAGroup) {
  Random random(1);
  options_.types = random_labels(planted_.groups.size(), 3, random);
  options_.effort = Effort::kDefault;
  for (const GroupRange groups : {GroupRange{}, GroupRange{3, 3}, GroupRange{4, 4}}) {
    options_.groups = groups;
    const Labels found = fit().labelling.membership;
    EXPECT_EQ(purity(found, options_.types), 1);
    EXPECT_TRUE(groups.contains(label_count(found)));
  }
}

TEST_F(PlainOptions, AFlatFitHasNoLevelsEvenIfItsStartHas) {
  options_.start = fit().labelling;
  ASSERT_FALSE(options_.start->parents.empty());
  options_.nested = false;
  EXPECT_TRUE(fit().labelling.parents.empty());
  options_.start.reset();
  EXPECT_TRUE(fit().labelling.parents.empty());
}

TEST_F(PlainOptions, AStartIsNeverMadeLonger) {
  options_.effort = Effort::kDefault;
  const FitResult first = fit();
  options_.start = first.labelling;
  options_.effort = Effort::kFast;
  EXPECT_LE(fit().terms.total(), first.terms.total() + 1e-9);
}

TEST_F(PlainOptions, ThreadsDoNotChangeALargeFit) {
  planted_ = plant_ring(90, 25, 9, 2);
  options_.effort = Effort::kDefault;
  const FitResult alone = fit();
  options_.threads = 3;
  const FitResult shared = fit();
  EXPECT_EQ(shared.labelling.membership, alone.labelling.membership);
  EXPECT_EQ(shared.labelling.parents, alone.labelling.parents);
}

TEST_F(PlainOptions, RestartsCanRunOneToACall) {
  options_.groups = {30, 30};
  options_.restarts = 3;
  options_.threads = 2;
  const FitResult together = fit();
  ASSERT_EQ(together.restart_lengths.size(), 3U);
  EXPECT_NE(together.restart_lengths[0], together.restart_lengths[1]);
  EXPECT_EQ(together.terms.total(),
            *std::min_element(together.restart_lengths.begin(), together.restart_lengths.end()));
  options_.restarts = 1;
  for (options_.first_restart = 0; options_.first_restart < 3; ++options_.first_restart) {
    EXPECT_EQ(fit().terms.total(), together.restart_lengths[options_.first_restart]);
  }
}

TEST_F(PlainOptions, WithNoTimeTheFitStillKeepsItsBounds) {
  options_.time_limit = 0;
  options_.groups = {6, 8};
  const FitResult hurried = fit();
  EXPECT_TRUE(hurried.timed_out);
  EXPECT_TRUE(options_.groups.contains(label_count(hurried.labelling.membership)));
}

// The build is said to have taken so long that the real clock does not matter.
TEST(TimeLimit, AWaitingModelStopsTheSearchEarlier) {
  constexpr double kBuild = 1e6;
  Control control({}, (tuning::kFinishPerBuild + tuning::kLateFitPerBuild / 2) * kBuild);
  SearchContext context = SearchContext::of({}, 0, control, Team::solo());
  context.set_aside_finish(-kBuild);
  EXPECT_FALSE(context.should_stop());
  context.waiting_models = 1;
  context.set_aside_finish(-kBuild);
  EXPECT_TRUE(context.should_stop());
}

TEST(TimeLimit, AScanSetsAsideTimeForEachOfItsFits) {
  constexpr double kBuild = 1e6;
  Control control({}, (tuning::kFinishPerBuild + 10 * tuning::kLateFitPerBuild) * kBuild);
  SearchContext context = SearchContext::of({}, 0, control, Team::solo());
  context.set_aside_finish(-kBuild, 10);
  EXPECT_FALSE(context.should_stop());
  context.set_aside_finish(-kBuild, 12);
  EXPECT_TRUE(context.should_stop());
}

TEST_F(PlainOptions, WithNoTimeAScanStillGivesEachCount) {
  Random random(1);
  options_.time_limit = 0;
  options_.types = random_labels(planted_.groups.size(), 2, random);
  const std::vector<Model> models{Model::kNdc, Model::kDc, Model::kDco, Model::kPp};
  const Labels counts{40, 2, 300, 7};
  for (const bool has_start : {false, true}) {
    if (has_start) options_.start = {intersection(planted_.groups, options_.types), {}, {}};
    const std::vector<FitResult> fits = fit_models(planted_.network, models, options_, {}, counts);
    ASSERT_EQ(fits.size(), models.size() * counts.size());
    for (std::size_t i = 0; i < fits.size(); ++i) {
      const Labelling& found = fits[i].labelling;
      EXPECT_TRUE(fits[i].timed_out);
      EXPECT_EQ(fits[i].model, models[i / counts.size()]);
      EXPECT_EQ(label_count(found.membership), counts[i % counts.size()]);
      EXPECT_EQ(purity(found.membership, options_.types), 1);
      EXPECT_EQ(fits[i].terms.total(),
                description_length(planted_.network, found, {fits[i].model}).total());
    }
  }
}

TEST_F(PlainOptions, AMonitorCanInterrupt) {
  options_.restarts = 4;
  for (const int threads : {1, 2}) {
    options_.threads = threads;
    EXPECT_THROW(fit([](const Progress&) { return false; }), Interrupted);
  }
}

TEST_F(PlainOptions, AScanGivesEachCountInTheOrderAsked) {
  const Labels counts{14, 1, 12, 6, 12};
  const std::vector<FitResult> fits =
      fit_models(planted_.network, {Model::kDc}, options_, {}, counts);
  ASSERT_EQ(fits.size(), counts.size());
  for (std::size_t i = 0; i < counts.size(); ++i) {
    EXPECT_EQ(label_count(fits[i].labelling.membership), counts[i]);
    EXPECT_GE(fits[i].terms.total(), fits[2].terms.total());
  }
}

TEST_F(PlainOptions, AHierarchyIsFoundAboveGivenLabels) {
  const Labelling flat{planted_.groups, {}, {}};
  const FitResult nested =
      fit_hierarchy(data_of(planted_.network), request_for(Model::kDc, options_), flat).result;
  EXPECT_EQ(nested.labelling.membership, planted_.groups);
  EXPECT_LT(nested.terms.total(), description_length(planted_.network, flat, {}).total() - 10);
}

TEST(Refine, ReportsTheTrueLengthAfterEveryKindOfRound) {
  Control control;
  SearchContext context{Random(1), control, Team::solo(), Effort::kDefault, true, {}, 0};
  for (const Variant& variant : all_variants()) {
    const Network network = random_multigraph(60, 300, variant.directed, context.random, 40);
    const PlainProblem problem(network, variant.objective);
    Solution state = make_start(problem, StartKind::kAgglomeration, {}, context);
    for (const Rebuild rebuild : {Rebuild::kNone, Rebuild::kFromClusters, Rebuild::kOneMoreLevel,
                                  Rebuild::kByAgglomeration}) {
      state = refine(problem, state, {}, {1, rebuild}, context);
      const Labelling labelling{state.labels, {}, state.parents};
      EXPECT_NEAR(state.length, description_length(network, labelling, variant.objective).total(),
                  1e-7)
          << variant.name();
    }
  }
}

}  // namespace
}  // namespace igraphsbm::test
