#include "analyse/end_table.h"

#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <map>
#include <ostream>

#include "support/given_fits.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

constexpr Vertex kTableVertices = 25;
constexpr Group kTableGroups = 6;

Group table_group(Vertex v) { return v % kTableGroups; }

struct TableForm {
  const char* name;
  const char* edge_model;
  Table empty;
  // Whether what the edges carry must sort them into kinds.
  bool has_kinds = false;
  bool has_weights = false;
};

void PrintTo(const TableForm& form, std::ostream* out) { *out << form.name; }

Table two_modes(bool directed) {
  Table table{kTableVertices, directed};
  for (Vertex v = 0; v < table.vertices; ++v) table.sides.push_back(v % 2);
  return table;
}

// It has loops, and its last vertex is isolated. What the edges carry follows the groups.
Fit random_table_fit(const TableForm& form, Random& random) {
  Table table = filled(form.empty, random, [](const TableRow& row) {
    if (std::max(row.from, row.to) == kTableVertices - 1) return 0.0;
    const Group step = (table_group(row.to) + 5 * table_group(row.from)) % kTableGroups;
    return (step + row.layer) % 2 == 0 ? 0.9 : step == 1 ? 0.7 : 0.15;
  });
  for (TableRow& row : table.rows) {
    const Group sum = table_group(row.from) + table_group(row.to);
    row.label = random.chance(0.9) ? sum % 3 : random.below(3);
    if (form.has_weights) row.weight = 1 + 3 * sum + random.below(4);
  }
  Labels groups(table.vertices);
  for (Vertex v = 0; v < table.vertices; ++v) groups[v] = table_group(v);
  return given_fit(table.data(), {groups, {}, {}}, form.edge_model);
}

// From the shares of a random end's side, group, kind and far group.
Information information_by_formula(const Outline& outline, const Labels& membership) {
  using Shares = std::map<std::array<int, 4>, double>;
  const Network& network = outline.network();
  const double ends = 2 * static_cast<double>(network.total_weight());
  Shares joint;
  for (std::size_t h = 0; h < network.half_edge_count(); ++h) {
    const Vertex own = network.vertex_of(h);
    const Vertex far = network.vertex_of(h ^ 1U);
    int side = network.directed() || outline.is_two_mode() ? static_cast<int>(h % 2) : 0;
    if (!network.directed() && outline.is_two_mode() && own != far) side = outline.types()[own];
    joint[{side, membership[own], outline.kind_of(h), membership[far]}] +=
        static_cast<double>(network.weight_of(h)) / ends;
  }
  Information sums;
  for (const auto& [cell, share] : joint) {
    // The share of the ends that agree with this cell in its side, and in the fields named.
    const auto like = [&, &cell = cell](std::initializer_list<int> fields) {
      double sum = 0;
      for (const auto& [other, other_share] : joint) {
        bool agrees = other[0] == cell[0];
        for (const int field : fields) agrees = agrees && other.at(field) == cell.at(field);
        sum += agrees ? other_share : 0;
      }
      return sum;
    };
    sums.entropy -= share * std::log(like({3}) / like({}));
    sums.told += share * std::log(share / like({1, 2}) / (like({3}) / like({})));
    sums.utility += share * (share / like({1}) - like({2, 3}) / like({}));
  }
  return sums;
}

void expect_information(const Information& found, const Information& expected) {
  EXPECT_NEAR(found.entropy, expected.entropy, 1e-9);
  EXPECT_NEAR(found.told, expected.told, 1e-9);
  EXPECT_NEAR(found.utility, expected.utility, 1e-9);
}

class EndTables : public ::testing::TestWithParam<TableForm> {
 protected:
  // With groups drawn by lot, of which some may be empty.
  template <class Check>
  void for_random_groups(const Check& check) {
    Random random(1);
    for (int round = 0; round < 6; ++round) {
      const Outline outline(random_table_fit(GetParam(), random));
      ASSERT_EQ(outline.kind_count() > 1, GetParam().has_kinds);
      const Labels& own = outline.groups().membership;
      check(outline, round == 0 ? own : random_labels(own.size(), round + 1, random), random);
    }
  }
};

TEST_P(EndTables, InformationFollowsTheFormulas) {
  for_random_groups([](const Outline& outline, const Labels& groups, Random& /*random*/) {
    expect_information(EndTable(outline, {groups, {}, {}}).information(),
                       information_by_formula(outline, groups));
  });
}

TEST_P(EndTables, AMergedTableIsThatOfTheMergedGroups) {
  for_random_groups([](const Outline& outline, const Labels& groups, Random& random) {
    const Labels coarser = random_labels(label_count(groups), 3, random);
    expect_information(EndTable(outline, {groups, {}, {}}).merged(coarser).information(),
                       information_by_formula(outline, compose(groups, coarser)));
  });
}

TEST_P(EndTables, ALossIsTheDifferenceOfTwoTables) {
  for_random_groups([](const Outline& outline, const Labels& groups, Random& /*random*/) {
    // Group 0 is empty.
    Labels from_one = groups;
    for (Group& r : from_one) ++r;
    const EndTable table(outline, {from_one, {}, {}});
    const Information before = table.information();
    EndTable::Losses losses(table);
    for (Group r = 0; r < table.group_count(); ++r) {
      losses.focus_on(r);
      for (Group s = 0; s < table.group_count(); ++s) {
        if (s == r) continue;
        Labels coarser = identity_labels(table.group_count());
        coarser[r] = s;
        const Information after = table.merged(coarser).information();
        expect_information(losses.with(s),
                           {before.entropy - after.entropy, before.told - after.told,
                            before.utility - after.utility});
      }
    }
  });
}

const std::vector<TableForm> table_forms{
    {"Undirected", "multigraph", {kTableVertices}},
    {"Directed", "multigraph", {kTableVertices, true}},
    {"TwoModes", "multigraph", two_modes(false)},
    {"DirectedTwoModes", "multigraph", two_modes(true)},
    {"Counted", "counts", {kTableVertices}, false, true},
    {"DirectedCounts", "counts", {kTableVertices, true}, false, true},
    {"Valued", "ties", {kTableVertices}, true, true},
    {"ValuedTwoModes", "ties", two_modes(false), true, true},
    {"Labelled", "multigraph", {kTableVertices, true, {}, 0, 3}, true},
    {"Layered", "multigraph", {kTableVertices, false, {}, 2}, true},
    {"Mutual", "ties+mutual+loops+isolated", {kTableVertices, true}, true},
};

INSTANTIATE_TEST_SUITE_P(Forms, EndTables, ::testing::ValuesIn(table_forms),
                         ::testing::PrintToStringParamName());

TEST(EndTable, UnconnectedGroupsTellAllAndOneGroupNothing) {
  const Outline outline(given_fit({4, false, {{0, 1}, {2, 3}}}, {{0, 0, 1, 1}, {}, {}}));
  const EndTable table(outline, outline.groups());
  expect_information(table.information(), {std::log(2), std::log(2), 0.5});
  EXPECT_NEAR(table.information().blur(), 0, 1e-12);
  expect_information(table.merged({0, 0}).information(), {0, 0, 0});
  EXPECT_EQ(table.merged({0, 0}).information().blur(), 1);
}

TEST(EndTable, EdgeLabelsThatOnlyMatchTheFarEndTellNothing) {
  Random random(1);
  const Table table = filled_evenly({60}, 0.5, random);
  Labelling groups{Labels(60), {}, {}};
  for (const Group label : random_labels(table.rows.size(), 2, random))
    groups.edge_labels.insert(groups.edge_labels.end(), 2, label);
  const Outline outline(given_fit(table.data(), groups));
  EXPECT_GT(EndTable(outline, outline.groups()).information().blur(), 0.98);
}

TEST(EndTable, TheFullestCellsComeFirst) {
  Random random(1);
  std::vector<Edge> spokes;
  for (Vertex leaf = 1; leaf <= 50; ++leaf) spokes.push_back({0, leaf, leaf});
  random.shuffle(spokes);
  const Outline outline(given_fit({51, false, spokes}, {identity_labels(51), {}, {}}));
  const EndTable table(outline, outline.groups());
  ASSERT_EQ(table.fullest_cells(0, 100).size(), EndTable::kRankedCells);
  Group next = 50;
  for (const EndTable::Cell& cell : table.fullest_cells(0, 100)) EXPECT_EQ(cell.faced, next--);
  EXPECT_EQ(table.fullest_cells(1, 100).size(), 1U);
}

}  // namespace
}  // namespace igraphsbm::test
