// Each edge model is a code: over all tiny inputs and partitions, exp(-Sigma) adds up to at most 1.
//
// Each sum is over the inputs that a fit's name for the edge model covers, as the choice of one is
// not paid for. It falls short of 1 by what the code spends on inputs that cannot occur, such as
// parallel ties or ranks with other shares, and on the longer of two codes. The lower bounds are a
// little below what it is.
#include <gtest/gtest.h>

#include <functional>

#include "data/reference.h"
#include "model/isolated.h"
#include "support/partitions.h"

namespace igraphsbm::test {
namespace {

// Over every way to number the groups, and to place the vertices that the models see.
double mass_of(const Coding& coding, Model model) {
  const Network& network = modelled_part(coding.network());
  double mass = 0;
  for_each_partition(network.vertex_count(), [&](const Labels& groups) {
    const double length = description_length(network, {groups, {}, {}}, {model}).total();
    mass += std::exp(reference::ln_factorial(label_count(groups)) - length);
  });
  return mass;
}

using Visit = std::function<void(const Table&)>;

// With so many rows, or with any number if that is negative. A slot holds `most` at most.
void for_each_table(Table table, const std::vector<TableRow>& slots, int rows, int most,
                    const Visit& visit, std::size_t next = 0) {
  if (rows == 0 || next == slots.size()) {
    if (rows <= 0) visit(table);
    return;
  }
  for (int copies = 0; copies <= most && (rows < 0 || copies <= rows); ++copies) {
    for_each_table(table, slots, rows - copies, most, visit, next + 1);
    table.rows.push_back(slots[next]);
  }
}

constexpr int kAnyNumber = -1;

class Masses {
 public:
  explicit Masses(const std::string& edge_model) : edge_model_(edge_model) {
    if (EdgeModel::named(edge_model).dense) sums_.erase(Model::kDc);
  }

  void add(const Coding& coding) {
    if (coding.edge_model().name() != edge_model_) return;
    for (auto& [model, sum] : sums_) sum += mass_of(coding, model);
  }

  // The layers of `frame` are known, so all must be used.
  Masses& add_tables(const Table& frame, int rows, int most = 1) {
    const auto visit = [&](const Table& table) {
      const std::size_t layers = reference::tally(table.column(&TableRow::layer)).size();
      if (layers >= static_cast<std::size_t>(table.layers)) add(*table.coded(edge_model_));
    };
    for_each_table(frame, frame.slots(EdgeModel::named(edge_model_).loops), rows, most, visit);
    return *this;
  }

  // Each way to deal the weights to the slots, where 0 is no edge.
  Masses& add_orders(Table table, std::vector<double> weights) {
    table.rows = table.slots();
    do {
      for (std::size_t e = 0; e < table.rows.size(); ++e) table.rows[e].weight = weights.at(e);
      add(*table.coded(edge_model_));
    } while (std::next_permutation(weights.begin(), weights.end()));
    return *this;
  }

  void expect_from(double least) const {
    for (const auto& [model, sum] : sums_) {
      EXPECT_LE(sum, 1 + 1e-9) << edge_model_ << " under " << model_name(model);
      EXPECT_GT(sum, least) << edge_model_ << " under " << model_name(model);
    }
  }

 private:
  std::string edge_model_;
  std::map<Model, double> sums_{{Model::kNdc, 0}, {Model::kDc, 0}, {Model::kPp, 0}};
};

TEST(Kraft, MutualGivenTheNumberOfArcs) {
  for (const int arcs : {1, 2, 3, 4})
    Masses("ties+mutual").add_tables({4, true}, arcs).expect_from(0.02);
  Masses("ties+mutual+loops").add_tables({3, true}, 3).expect_from(0.04);
}

TEST(Kraft, DenseTiesGivenNothing) {
  const Table gapped{4, true, {}, 0, 0, {{0, 1}, {1, 0}, {2, 3}, {3, 0}}};
  const Table two_mode{5, false, {}, 0, 0, {}, {0, 0, 1, 1, 1}};
  for (const Table& frame : {Table{4}, Table{3, true}, gapped, two_mode})
    Masses("ties+dense").add_tables(frame, kAnyNumber).expect_from(0.5);
  Masses("ties+mutual+dense").add_tables({3, true}, kAnyNumber).expect_from(0.25);
  Masses("ties+mutual+dense").add_tables(gapped, kAnyNumber).expect_from(0.5);
  Masses("ties+dense+loops").add_tables({3}, kAnyNumber).expect_from(0.12);
  Masses("ties+dense+isolated").add_tables({5}, kAnyNumber).expect_from(0.14);
}

TEST(Kraft, DenseWeightsGivenTheirSortedValues) {
  Masses("ties+dense").add_orders({4}, {0, 0, 1, 2, 2, 7}).expect_from(0.003);
  Masses("ties+dense").add_orders({3, true}, {-1, 1, 2, 3, 3, 3}).expect_from(0.003);
}

TEST(Kraft, LoopsGivenTheNumberOfEdges) {
  for (const bool directed : {false, true})
    Masses("counts+loops").add_tables({3, directed}, 4, 4).expect_from(0.13);
  Masses("ties+loops").add_tables({4}, 3).expect_from(0.06);
}

TEST(Kraft, LastingGivenTheNumberOfEdgesAndTheLayers) {
  for (const int edges : {2, 3})
    Masses("ties+lasting").add_tables({4, false, {}, 2}, edges).expect_from(0.009);
  Masses("ties+lasting").add_tables({3, false, {}, 3}, 4).expect_from(0.0015);
  Masses("ties+lasting+mutual").add_tables({3, true, {}, 2}, 3).expect_from(0.004);
  Masses("ties+lasting+loops").add_tables({3, false, {}, 2}, 3).expect_from(0.04);
}

TEST(Kraft, IsolatedGivenTheNumberOfEdges) {
  for (const bool directed : {false, true}) {
    Masses masses("counts+isolated");
    const Table frame{4, directed};
    for_each_table(frame, frame.slots(true), 3, 3,
                   [&](const Table& table) { masses.add(*table.coded("counts+isolated")); });
    masses.expect_from(0.4);
  }
}

double values_mass(const Table& table, const EdgeModel& model, const Labels& groups) {
  const Coding coding(table.data(), model);
  return std::exp(-description_length(coding.network(), {groups, {}, {}}, {}).values);
}

// These two never pay on tiny data, so they are forced. Each sum is for one graph and partition.

TEST(Kraft, LabelsGivenTheirList) {
  Table table{4, false, {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}}, 0, 2};
  for_each_partition(4, [&](const Labels& groups) {
    double mass = 0;
    for (int digits = 1; digits < 63; ++digits) {
      for (int e = 0; e < 6; ++e) table.rows[e].label = (digits >> e) & 1;
      mass += values_mass(table, EdgeModel::named("labels"), groups);
    }
    EXPECT_LE(mass, 1);
    EXPECT_GT(mass, 0.3);
  });
}

TEST(Kraft, StrengthsGivenTheSortedValuesOverAllEffects) {
  Table table{3, false, {{0, 1}, {0, 2}, {1, 2}}};
  EdgeModel model = EdgeModel::named("strengths");
  for (const Labels& groups : {Labels{0, 0, 0}, Labels{0, 0, 1}}) {
    double mass = 0;
    std::array<double, 3> weights{1, 2, 3};
    do {
      for (int e = 0; e < 3; ++e) table.rows[e].weight = weights[e];
      for (int digits = 0; digits < 125; ++digits) {
        model.effects = {{digits % 5 - 2, digits / 5 % 5 - 2, digits / 25 - 2}};
        mass += values_mass(table, model, groups);
      }
    } while (std::next_permutation(weights.begin(), weights.end()));
    EXPECT_LE(mass, 1);
    EXPECT_GT(mass, 0.004);
  }
}

}  // namespace
}  // namespace igraphsbm::test
