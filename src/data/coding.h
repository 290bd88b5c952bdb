// The user's data under an edge model: the network that is searched, and the way there and back.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "data/recoding.h"

namespace igraphsbm {

class Coding {
 public:
  // Throws as recode() does.
  Coding(Data data, EdgeModel model)
      : data_(std::move(data)), model_(std::move(model)), recoding_(recode(data_, model_)) {}

  const Data& data() const { return data_; }
  const EdgeModel& edge_model() const { return model_; }
  const Recoding& recoding() const { return recoding_; }
  const Network& network() const { return *recoding_.network; }

  Labelling to_network(Labelling labelling) const {
    return recoding_.to_network(*data_.graph(), std::move(labelling));
  }
  Labelling to_data(Labelling labelling) const {
    return recoding_.to_data(*data_.graph(), std::move(labelling));
  }

  // For each column of own_edges(), the network's that codes it. Equal weights may have none.
  std::vector<std::optional<std::size_t>> own_columns() const;

  // Whether the samples behind correlations limit the number of groups.
  bool bounds_groups() const { return data_.holds_correlations() && !model_.is_of_paper(); }

  // Whether a state of one is a state of the other, with the same length.
  bool is_same_as(const Coding& other) const;

  // What the edge model does and why, as a phrase for the user. The paper's forms have none.
  std::string explanation() const;

 private:
  Data data_;
  EdgeModel model_;
  Recoding recoding_;
};

// The fits and chains of one call share theirs.
using SharedCoding = std::shared_ptr<const Coding>;

}  // namespace igraphsbm
