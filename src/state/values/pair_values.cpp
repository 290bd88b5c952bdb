#include "state/values/pair_values.h"

namespace igraphsbm {

void PairValues::add(const ValueLinks& links, Group group) {
  links.for_each_from(group, [&](Group far, int side, Bin bin, const ValueSums& sums) {
    table_.add(key(group, far, side, bin), bin, sums);
  });
}

double PairValues::estimate(std::size_t edge, Group near, Group far, int side) const {
  double rise = 0;
  problem().for_each_bin(edge, [&](Bin bin, const ValueSums& sums) {
    if (!table_.is_by_pair(bin)) return;
    const ValueTable::Cell& cell = table_[key(near, far, side, bin)];
    rise += problem().cost(bin, cell.sums + sums) - cell.cost;
  });
  return rise;
}

double PairValues::estimate_present(std::size_t edge, Group near, Group far, int side) const {
  double rise = 0;
  problem().for_each_bin(edge, [&](Bin bin, const ValueSums& sums) {
    const ValueTable::Cell& cell = table_[key(near, far, side, bin)];
    if (table_.is_by_pair(bin) && !cell.empty())
      rise += cell.cost - problem().cost(bin, cell.sums - sums);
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
      move.departure[values.column_of(bin)] += values.cost(bin, cell.sums - sums) - cell.cost;
    });
  }
  move.change = move.departure;
  move.links.for_each_from(target, [&](Group far, int side, Bin bin, const ValueSums& sums) {
    ValueTable::Cell cell = table_[key(target, far, side, bin)];
    if (far == source) {
      // The departure has already taken edges out of this pair.
      cell.sums = cell.sums - move.links(target, opposite_side(side, directed_), bin);
      cell.cost = values.cost(bin, cell.sums);
    }
    move.change[values.column_of(bin)] += values.cost(bin, cell.sums + sums) - cell.cost;
  });
  return table_.price(move.change);
}

void PairValues::move(const ValueMove& move, Group target) {
  move.links.for_each_from(move.source, [&](Group far, int side, Bin bin, const ValueSums& sums) {
    table_.add(key(move.source, far, side, bin), bin, ValueSums() - sums);
  });
  add(move.links, target);
}

}  // namespace igraphsbm
