// lambda under PP, which has a rate inside each group and a product of factors between groups: one
// for each of the two, and a scale for their pair of types. So B^2 rates take O(B + E) memory.
#pragma once

#include <array>
#include <vector>

#include "predict/rate_rows.h"

namespace igraphsbm {

class AssortativeRates {
 public:
  AssortativeRates(const Network& network, const Labels& membership, const Labels& types);

  Group group_count() const { return static_cast<Group>(groups_.size()); }
  // Numbered as group_types() does.
  Group type(Group r) const { return types_[r]; }
  Group type_count() const { return scales_.row_count(); }
  double inside(Group r) const { return groups_[r].inside; }
  // The share of the group's ends on one side that lead out of it. If the network is undirected,
  // both sides have the same.
  double outer_share(Group r, int side) const { return groups_[r].outer_shares[side]; }
  // From type to type. Each makes the rates between groups of its types add up to their edges.
  const std::vector<BlockRate>& scales() const { return scales_.all(); }
  double between(Group from, Group to) const {
    return outer_share(from, kOut) * outer_share(to, kIn) * scales_.at(type(from), type(to));
  }

 private:
  struct Rates {
    double inside;
    std::array<double, 2> outer_shares;
  };

  Labels types_;
  std::vector<Rates> groups_;
  RateRows scales_;
};

}  // namespace igraphsbm
