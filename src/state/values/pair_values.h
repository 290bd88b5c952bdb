// The values by block pair, as the general models class them.
#pragma once

#include <utility>

#include "state/values/value_table.h"
#include "util/buckets.h"

namespace igraphsbm {

class PairValues {
 public:
  // With no edges yet. `problem` must outlive it.
  explicit PairValues(const ValueProblem& problem)
      : table_(problem), directed_(problem.network().directed()) {}

  // label_of(half_edge) must lie below `label_bound`.
  template <class LabelOf>
  PairValues(const ValueProblem& problem, Group label_bound, const LabelOf& label_of)
      : PairValues(problem) {
    const Buckets rows(problem.network().edges().size(), label_bound,
                       [&](std::size_t edge) { return label_of(2 * edge); });
    ValueLinks links;
    for (Group r = 0; r < label_bound; ++r) {
      links.clear();
      for (const std::size_t edge : rows[r])
        links.add_edge(problem, edge, label_of(2 * edge + 1), kOut);
      add(links, r);
    }
  }

  const ValueProblem& problem() const { return table_.problem(); }
  double length() const { return table_.length(); }

  // Adds edges whose near ends lie in `group`.
  void add(const ValueLinks& links, Group group);
  void clear() { table_.clear(); }

  // About what one more edge like this one would cost in a block pair: a guess for a search.
  double estimate(std::size_t edge, Group near, Group far, int side) const;
  // The same for one that is there already.
  double estimate_present(std::size_t edge, Group near, Group far, int side) const;

  double price(ValueMove& move, Group target) const;
  void move(const ValueMove& move, Group target);

 private:
  Hash key(Group near, Group far, int side, Bin bin) const {
    if (directed_ ? side == kIn : near > far) std::swap(near, far);
    return ValueTable::key(near, far, bin);
  }

  ValueTable table_;
  bool directed_;
};

}  // namespace igraphsbm
