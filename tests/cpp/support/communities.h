// PP's tracked state beside what is worked out afresh.
#pragma once

#include "model/description_length.h"
#include "model/summary.h"
#include "runtime/random.h"
#include "state/assortative/communities.h"

namespace igraphsbm::test {

// The groups that hold fewer edges, or less of any strengths, than chance gives them.
inline Group sparse_groups(const Network& network, const Labels& membership) {
  const std::size_t groups = label_count(membership);
  std::vector<long double> inner(groups);
  std::vector<long double> out(groups);
  std::vector<long double> in(groups);
  long double total = 0;
  for (std::size_t e = 0; e < network.edges().size(); ++e) {
    const auto [from, to, weight] = network.edges()[e];
    const Count strength = network.strengths().empty() ? weight : network.strengths()[e];
    total += strength;
    out[membership[from]] += strength;
    in[membership[to]] += strength;
    if (membership[from] == membership[to]) inner[membership[from]] += strength;
  }
  Group sparse = 0;
  for (std::size_t r = 0; r < groups; ++r) {
    const long double ends = out[r] + in[r];
    sparse += total * inner[r] < (network.directed() ? out[r] * in[r] : ends * ends / 4) ? 1 : 0;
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
        problem_(network, graph_, values_.column_count() > 0 ? &values_ : nullptr),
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

  // Less that of one group with its values pooled, as Communities counts it.
  double fresh_length() const {
    const Terms one = terms_of(Labels(network_.vertex_count(), 0));
    const double pooled = pooled_length(network_, Model::kPp) - network_.fixed_length();
    return terms_of(compacted(state_.labels())).total() - (one.total() - one.values + pooled);
  }

 private:
  Terms terms_of(const Labels& labels) const {
    return description_length(network_, {labels, {}, {}}, {Model::kPp, Encoding::kExact});
  }

  const Network& network_;
  Graph graph_;
  ValueProblem values_;
  CommunityProblem problem_;
  Communities state_;
  CommunityMove move_;
};

}  // namespace igraphsbm::test
