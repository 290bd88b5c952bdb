// A private copy of one group's counts in each layer, with the group cut in two.
#pragma once

#include <optional>

#include "search/moves/half_counts.h"
#include "state/layers/layer_degrees.h"
#include "state/layers/layer_table.h"

namespace igraphsbm {

// As HalfCounts. The halves have the labels 0 and 1, and the groups that they reach come after.
class HalfLayers {
 public:
  // The partition must have thin layers.
  void load(const Partition& partition, Group group);

  void count(const HalfOf& cut);
  double cost() const { return table_->length(groups_) + degree_cost_; }

  double price_flip(std::int32_t i);
  void flip(std::int32_t i);

 private:
  Group label_of(Vertex u) const {
    const Group r = partition_->labels()[u];
    return r == group_ ? (*half_of_)[partition_->position(u)] : local_labels_[r];
  }

  const Partition* partition_ = nullptr;
  Group group_ = kNoGroup;
  Tally reached_;
  Labels local_labels_;
  TreeLevel groups_{{}, {}};

  const HalfOf* half_of_ = nullptr;
  std::optional<LayerTable> table_;
  // At the bottom only.
  std::optional<LayerDegrees> degrees_;
  double degree_cost_ = 0;
  // Of the flip that was last priced.
  LayerLinks links_;
  DegreeSet flipped_degrees_;
  double degree_price_ = 0;
};

}  // namespace igraphsbm
