// Data as a user lists them, for the tests of the edge models.
#pragma once

#include <algorithm>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "data/coding.h"
#include "infer/choice/completion.h"
#include "runtime/random.h"

namespace igraphsbm::test {

struct TableRow {
  Vertex from;
  Vertex to;
  double weight = 1;
  int layer = 0;
  int label = 0;
};

struct Table {
  Vertex vertices = 0;
  bool directed = false;
  std::vector<TableRow> rows = {};
  // The numbers of each, or 0 if the rows have none.
  int layers = 0;
  int labels = 0;
  std::vector<Edge> unobserved = {};
  // Empty, or the two modes.
  Labels sides = {};

  template <class Field>
  std::vector<double> column(Field field) const {
    std::vector<double> numbers;
    numbers.reserve(rows.size());
    for (const TableRow& row : rows) numbers.push_back(row.*field);
    return numbers;
  }

  Data data() const {
    std::vector<Edge> edges;
    edges.reserve(rows.size());
    for (const TableRow& row : rows) edges.push_back({row.from, row.to});
    Data data(Network(vertices, directed, std::move(edges)));
    data.add({Role::kWeights, column(&TableRow::weight), "`weights`", {}});
    if (labels > 0)
      data.add({Role::kValues, column(&TableRow::label), "`values`", Family::kCategorical});
    if (layers > 0) data.add({Role::kLayers, column(&TableRow::layer), "`layers`", {}});
    data.set_unobserved(unobserved);
    data.types = sides;
    return data;
  }

  // As a call that names the edge model codes it: without the steps that would gain nothing.
  SharedCoding coded(const std::string& edge_model) const {
    return coded_under(data(), EdgeModel::named(edge_model), {}, sides);
  }

  // A row for each pair that can be tied, in each layer.
  std::vector<TableRow> slots(bool with_loops = false) const {
    std::vector<TableRow> all;
    for (Vertex from = 0; from < vertices; ++from) {
      for (Vertex to = directed ? 0 : from; to < vertices; ++to) {
        const bool may_meet = from == to ? with_loops : sides.empty() || sides[from] != sides[to];
        if (!may_meet || std::count(unobserved.begin(), unobserved.end(), Edge{from, to}) > 0)
          continue;
        for (int layer = 0; layer < std::max(layers, 1); ++layer)
          all.push_back({from, to, 1, layer});
      }
    }
    return all;
  }
};

// Fills each slot of `table` with the chance that chance_of(row) gives, and shuffles the rows.
template <class ChanceOf>
Table filled(Table table, Random& random, const ChanceOf& chance_of) {
  for (TableRow row : table.slots(true)) {
    if (!random.chance(chance_of(row))) continue;
    if (!table.directed && random.chance(0.5)) std::swap(row.from, row.to);
    table.rows.push_back(row);
  }
  random.shuffle(table.rows);
  return table;
}

// With no loops.
inline Table filled_evenly(Table table, double chance, Random& random) {
  return filled(std::move(table), random,
                [&](const TableRow& row) { return row.from == row.to ? 0 : chance; });
}

// Three classes of vertices, by their numbers. Ties within one are mostly returned, and the others
// lead round in a circle.
inline Table circling_ties(Vertex vertices, Random& random) {
  return filled({vertices, true}, random, [](const TableRow& row) {
    const Vertex step = (row.to + 3 * row.from + 3 - row.from % 3) % 3;
    return row.from == row.to || step == 2 ? 0 : 0.9 - 0.3 * step;
  });
}

// The weights follow the sizes of the vertices, which rise with their numbers.
inline Table sized_weights(Table table, Random& random) {
  for (TableRow& row : table.rows) row.weight = 1 + row.from + row.to + random.below(4) / 2.0;
  return table;
}

// The correlations of even and odd variables that oppose each other, with a little unevenness.
inline Table correlated_camps(Vertex vertices) {
  Table table{vertices};
  table.rows = table.slots();
  Random random(1);
  for (TableRow& row : table.rows)
    row.weight = (row.from % 2 == row.to % 2 ? 0.5 : -0.6) + random.uniform() / 10;
  return table;
}

// Of `count` categories that are all used, in turn.
inline Table labelled(Table table, int count) {
  table.labels = count;
  for (std::size_t e = 0; e < table.rows.size(); ++e)
    table.rows[e].label = static_cast<int>(e) % count;
  return table;
}

}  // namespace igraphsbm::test
