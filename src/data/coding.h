// The user's data under an edge model: the network that is searched, and the way there and back.
#pragma once

#include <memory>

#include "data/edge_model.h"
#include "model/labelling.h"

namespace igraphsbm {

class Coding {
 public:
  // Throws std::invalid_argument for data that the model cannot code, and std::length_error past a
  // limit.
  Coding(Data data, const EdgeModel& model);

  const Data& data() const { return data_; }
  const EdgeModel& edge_model() const { return model_; }
  const Network& network() const { return *recoding_.network; }

  // From valid labels of the data's edges to those of the network's. Groups keep their numbers, and
  // the membership holds the dominant ones. Throws std::invalid_argument for other labels.
  Labelling to_network(Labelling labelling) const;
  // The way back. An end that the network leaves out is in its vertex's dominant group.
  Labelling to_data(Labelling labelling) const;

  // Whether a state of one is a state of the other, with the same length.
  bool is_same_as(const Coding& other) const;

 private:
  Data data_;
  const EdgeModel& model_;
  Recoding recoding_;
};

// The fits and chains of one call share theirs.
using SharedCoding = std::shared_ptr<const Coding>;

}  // namespace igraphsbm
