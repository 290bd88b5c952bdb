// The values by block pair, as the general models class them.
#pragma once

#include <utility>
#include <vector>

#include "state/values/value_table.h"
#include "util/buckets.h"

namespace igraphsbm {

class PairValues {
 public:
  // With no edges yet. `problem` must outlive it.
  explicit PairValues(const ValueProblem& problem) : table_(problem) {}

  // label_of(half_edge) must lie below `label_bound`.
  template <class LabelOf>
  PairValues(const ValueProblem& problem, Group label_bound, const LabelOf& label_of)
      : PairValues(problem) {
    for_each_row(problem, label_bound, label_of,
                 [&](Group r, const ValueLinks& links) { add(links, r); });
  }

  // The length() that those arguments would give, in the memory of one row.
  template <class LabelOf>
  static double length_of(const ValueProblem& problem, Group label_bound, const LabelOf& label_of) {
    std::vector<double> costs(problem.column_count());
    for_each_row(problem, label_bound, label_of, [&](Group r, const ValueLinks& links) {
      for (const ValueLinks::Link& link : links.all()) {
        costs[problem.column_of(link.bin)] +=
            problem.cost(problem.in_pair(link.bin, r, link.far), link.sums);
      }
    });
    return problem.length(costs);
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
  // Each block pair lies in one row.
  template <class LabelOf, class Visit>
  static void for_each_row(const ValueProblem& problem, Group label_bound, const LabelOf& label_of,
                           const Visit& visit) {
    const Network& network = problem.network();
    Labels near(network.edges().size());
    Labels far(near.size());
    std::vector<bool> is_turned(near.size());
    for (std::size_t e = 0; e < near.size(); ++e) {
      near[e] = label_of(2 * e);
      far[e] = label_of(2 * e + 1);
      is_turned[e] = !network.directed() && near[e] > far[e];
      if (is_turned[e]) std::swap(near[e], far[e]);
    }
    const Buckets rows(near, label_bound);
    ValueLinks links;
    for (Group r = 0; r < label_bound; ++r) {
      links.clear();
      for (const std::size_t e : rows[r])
        links.add_edge(problem, 2 * e + (is_turned[e] ? 1 : 0), far[e]);
      visit(r, links);
    }
  }

  // An estimate does not know which end of an undirected edge is near.
  bool guides(Bin bin) const { return table_.is_by_pair(bin) && !problem().is_of_directions(bin); }

  Hash key(Group near, Group far, int side, Bin bin) const {
    if (problem().is_directed(bin) ? side == kIn : near > far) std::swap(near, far);
    return ValueTable::key(near, far, bin);
  }

  ValueTable table_;
};

}  // namespace igraphsbm
