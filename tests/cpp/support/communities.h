// PP's tracked state beside what is worked out afresh.
#pragma once

#include "model/description_length.h"
#include "model/summary.h"
#include "runtime/random.h"
#include "state/assortative/communities.h"

namespace igraphsbm::test {

// The groups with fewer inner edges than chance gives them.
inline Group sparse_groups(const Network& network, const Labels& membership) {
  const auto edges = static_cast<long double>(network.total_weight());
  Group sparse = 0;
  for (const Community& group : community_counts(network, membership)) {
    const auto out = static_cast<long double>(group.ends[kOut]);
    const long double pairs = out * (network.directed() ? group.ends[kIn] : out / 4);
    sparse += edges * group.inner < pairs ? 1 : 0;
  }
  return sparse;
}

// Random moves, whatever their price. The network must have a vertex.
class CommunityWalk {
 public:
  CommunityWalk(const Network& network, const Labels& start)
      : network_(network),
        graph_(network),
        values_(network),
        problem_(graph_, values_.column_count() > 0 ? &values_ : nullptr),
        state_(problem_, start) {}

  const Communities& state() const { return state_; }

  // Returns the price that was quoted. Groups grow if `opening` is small, and shrink if not.
  double step(Random& random, double opening = 0.2) {
    state_.gather(move_, random.below(network_.vertex_count()));
    Group target = random.pick(state_.labels());
    if (random.chance(opening)) target = state_.vacant();
    if (target == move_.source()) return 0;
    const double price = state_.price(move_, target);
    state_.move(move_, target);
    return price;
  }

  // Less that of one group, as Communities counts it.
  double fresh_length() const {
    return length_of(compacted(state_.labels())) - length_of(Labels(network_.vertex_count(), 0));
  }

 private:
  double length_of(const Labels& labels) const {
    return description_length(network_, {labels, {}, {}}, {Model::kPp, Encoding::kExact}).total();
  }

  const Network& network_;
  Graph graph_;
  ValueProblem values_;
  CommunityProblem problem_;
  Communities state_;
  CommunityMove move_;
};

}  // namespace igraphsbm::test
