// What a level's edge counts cost, and how a move changes that. A move is priced in two steps, out
// of the source and into the target, so that the first serves for any number of targets.
#pragma once

#include "model/edge_codes.h"
#include "model/terms.h"
#include "state/level.h"

namespace igraphsbm {

template <class Code>
double inner_cost(const Level& level, Count size, Count edges) {
  return inner_cost<Code>(inner_slots(size, level.directed()), edges, level.directed());
}

template <class Code>
double edge_cost(const Level& level) {
  double cost = 0;
  for (Group r = 0; r < level.label_bound(); ++r) {
    cost += inner_cost<Code>(level, level.size(r), level.inner(r));
    level.row(r, kOut).for_each([&](Group t, Count edges) {
      if (level.directed() || r < t) cost += Code::cost(level.size(r) * level.size(t), edges);
    });
  }
  return cost;
}

// The change in ln ((slots, edges)) when only the slots change.
inline double reslot(Count old_slots, Count new_slots, Count edges) {
  return edges == 0 ? 0 : log_rising(new_slots, edges) - log_rising(old_slots, edges);
}

// A group above the bottom gains or loses children, and keeps its edges.
inline double price_resize(const Level& level, Group r, Count change) {
  const Count before = level.size(r);
  const Count after = before + change;
  double delta = reslot(inner_slots(before, level.directed()), inner_slots(after, level.directed()),
                        level.inner(r));
  for (int side = 0; side < level.sides(); ++side) {
    level.row(r, side).for_each([&](Group t, Count edges) {
      delta += reslot(before * level.size(t), after * level.size(t), edges);
    });
  }
  return delta;
}

template <class Code>
double price_departure(const Level& level, const Departure& departure) {
  const Group r = departure.source;
  const Count before = level.size(r);
  const Count after = before - departure.leaving;
  double delta = inner_cost<Code>(level, after, level.inner(r) - departure.links.inside(r)) -
                 inner_cost<Code>(level, before, level.inner(r));
  for (int side = 0; side < level.sides(); ++side) {
    const Tally& links = departure.links.by_side[side];
    const CountRow& row = level.row(r, side);
    if (Code::kUsesSizes && after != before) {
      row.for_each([&](Group t, Count edges) {
        const Count size = level.size(t);
        delta += links[t] == 0 ? reslot(before * size, after * size, edges)
                               : Code::cost(after * size, edges - links[t]) -
                                     Code::cost(before * size, edges);
      });
      continue;
    }
    for (const Group t : links.labels()) {
      const Count moved = t == r ? 0 : links[t];
      delta -= Code::rise(before * level.size(t), row[t] - moved, moved);
    }
  }
  return delta;
}

// Priced against the counts as the departure has left them.
template <class Code>
double price_arrival(const Level& level, const Departure& departure, Group s, Count joining) {
  const Group r = departure.source;
  const Count source_size = level.size(r) - departure.leaving;
  const Count before = level.size(s);
  const Count after = before + joining;
  double delta = inner_cost<Code>(level, after, level.inner(s) + departure.links.inside(s)) -
                 inner_cost<Code>(level, before, level.inner(s));
  for (int side = 0; side < level.sides(); ++side) {
    const Tally& links = departure.links.by_side[side];
    const CountRow& row = level.row(s, side);
    const Count withdrawn = departure.links.by_side[opposite_side(side, level.directed())][s];
    const auto size_of = [&](Group t) { return t == r ? source_size : level.size(t); };
    const auto remaining = [&](Group t, Count edges) { return edges - (t == r ? withdrawn : 0); };
    if (Code::kUsesSizes && joining != 0) {
      row.for_each([&](Group t, Count edges) {
        delta += reslot(before * size_of(t), after * size_of(t), remaining(t, edges));
      });
    }
    for (const Group t : links.labels()) {
      delta += Code::rise(after * size_of(t), remaining(t, row[t]), t == s ? 0 : links[t]);
    }
  }
  return delta;
}

}  // namespace igraphsbm
