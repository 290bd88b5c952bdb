// A table as the arguments of the C API.
#pragma once

#include <vector>

#include "support/igraph_objects.h"
#include "support/tables.h"

namespace igraphsbm::test {

struct TableCall {
  explicit TableCall(const Table& table)
      : graph(table.vertices, ends_in(table.rows), table.directed),
        weights(table.column(&TableRow::weight)),
        labels({table.column(&TableRow::label)}),
        layers(whole(table.column(&TableRow::layer))),
        unobserved(ends_in(table.unobserved)),
        sides(whole(table.sides)) {
    options.restarts = 1;
    if (!table.unobserved.empty()) options.unobserved = unobserved;
    if (!table.sides.empty()) options.types = sides;
    if (table.layers > 0) options.layers = layers;
    if (table.labels == 0) return;
    options.values = labels;
    options.families = families;
  }

  igraph_error_t search(igraph_sbm_model_t models, FitHandle& fit) const {
    return igraph_sbm_fit(graph, weights, models, &options, fit.out());
  }

  template <class Pair>
  static Ids ends_in(const std::vector<Pair>& pairs) {
    Ids ends;
    for (const Pair& pair : pairs) ends.insert(ends.end(), {pair.from, pair.to});
    return ends;
  }

  template <class Number>
  static Ids whole(const std::vector<Number>& numbers) {
    return Ids(numbers.begin(), numbers.end());
  }

  const Igraph graph;
  const RealVector weights;
  const RealMatrix labels;
  const IntVector families{{IGRAPH_SBM_FAMILY_CATEGORICAL}};
  const IntVector layers;
  const IntMatrix unobserved;
  const IntVector sides;
  igraph_sbm_options_t options = fast_options();
};

}  // namespace igraphsbm::test
