// The length under each edge model, beside that from its formula.
#include <gtest/gtest.h>

#include <functional>

#include "data/reference.h"
#include "support/data.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

using reference::State;

class EdgeCodes : public testing::Test {
 protected:
  static Labels thirds(Vertex vertices) {
    Labels groups(vertices);
    for (Vertex v = 0; v < vertices; ++v) groups[v] = v % 3;
    return groups;
  }

  static Fit scored(const Table& table, const std::string& edge_model, const State& state) {
    Request request = request_for(state.model);
    request.edge_model = EdgeModel::named(edge_model);
    return score(table.data(), request, {state.groups, {}, {}});
  }

  // For one group, the classes of the generators, random groups and single vertices.
  void expect_formula(const Table& table, const std::string& edge_model,
                      const std::function<double(Table, State)>& formula) {
    SCOPED_TRACE(edge_model + (table.directed ? ", directed" : ""));
    const Vertex n = table.vertices;
    for (const Labels& groups :
         {Labels(n, 0), thirds(n), compacted(random_labels(n, 4, random_)), identity_labels(n)}) {
      for (const Model model : {Model::kNdc, Model::kDc, Model::kPp}) {
        if (model == Model::kDc && EdgeModel::named(edge_model).dense) continue;
        const Fit fit = scored(table, edge_model, {groups, model});
        ASSERT_EQ(fit.coding->edge_model().name(), edge_model);
        EXPECT_NEAR(fit.result.length(), formula(table, {groups, model}), 1e-7)
            << model_name(model) << " with " << label_count(groups) << " groups";
      }
    }
  }

  // Denser within each of the three classes.
  Table clustered(Table table, double loops = 0) {
    return filled(std::move(table), random_, [&](const TableRow& row) {
      if (row.from == row.to) return loops;
      return row.from % 3 == row.to % 3 ? 0.9 : 0.2;
    });
  }

  static Table weighted_by_class(Table table) {
    for (std::size_t e = 0; e < table.rows.size(); ++e) {
      TableRow& row = table.rows[e];
      row.weight = (row.from % 3 == row.to % 3 ? 4.5 : -2.5) + static_cast<double>(e % 5);
    }
    return table;
  }

  Random random_{1};
};

TEST_F(EdgeCodes, MutualWithEachCodeOfDirections) {
  const Table circling = circling_ties(24, random_);
  const Table even = filled_evenly({24, true}, 0.4, random_);
  const auto [flat, by_pair] = reference::direction_codes(reference::joined(circling), thirds(24));
  ASSERT_LT(by_pair, flat - 20);
  const auto codes = reference::direction_codes(reference::joined(even), thirds(24));
  ASSERT_LT(codes[0], codes[1]);
  expect_formula(circling, "ties+mutual", reference::mutual);
  expect_formula(even, "ties+mutual", reference::mutual);
}

TEST_F(EdgeCodes, MutualWhereAllOrNoTiesAreReturned) {
  Table table = clustered({15});
  table.directed = true;
  expect_formula(table, "ties+mutual", reference::mutual);
  for (const TableRow& row : std::vector(table.rows)) table.rows.push_back({row.to, row.from});
  expect_formula(table, "ties+mutual", reference::mutual);
}

TEST_F(EdgeCodes, MutualWithTheMeanOfTwoWeights) {
  expect_formula(weighted_by_class(circling_ties(18, random_)), "ties+mutual",
                 [](const Table& table, const State& state) {
                   return reference::mutual(table, state) +
                          reference::ranks(reference::joined(table), state);
                 });
}

TEST_F(EdgeCodes, DenseWithEveryKindOfPair) {
  for (const bool directed : {false, true}) {
    const Table whole{18, directed};
    Table gapped = whole;
    for (Vertex v = 1; v < 18; ++v) gapped.unobserved.push_back({v / 2, v});
    Table two_mode = gapped;
    for (Vertex v = 0; v < 18; ++v) two_mode.sides.push_back(v < 7 ? 0 : 1);
    for (const Table& frame : {whole, gapped, two_mode}) {
      const Table table = clustered(frame);
      expect_formula(table, "ties+dense", reference::dense_ties);
      expect_formula(weighted_by_class(table), "ties+dense", reference::dense_weights);
    }
  }
}

TEST_F(EdgeCodes, DensePaysForAConstantColumn) {
  for (const double chance : {0.0, 1.0})
    expect_formula(filled_evenly({6}, chance, random_), "ties+dense", reference::dense_ties);
}

TEST_F(EdgeCodes, DenseWithMutualTies) {
  expect_formula(circling_ties(18, random_), "ties+mutual+dense", reference::dense_mutual);
  expect_formula(weighted_by_class(circling_ties(18, random_)), "ties+mutual+dense",
                 reference::dense_mutual_weights);
  expect_formula(clustered({18, true, {}, 0, 0, {{0, 1}, {1, 0}, {2, 4}, {3, 6}, {7, 5}}}),
                 "ties+mutual+dense", reference::dense_mutual_with_gaps);
}

TEST_F(EdgeCodes, OnlyASparseRivalOfBareTiesPaysForTheirNumber) {
  const State state{thirds(18), Model::kNdc};
  const auto credit = [&](const Table& table, const char* edge_model) {
    const FitResult result = scored(table, edge_model, state).result;
    return result.length() - result.compared_length();
  };
  const Table arcs = circling_ties(18, random_);
  EXPECT_NEAR(credit(clustered({18}), "dense"), std::log(18 * 17 / 2.0 + 1), 1e-9);
  EXPECT_NEAR(credit(arcs, "dense"), std::log(18 * 17 + 1), 1e-9);
  EXPECT_NEAR(credit(arcs, "mutual+dense"), std::log(18 * 17 + 1), 1e-9);
  EXPECT_EQ(credit(weighted_by_class(arcs), "dense"), 0);
  EXPECT_EQ(credit(arcs, "ties"), 0);
}

double with_loops_apart(Table table, const State& state) {
  const double loops = reference::take_loops(table);
  return loops + reference::bare(table, state);
}

TEST_F(EdgeCodes, LoopsWithEachCodeOfTheirCounts) {
  for (const bool directed : {false, true}) {
    const Table diagonal = clustered({15, directed}, 1);
    Table on_a_hub{15, directed};
    for (Vertex v = 1; v < 15; ++v) on_a_hub.rows.insert(on_a_hub.rows.end(), 2, {0, v});
    on_a_hub.rows.insert(on_a_hub.rows.end(), {{0, 0}, {0, 0}, {0, 0}, {4, 4}});
    ASSERT_LT(reference::loop_codes(diagonal)[0], reference::loop_codes(diagonal)[1]);
    ASSERT_GT(reference::loop_codes(on_a_hub)[0], reference::loop_codes(on_a_hub)[1]);
    expect_formula(diagonal, "ties+loops", with_loops_apart);
    expect_formula(on_a_hub, "counts+loops", with_loops_apart);
  }
}

TEST_F(EdgeCodes, CountsTakeWeightsAsRepeats) {
  Table weighted = clustered({12}, 0.5);
  Table repeated{12};
  for (TableRow& row : weighted.rows) {
    repeated.rows.insert(repeated.rows.end(),
                         static_cast<std::size_t>(row.weight = random_.below(4)), row);
  }
  expect_formula(weighted, "counts+loops", [&](const Table&, const State& state) {
    return with_loops_apart(repeated, state);
  });
}

TEST_F(EdgeCodes, Lasting) {
  for (const bool directed : {false, true}) {
    const Table table = filled({15, directed, {}, 5}, random_, [](const TableRow& row) {
      if (row.from == row.to) return 0.0;
      return row.from % 3 == row.to % 3 && row.layer >= row.from % 3 ? 0.8 : 0.05;
    });
    expect_formula(table, "ties+lasting", [](Table ties, const State& state) {
      const double later = reference::take_later_layers(ties);
      return later + reference::layered(ties, state);
    });
  }
}

TEST_F(EdgeCodes, Isolated) {
  for (const bool directed : {false, true}) {
    const Table table = filled({20, directed}, random_, [](const TableRow& row) {
      return row.from == row.to || row.from % 4 == 1 || row.to % 4 == 1 ? 0 : 0.4;
    });
    for (const bool dense : {false, true}) {
      expect_formula(
          table, dense ? "ties+dense+isolated" : "ties+isolated", [&](Table linked, State state) {
            const double which = reference::take_isolated(linked, state);
            return which + (dense ? reference::dense_ties : reference::bare)(linked, state);
          });
    }
  }
}

TEST_F(EdgeCodes, LabelsWithEachCode) {
  Table by_class = labelled(clustered({30, true}), 39);
  for (TableRow& row : by_class.rows) row.label = row.label % 13 + 13 * (row.from % 3);
  expect_formula(by_class, "ties+labels", reference::labels);
  expect_formula(labelled(clustered({30}), 40), "ties+labels", reference::labels);
}

TEST_F(EdgeCodes, Strengths) {
  for (const bool directed : {false, true}) {
    Table table = sized_weights(filled_evenly({24, directed}, 0.8, random_), random_);
    // Few ties make narrow slices, and effects that are not the largest.
    for (TableRow& row : table.rows) row.weight += directed ? 12 * random_.uniform() : 0;
    const auto sent = [&](const char* name) {
      return table.coded(name)->edge_model().effects.at(0);
    };
    const auto sparse = reference::strengths(table, sent("strengths"));
    expect_formula(table, "ties+strengths", [&](const Table& ties, const State& state) {
      return reference::bare(ties, state) + sparse(state);
    });
    const auto dense = reference::strengths(reference::completed(table), sent("dense+strengths"));
    expect_formula(table, "ties+dense+strengths", [&](const Table&, const State& state) {
      return reference::partition_term(state.groups) + dense(state);
    });
  }
}

TEST_F(EdgeCodes, FourStepsTogether) {
  // Vertex 0 has only loops.
  const Table table = filled({13, true, {}, 4}, random_, [](const TableRow& row) {
    if (row.from == row.to) return 0.7;
    return row.from == 0 || row.to == 0 ? 0 : 0.2;
  });
  expect_formula(table, "ties+lasting+mutual+loops+isolated", [](Table arcs, State state) {
    double length = reference::take_loops(arcs);
    length += reference::take_later_layers(arcs);
    length += reference::take_isolated(arcs, state);
    const Table ties = reference::joined(arcs);
    return length + reference::delays(arcs) + reference::mutual(arcs, state) +
           reference::categorical(ties, state, ties.column(&TableRow::layer), ties.layers);
  });
}

}  // namespace
}  // namespace igraphsbm::test
