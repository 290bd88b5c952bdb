// From the user's data, by the steps of an edge model, to a network.
//
// These throw std::invalid_argument for data that the model cannot code, and std::length_error past
// a limit.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "data/edge_model.h"
#include "data/ties.h"
#include "model/labelling.h"

namespace igraphsbm {

struct Recoding {
  // Whether no two of the data's half-edges with different labels have become one.
  bool keeps_apart(const Labels& edge_labels) const;
  // From valid labels of the edges of `graph`, which is the data's, to those of the network's.
  // Groups keep their numbers, and the membership holds the dominant ones. Throws
  // std::invalid_argument for other labels.
  Labelling to_network(const Network& graph, Labelling labelling) const;
  // The way back. An end that the network leaves out is in its vertex's dominant group.
  Labelling to_data(const Network& graph, Labelling labelling) const;

  // It has the data's vertices. Its columns are the values, any weights, any arcs and their
  // directions, and the layers.
  std::shared_ptr<const Network> network;
  // As in Ties.
  std::vector<std::int32_t> half_edges;
  std::string losses;
  Sequel persistence;
  std::optional<Sequel> returns;
  bool is_filled = false;

  // Among the network's columns. That of the weights may hold the number of repeats.
  std::optional<std::size_t> weights_column;
  std::optional<std::size_t> arcs_column;
  std::optional<std::size_t> directions_column;
};

// After every step that drops or joins edges.
Ties tied(const Data& data, const EdgeModel& model);

Recoding recode(const Data& data, const EdgeModel& model);

// The edges as the user lists them, less any of weight 0, with a column for each attribute that is
// not taken as counts. The tables of a fit are of these.
Recoding own_edges(const Data& data, const EdgeModel& model);

}  // namespace igraphsbm
