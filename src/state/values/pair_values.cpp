#include "state/values/pair_values.h"

namespace igraphsbm {

void PairValues::add(const ValueLinks& links, Group group) {
  links.for_each_from(group, [&](Group far, int side, Bin bin, const ValueSums& sums) {
    table_.add(key(group, far, side, bin), problem().in_pair(bin, group, far), sums);
  });
}

double PairValues::estimate(std::size_t edge, Group near, Group far, int side) const {
  double rise = 0;
  problem().for_each_bin(edge, [&](Bin bin, const ValueSums& sums) {
    if (!guides(bin)) return;
    const ValueTable::Cell& cell = table_[key(near, far, side, bin)];
    rise += problem().cost(bin, cell.sums + sums) - cell.cost;
  });
  return rise;
}

double PairValues::estimate_present(std::size_t edge, Group near, Group far, int side) const {
  double rise = 0;
  problem().for_each_bin(edge, [&](Bin bin, const ValueSums& sums) {
    const ValueTable::Cell& cell = table_[key(near, far, side, bin)];
    if (guides(bin) && !cell.empty()) rise += cell.cost - problem().cost(bin, cell.sums - sums);
  });
  return rise;
}

double PairValues::price(ValueMove& move, Group target) const {
  const ValueProblem& values = problem();
  const Group source = move.source;
  if (move.departure.empty()) {
    move.departure.resize(values.column_count());
    move.links.for_each_from(source, [&](Group far, int side, Bin bin, const ValueSums& sums) {
      const ValueTable::Cell& cell = table_[key(source, far, side, bin)];
      move.departure[values.column_of(bin)] +=
          values.cost(values.in_pair(bin, source, far), cell.sums - sums) - cell.cost;
    });
  }
  move.change = move.departure;
  move.links.for_each_from(target, [&](Group far, int side, Bin bin, const ValueSums& sums) {
    ValueTable::Cell cell = table_[key(target, far, side, bin)];
    const Bin coded = values.in_pair(bin, target, far);
    if (far == source) {
      // The departure has already taken edges out of this pair.
      cell.sums = cell.sums - move.links(target, opposite_side(side, values.is_directed(bin)), bin);
      cell.cost = values.cost(coded, cell.sums);
    }
    move.change[values.column_of(bin)] += values.cost(coded, cell.sums + sums) - cell.cost;
  });
  return table_.price(move.change);
}

void PairValues::move(const ValueMove& move, Group target) {
  move.links.for_each_from(move.source, [&](Group far, int side, Bin bin, const ValueSums& sums) {
    table_.add(key(move.source, far, side, bin), problem().in_pair(bin, move.source, far),
               ValueSums() - sums);
  });
  add(move.links, target);
}

}  // namespace igraphsbm
