// Selections: how they are opened, resumed and ranked.
#include "infer/selecting.h"

#include <gtest/gtest.h>

#include <cmath>
#include <memory>
#include <vector>

#include "infer/sampling.h"
#include "support/data.h"
#include "support/planted.h"
#include "support/queued_workers.h"

namespace igraphsbm::test {
namespace {

// Two dense groups, whose inner edges have higher values.
class Selecting : public ::testing::Test {
 protected:
  Selecting() {
    Random random(1);
    std::vector<double> values;
    for (const Edge& edge : planted_.network.edges()) {
      const bool is_inside = planted_.groups[edge.from] == planted_.groups[edge.to];
      values.push_back(random.uniform() + (is_inside ? 1 : 0));
    }
    data_.add({Role::kValues, values, "`values`", Family::kNormal});
  }

  Fit scored(Model model, const Labels& groups) const {
    return score(data_, request_for(model), {groups, {}, {}});
  }

  static Row compared(double log_prior = 0) { return {0, {}, {}, {}, log_prior, false}; }

  Selection resumed(const Selection& earlier, const std::vector<Model>& models = {}) const {
    SelectionRequest request;
    request.earlier = &earlier;
    request.models.models = models;
    return select_models(data_, request);
  }

  const Planted planted_ = plant(2, 12, {{0, 0, 50}, {1, 1, 50}, {0, 1, 12}}, false, 1);
  Data data_ = data_of(planted_.network);
};

TEST_F(Selecting, WorkersGiveTheRowsAndChainsOfThreads) {
  SelectionRequest request;
  request.search.threads = 3;
  request.search.restarts = 2;
  const Host elsewhere{{}, std::make_shared<QueuedWorkers>()};
  const Selection here = select_models(data_, request);
  const Selection there = select_models(data_, request, elsewhere);
  ASSERT_EQ(here.rows.size(), there.rows.size());
  for (std::size_t i = 0; i < here.rows.size(); ++i) {
    EXPECT_EQ(here.rows[i].fit.labelling.membership, there.rows[i].fit.labelling.membership);
    EXPECT_EQ(here.rows[i].fit.restart_lengths, there.rows[i].fit.restart_lengths);
    EXPECT_EQ(here.rows[i].record.trail, there.rows[i].record.trail);
  }
  const Chains all = start_chains({here.fit(0)}, 4, {});
  const auto last_trace = [&](const Host& host) {
    return run_chains(all.coding->network(), all.options, all.chains, {0, 9, 2}, host)[3].lengths;
  };
  EXPECT_EQ(last_trace(elsewhere), last_trace({}));
}

TEST_F(Selecting, ARaceKeepsEveryRowAndItsPrior) {
  Selection earlier;
  earlier.add(scored(Model::kDc, planted_.groups), compared());
  earlier.add(scored(Model::kNdc, planted_.groups), compared());
  earlier.add(scored(Model::kDc, Labels(24, 0)), compared(200));
  EXPECT_EQ(places(earlier.rows)[0].is_settled, std::nullopt);
  const Selection later = resumed(earlier);
  ASSERT_EQ(later.rows.size(), 3U);
  const Row& winner = later.rows[places(later.rows)[0].row];
  EXPECT_EQ(winner.origin, 2U);
  EXPECT_LE(winner.length(), earlier.rows[0].length());
  EXPECT_THROW(resumed(earlier, {Model::kPp}), std::invalid_argument);
}

// Groups at random lose to a fit that ignores the values. Those that the race finds do not.
TEST_F(Selecting, WhetherGroupsRestOnTheFamilyIsJudgedForTheFinalOnes) {
  Labels random_groups = planted_.groups;
  Random(1).shuffle(random_groups);
  Fit poor = scored(Model::kDc, random_groups);
  poor.result.blind_length = fit(data_, request_for(Model::kDc)).result.blind_length;
  ASSERT_TRUE(poor.rests_on_family());
  Selection earlier;
  earlier.add(poor, compared());
  const Fit mended = resumed(earlier).fit(0);
  EXPECT_EQ(purity(mended.labelling().membership, planted_.groups), 1);
  EXPECT_FALSE(mended.rests_on_family());

  earlier.rows[0].fit = scored(Model::kDc, random_groups).result;
  earlier.rows[0].fit.timed_out = true;
  EXPECT_TRUE(std::isfinite(resumed(earlier).rows[0].fit.blind_length));
}

TEST_F(Selecting, ACollapsedFitRanksAfterItsPlainEqualWhateverTheRounding) {
  const FitResult plain = scored(Model::kDc, planted_.groups).result;
  FitResult collapsed = plain;
  collapsed.model = Model::kDco;
  collapsed.terms.likelihood -= 1e-9;
  const std::vector<Place> ranked = places({{0, {}, collapsed, {}}, {0, {}, plain, {}}});
  EXPECT_EQ(ranked[0].row, 1U);
  EXPECT_EQ(ranked[1].log10_odds, 0);
  EXPECT_TRUE(ranked[1].is_copy);
}

}  // namespace
}  // namespace igraphsbm::test
