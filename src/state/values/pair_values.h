// The values by block pair, as the general models class them.
#pragma once

#include <tuple>
#include <utility>
#include <vector>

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
    for_each_row(problem, label_bound, label_of,
                 [&](Group r, const ValueLinks& links) { add(links, r); });
  }

  // The length() that those arguments would give, in the memory of one row.
  template <class LabelOf>
  static double length_of(const ValueProblem& problem, Group label_bound, const LabelOf& label_of) {
    std::vector<double> costs(problem.column_count());
    for_each_row(problem, label_bound, label_of, [&](Group, const ValueLinks& links) {
      for (const ValueLinks::Link& link : links.all())
        costs[problem.column_of(link.bin)] += problem.cost(link.bin, link.sums);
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
    const auto pair_of = [&](std::size_t edge) {
      const Group from = label_of(2 * edge);
      const Group to = label_of(2 * edge + 1);
      return network.directed() || from <= to ? std::pair(from, to) : std::pair(to, from);
    };
    Labels columns(network.edges().size());
    Labels first_ends(columns.size());
    for (std::size_t e = 0; e < columns.size(); ++e)
      std::tie(first_ends[e], columns[e]) = pair_of(e);
    const Buckets rows(first_ends, label_bound);
    ValueLinks links;
    for (Group r = 0; r < label_bound; ++r) {
      links.clear();
      for (const auto edge : rows[r]) links.add_edge(problem, edge, columns[edge], kOut);
      visit(r, links);
    }
  }

  Hash key(Group near, Group far, int side, Bin bin) const {
    if (directed_ ? side == kIn : near > far) std::swap(near, far);
    return ValueTable::key(near, far, bin);
  }

  ValueTable table_;
  bool directed_;
};

}  // namespace igraphsbm
