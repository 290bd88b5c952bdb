// Cuts one group in two, and leaves the partition alone.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "runtime/random.h"
#include "search/moves/half_counts.h"
#include "search/moves/half_layers.h"
#include "search/moves/half_values.h"

namespace igraphsbm {

class alignas(64) Bisector {
 public:
  using Halves = std::array<std::vector<Vertex>, 2>;

  // The best of `tries` cuts, with neither half empty. `group` must have two members or more.
  Halves bisect(const Partition& partition, Group group, int tries, Random& random);

 private:
  // Calls visit() on the counts and then on any thin layers or values.
  template <class Visit>
  void for_each_part(const Visit& visit) {
    for (HalfCounts& counts : counts_) visit(counts);
    if (thin_layers_) visit(*thin_layers_);
    if (values_) visit(*values_);
  }

  void start(const Partition& partition, Group group, Random& random);
  std::size_t cut_by_feature(const Partition& partition, Group group, Random& random);
  void grow_cluster(std::size_t size);
  double descend();

  // Of the whole graph, and then of any layers.
  std::vector<HalfCounts> counts_;
  // A bisector serves one problem, so this is kept from group to group.
  std::optional<HalfLayers> thin_layers_;
  std::optional<HalfValues> values_;
  HalfOf half_of_;
  std::vector<std::int32_t> order_;
};

}  // namespace igraphsbm
