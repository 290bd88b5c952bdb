// A private copy of the values on one group's edges, with the group cut in two.
#pragma once

#include "search/moves/half_counts.h"
#include "state/values/pair_values.h"

namespace igraphsbm {

// As HalfCounts. Half 0 keeps the group's label, and half 1 borrows the vacant one.
class HalfValues {
 public:
  // The partition must follow values that are forced to be by pair, as only then does the cost of
  // one group's values not depend on the rest.
  HalfValues(const Partition& partition, Group group)
      : partition_(partition),
        problem_(*partition.problem().values()),
        labels_{group, partition.groups().vacant()},
        members_(partition.members(group)),
        values_(problem_) {}

  void count(const HalfOf& half_of) {
    half_of_ = &half_of;
    values_.clear();
    for (const int half : {0, 1}) {
      move_.links.clear();
      for (std::size_t i = 0; i < members_.size(); ++i) {
        if (half_of[i] == half) add_own_edges(members_[i]);
      }
      values_.add(move_.links, labels_[half]);
    }
  }
  double cost() const { return values_.length(); }

  double price_flip(std::int32_t i) {
    const Vertex v = members_[i];
    move_.begin(labels_[(*half_of_)[i]]);
    move_.links.add_vertex(problem_, v,
                           [&](Vertex u) { return u == v ? ValueLinks::kInner : label_of(u); });
    return values_.price(move_, labels_[1 - (*half_of_)[i]]);
  }
  void flip(std::int32_t i) { values_.move(move_, labels_[1 - (*half_of_)[i]]); }

 private:
  Group label_of(Vertex u) const {
    const Group r = partition_.labels()[u];
    return r == labels_[0] ? labels_[(*half_of_)[partition_.position(u)]] : r;
  }

  // An edge between two members belongs to its first end.
  void add_own_edges(Vertex v) {
    for (const auto& [u, half_edge] : problem_.ends(v)) {
      if (half_edge % 2 == 1 && partition_.labels()[u] == labels_[0]) continue;
      move_.links.add_edge(problem_, half_edge, label_of(u));
    }
  }

  const Partition& partition_;
  const ValueProblem& problem_;
  std::array<Group, 2> labels_;
  Span<Vertex> members_;
  const HalfOf* half_of_ = nullptr;
  PairValues values_;
  ValueMove move_;
};

}  // namespace igraphsbm
