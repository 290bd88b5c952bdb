// Fits of given groups, for the tests of the ways to read a fit.
#pragma once

#include <utility>

#include "infer/fitting.h"
#include "support/data.h"
#include "support/tables.h"

namespace igraphsbm::test {

inline Fit given_fit(Data data, Labelling groups, const char* edge_model = "multigraph",
                     Model model = Model::kDc) {
  Request request = request_for(model);
  request.name_edge_model(edge_model);
  if (!data.types.empty()) request.types = data.types;
  return score(std::move(data), request, std::move(groups));
}

inline Fit given_fit(const Network& network, Labelling groups) {
  return given_fit(data_of(network), std::move(groups));
}

// The label v / size for each vertex v.
inline Labels runs_of(Vertex size, Vertex vertices) {
  Labels labels(vertices);
  for (Vertex v = 0; v < vertices; ++v) labels[v] = v / size;
  return labels;
}

// Whether any two items that share a `fine` label share a `coarse` one.
inline bool refines(const Labels& fine, const Labels& coarse) {
  return label_count(intersection(fine, coarse)) == label_count(renumbered(fine));
}

// A simple graph whose groups are runs of `size` vertices.
inline Table tossed_blocks(Table table, Vertex size, double inside, double between,
                           Random& random) {
  return filled(std::move(table), random, [&](const TableRow& row) {
    return row.from == row.to ? 0 : row.from / size == row.to / size ? inside : between;
  });
}

// Rings of `size` vertices, in which each vertex is tied to the next four. One edge leads from each
// ring to the next.
inline Table tied_rings(Group rings, Vertex size) {
  Table table{rings * size};
  for (Vertex v = 0; v < table.vertices; ++v) {
    const Vertex first = v - v % size;
    for (Vertex step = 1; step <= 4; ++step) table.rows.push_back({v, first + (v + step) % size});
    if (v == first) table.rows.push_back({v, (v + size + size / 2) % table.vertices});
  }
  return table;
}

}  // namespace igraphsbm::test
