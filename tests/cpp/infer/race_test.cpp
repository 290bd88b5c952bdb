// The race between the rows of a selection, and its judgement of them.
#include "infer/race/race.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

#include "infer/selecting.h"
#include "model/description_length.h"
#include "search/plan.h"
#include "support/cases.h"
#include "support/data.h"
#include "support/queued_workers.h"

namespace igraphsbm::test {
namespace {

constexpr double kNone = std::numeric_limits<double>::infinity();

TEST(Record, AGapIsSettledOnceItIsWiderThanTheRecentGain) {
  const Record gaining{{1060, 1040, 1020, 1000}, {}, 16};
  EXPECT_FALSE(is_settled(gaining, 1000, 50, false));
  EXPECT_TRUE(is_settled(gaining, 1000, 70, false));
  Record rested = gaining;
  rested.trail.resize(16, 1000);
  EXPECT_TRUE(is_settled(rested, 1000, 1, false));
}

TEST(Record, TwoRestartsThatAgreeProveLittleAndNoneProveNothing) {
  EXPECT_FALSE(is_settled({{1000, 1000}, {}, 16}, 1000, 3, false));
  EXPECT_FALSE(is_settled({{}, {}, 16}, 1000, 1e6, false));
}

TEST(Record, ACollapsedTwinIsSettledOnlyIfOverlapWasClearlyBehind) {
  const auto with_lags = [](std::vector<double> lags) {
    return is_settled({{1002, 1000, 1000, 1000}, std::move(lags), 16}, 1000, 0, true);
  };
  EXPECT_TRUE(with_lags({kNone, kNone}));
  EXPECT_TRUE(with_lags({6, kNone}));
  EXPECT_FALSE(with_lags({}));
  EXPECT_FALSE(with_lags({kNone}));
  EXPECT_FALSE(with_lags({2, kNone}));
  EXPECT_FALSE(with_lags({5, 9}));
}

TEST(Turns, MeltASmallGraphsOwnStateInEveryOtherOne) {
  const Network football = read_case("football-ten-groups").network;
  const auto turn = [](const Network& network, int earlier, bool is_foreign) {
    return annealing_for(network, Model::kNdco, Effort::kDefault, earlier, is_foreign);
  };
  EXPECT_EQ(turn(football, 2, false).origin, Origin::kOwn);
  EXPECT_EQ(turn(football, 3, false).origin, Origin::kToMelt);
  EXPECT_GT(turn(football, 3, false).rounds, turn(football, 2, false).rounds);
  EXPECT_EQ(turn(football, 3, true).origin, Origin::kForeign);
  EXPECT_EQ(turn({200'000, false, {}}, 3, false).origin, Origin::kOwn);
}

Row row_of(const Network& network, Labelling labelling, Model model) {
  FitResult fit = scored_fit(network, std::move(labelling), {plain_form(model), Encoding::kExact});
  fit.model = model;
  fit.restart_lengths = {fit.terms.total()};
  return {0, {}, std::move(fit), {}};
}

TEST(Standings, HurriedOverlapMayGainAsMuchAgain) {
  const Case football = read_case("football-ten-groups");
  const Network& network = football.network;
  Labelling light = football.labelling;
  for (std::size_t h = 0; h < network.half_edge_count(); ++h)
    light.edge_labels.push_back(light.membership[network.vertex_of(h)]);
  light.edge_labels[0] = (light.edge_labels[0] + 1) % label_count(light.membership);
  const std::vector<Row> rows{
      row_of(network, {Labels(network.vertex_count()), {}, {}}, Model::kNdc),
      row_of(network, canonical(network, light), Model::kNdco)};
  const Networks networks{&network};
  const double gain = rows[0].length() - rows[1].length();
  EXPECT_EQ(Standings(networks, rows, Effort::kDefault)[1].record.first_doubt, gain);
  EXPECT_LT(Standings(networks, rows, Effort::kThorough)[1].record.first_doubt, gain / 2);
}

class RaceTest : public ::testing::Test {
 protected:
  // Races the rows as if on other machines, and keeps the turns.
  std::vector<Row> watched(const Network& network, std::vector<Row> rows) {
    return race_rows({&network}, std::move(rows), options_, {{}, workers_});
  }

  template <class Which>
  std::ptrdiff_t turns_of(Model model, const Which& which) const {
    return std::count_if(workers_->turns.begin(), workers_->turns.end(),
                         [&](const Turn& turn) { return turn.model == model && which(turn); });
  }

  SearchOptions options_;
  std::shared_ptr<QueuedWorkers> workers_ = std::make_shared<QueuedWorkers>();
};

TEST_F(RaceTest, AModelThatIsClearlyBehindGetsNoMoreSearch) {
  const Case football = read_case("football-ten-groups");
  const std::vector<Row> rows =
      watched(football.network, {row_of(football.network, football.labelling, Model::kNdc),
                                 row_of(football.network, football.labelling, Model::kDc)});
  EXPECT_TRUE(rows[1].is_settled_against(rows[0]));
  EXPECT_EQ(rows[0].fit.restart_lengths.size(), 2);
  EXPECT_EQ(turns_of(Model::kDc, [](const Turn& /*turn*/) { return true; }), 0);
  EXPECT_GT(turns_of(Model::kNdc, [](const Turn& turn) { return turn.start.has_value(); }), 1);
}

TEST_F(RaceTest, ARivalStartsFromTheLeadersStateAndCanOvertakeIt) {
  const Case football = read_case("football-ten-groups");
  const Labelling one_group{Labels(football.network.vertex_count()), {}, {}};
  std::vector<Row> rows{row_of(football.network, one_group, Model::kNdc),
                        row_of(football.network, football.labelling, Model::kDc)};
  // Its one restart was cut short, so nothing rules it out.
  rows[0].fit.timed_out = true;
  options_.restarts = 1;
  rows = watched(football.network, std::move(rows));
  EXPECT_GT(turns_of(Model::kNdc, [](const Turn& turn) { return turn.is_foreign; }), 0);
  EXPECT_NEAR(rows[0].length(), 1733.53, 0.01);
  EXPECT_EQ(rows[0].fit.restart_lengths, std::vector<double>{rows[0].length()});
}

TEST_F(RaceTest, TheResultIsTheSameOnAnyThreadsOrElsewhere) {
  const Case lesmis = read_case("lesmis-overlap");
  const Network& network = lesmis.network;
  const Labelling halves = [&] {
    Labels labels(network.vertex_count());
    std::fill_n(labels.begin(), labels.size() / 2, 1);
    return canonical(network, {labels, {}, {}});
  }();
  const std::vector<Row> first{row_of(network, halves, Model::kNdc),
                               row_of(network, halves, Model::kNdco)};
  const std::vector<Row> elsewhere = watched(network, first);
  options_.threads = 3;
  const std::vector<Row> here = race_rows({&network}, first, options_);
  for (std::size_t i = 0; i < first.size(); ++i) {
    const Labelling& labelling = here[i].fit.labelling;
    EXPECT_EQ(labelling.membership, elsewhere[i].fit.labelling.membership);
    EXPECT_EQ(labelling.edge_labels, elsewhere[i].fit.labelling.edge_labels);
    EXPECT_EQ(here[i].record.trail, elsewhere[i].record.trail);
    EXPECT_NEAR(description_length(network, labelling, {Model::kNdc, Encoding::kExact}).total(),
                here[i].length(), 1e-9);
  }
  EXPECT_TRUE(here[1].has_overlap());
}

TEST_F(RaceTest, RowsThatTheTimeLimitCutsShortAreNotSettled) {
  const Network network = read_case("football-ten-groups").network;
  options_.time_limit = 0;
  SelectionRequest request{request_for(Model::kNdc, options_), {}, nullptr};
  request.models.models.push_back(Model::kDc);
  const std::vector<Row> rows = select_models(data_of(network), request).rows;
  const Field order = ranking(rows);
  EXPECT_TRUE(rows[order[1]].fit.timed_out);
  EXPECT_FALSE(rows[order[1]].is_settled_against(rows[order[0]]));
}

}  // namespace
}  // namespace igraphsbm::test
