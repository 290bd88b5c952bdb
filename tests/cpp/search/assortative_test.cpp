// What the search for PP finds, and the limits that it keeps to.
#include <gtest/gtest.h>

#include <algorithm>
#include <limits>

#include "infer/restarts.h"
#include "model/description_length.h"
#include "support/cases.h"
#include "support/partitions.h"
#include "support/planted.h"
#include "support/random_states.h"
#include "support/tables.h"

namespace igraphsbm::test {
namespace {

FitResult fit_pp(const Network& network, const SearchOptions& options = {}) {
  return fit_models(network, {Model::kPp}, options)[0];
}

Group groups_of(const FitResult& fit) { return label_count(fit.labelling.membership); }

double length_of(const Network& network, const Labels& labels) {
  return description_length(network, {labels, {}, {}}, {Model::kPp}).total();
}

// Whether each group has at least the inner edges that chance gives it.
bool is_dense(const Network& network, const Labels& labels) {
  std::vector<std::array<Count, 3>> groups(label_count(labels));
  for (const auto& [from, to, weight] : network.edges()) {
    groups[labels[from]][0] += weight;
    groups[labels[to]][1] += weight;
    if (labels[from] == labels[to]) groups[labels[from]][2] += weight;
  }
  return std::all_of(groups.begin(), groups.end(), [&](const std::array<Count, 3>& group) {
    const auto [out, in, inner] = group;
    return 4 * inner * network.total_weight() >=
           (network.directed() ? 4 * out * in : (out + in) * (out + in));
  });
}

TEST(Assortative, FindsTheOptimumThatEnumerationFinds) {
  constexpr Vertex kVertices = 7;
  Random random(1);
  int with_groups = 0;
  for (int round = 0; round < 40; ++round) {
    const Network network = random_multigraph(kVertices, 12, round % 2 == 1, random, 3 + 2 * round);
    SearchOptions options;
    if (round % 5 == 3) options.groups = {2, 2};
    if (round % 5 == 4) options.types = {0, 0, 0, 0, 5, 5, 0};
    double best = std::numeric_limits<double>::infinity();
    for_each_partition(kVertices, [&](const Labels& labels) {
      if (!is_dense(network, labels) || !options.groups.contains(label_count(labels))) return;
      if (!mixes_types(network, {labels, {}, {}}, options.types))
        best = std::min(best, length_of(network, labels));
    });
    if (std::isinf(best)) continue;
    const FitResult fit = fit_pp(network, options);
    EXPECT_NEAR(fit.terms.total(), best, 1e-8) << "round " << round;
    with_groups += groups_of(fit) > 1 ? 1 : 0;
  }
  EXPECT_GE(with_groups, 20);
}

// Edges are as likely everywhere, and strong within the even and the odd vertices or else between.
TEST(Assortative, AGroupHoldsTheWeightThatChanceGivesIt) {
  Random random(1);
  for (int round = 0; round < 8; ++round) {
    const bool is_strong_inside = round % 2 == 0;
    Table table = filled_evenly({30, round % 4 > 1}, 0.5, random);
    std::vector<Edge> counted;
    for (TableRow& row : table.rows) {
      row.weight = 1 + random.below(4) + ((row.from % 2 == row.to % 2) == is_strong_inside ? 8 : 0);
      counted.push_back({row.from, row.to, static_cast<Count>(row.weight)});
    }
    const FitResult fit = fit_pp(table.coded(round < 4 ? "ties" : "dense")->network());
    EXPECT_TRUE(is_dense({30, table.directed, counted}, fit.labelling.membership)) << round;
    if (!is_strong_inside) continue;
    for (Vertex v = 0; v < 30; ++v) EXPECT_EQ(fit.labelling.membership[v], v % 2) << round;
  }
}

TEST(Assortative, FindsTheTwelveConferencesOfFootball) {
  const FitResult fit = fit_pp(read_case("football-ten-groups").network);
  EXPECT_EQ(groups_of(fit), 12);
  EXPECT_LT(fit.terms.total(), 1682);
}

// Small ones nucleate, and large ones are found by the spectrum.
TEST(Assortative, FindsFaintCommunitiesOfAnySize) {
  for (const Planted& planted :
       {plant_mixed(60, 30, 20, 0.7, 1), plant_mixed(8, 700, 14, 0.6, 2)}) {
    const FitResult fit = fit_pp(planted.network);
    EXPECT_EQ(groups_of(fit), label_count(planted.groups));
    EXPECT_GT(purity(fit.labelling.membership, planted.groups), 0.8);
    EXPECT_LE(fit.terms.total(), length_of(planted.network, planted.groups));
  }
}

TEST(Assortative, FindsOneGroupInNoiseAndInTwoSides) {
  for (const bool directed : {false, true}) {
    EXPECT_EQ(groups_of(fit_pp(plant(1, 600, {{0, 0, 2400}}, directed, 1).network)), 1);
    EXPECT_EQ(groups_of(fit_pp(random_with_hubs(600, 2400, directed, 2))), 1);
    EXPECT_EQ(groups_of(fit_pp(plant(2, 300, {{0, 1, 1500}, {1, 0, 1500}}, directed, 3).network)),
              1);
  }
}

TEST(Assortative, KeepsToTheBoundsWithDenseGroups) {
  const Network network = plant_ring(6, 20, 10, 1).network;
  const std::vector<Group> counts{1, 2, 4, 6, 9, 15};
  const std::vector<FitResult> scan = fit_models(network, {Model::kPp}, {}, {}, counts);
  for (std::size_t i = 0; i < counts.size(); ++i) {
    EXPECT_EQ(groups_of(scan[i]), counts[i]);
    EXPECT_TRUE(is_dense(network, scan[i].labelling.membership)) << counts[i] << " groups";
    EXPECT_GE(scan[i].terms.total(), scan[3].terms.total());
  }
}

TEST(Assortative, BoundsThatAllowNoDenseGroupsPrevail) {
  const Planted sides = plant(2, 40, {{0, 1, 300}}, false, 1);
  SearchOptions options;
  options.types = sides.groups;
  EXPECT_EQ(fit_pp(sides.network, options).labelling.membership, compacted(sides.groups));
  options.groups = {80, 80};
  EXPECT_EQ(groups_of(fit_pp(sides.network, options)), 80);
}

TEST(Assortative, RefinesAStartAndNeverLengthensIt) {
  const Planted planted = plant_ring(8, 25, 10, 2);
  SearchOptions options;
  options.start = Labelling{compose(planted.groups, {0, 0, 1, 2, 3, 4, 5, 5}), {}, {}};
  EXPECT_LE(fit_pp(planted.network, options).terms.total(),
            length_of(planted.network, planted.groups) + 1e-8);
  options.time_limit = 0;
  EXPECT_LE(fit_pp(planted.network, options).terms.total(),
            length_of(planted.network, options.start->membership) + 1e-8);
}

TEST(Assortative, KeepsToTheBoundsWhenOutOfTime) {
  SearchOptions options;
  options.groups = {3, 3};
  options.time_limit = 0;
  const FitResult fit = fit_pp(plant_ring(8, 25, 10, 2).network, options);
  EXPECT_TRUE(fit.timed_out);
  EXPECT_EQ(groups_of(fit), 3);
}

TEST(Assortative, ThreadsChangeNothing) {
  const Network network = plant_mixed(20, 60, 16, 0.6, 3).network;
  SearchOptions options;
  options.effort = Effort::kFast;
  options.restarts = 2;
  const FitResult alone = fit_pp(network, options);
  options.threads = 4;
  const FitResult shared = fit_pp(network, options);
  EXPECT_EQ(shared.labelling.membership, alone.labelling.membership);
  EXPECT_EQ(shared.restart_lengths, alone.restart_lengths);
}

}  // namespace
}  // namespace igraphsbm::test
