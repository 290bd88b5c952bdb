// The values as PP classes them: the edges inside each community, and all the rest together.
#pragma once

#include <vector>

#include "state/values/value_table.h"

namespace igraphsbm {

struct CommunityValueMove : ValueMove {
  // A link for each bin that the edges reach, with the sums of those that have both ends in what
  // moves.
  ValueLinks bins;
};

class CommunityValues {
 public:
  // `labels` has the community of each vertex. `problem` must outlive it.
  CommunityValues(const ValueProblem& problem, const Labels& labels);

  double length() const { return table_.length(); }

  // Call it once the move has its links.
  void prepare(CommunityValueMove& move) const;
  double price(CommunityValueMove& move, Group target) const;
  void move(const CommunityValueMove& move, Group target);

 private:
  // The class of the edges between communities.
  static constexpr Group kBetween = kNoGroup;

  static Hash key(Group community, Bin bin) { return ValueTable::key(0, community, bin); }
  void add(Group community, Bin bin, const ValueSums& change) {
    if (!change.is_zero()) table_.add(key(community, bin), bin, change);
  }
  double rise(Group community, Bin bin, const ValueSums& change) const;

  ValueTable table_;
};

}  // namespace igraphsbm
