// What a level's edge counts cost, and how a move changes that. A move is priced in two steps, out
// of the source and into the target, so that the first serves for any number of targets.
#pragma once

#include <algorithm>

#include "model/edges/codes.h"
#include "state/level.h"

namespace igraphsbm {

template <class Code>
double edge_cost(const Level& level) {
  double cost = 0;
  for (Group r = 0; r < level.label_bound(); ++r) {
    cost += inner_cost<Code>(level.size(r), level.inner(r), level.directed());
    level.row(r, kOut).for_each([&](Group t, Count edges) {
      if (level.directed() || r < t) cost += Code::cost(level.size(r) * level.size(t), edges);
    });
  }
  return cost;
}

// The change in the cost of the edges between r and the other groups, if only its size changes.
template <class Code>
double price_rows(const Level& level, Group r, Count change) {
  if (!Code::kUsesSizes || change == 0) return 0;
  if (!level.resizes.empty() && (change == 1 || change == -1))
    return change == 1 ? level.resizes[r].growing : level.resizes[r].shrinking;
  const Count before = level.size(r);
  double delta = 0;
  for (int side = 0; side < level.sides(); ++side) {
    level.row(r, side).for_each([&](Group t, Count edges) {
      delta += Code::resize(before * level.size(t), (before + change) * level.size(t), edges);
    });
  }
  return delta;
}

template <class Code>
Level::Resizes price_resizes(const Level& level, Group r) {
  const Count size = level.size(r);
  // A group that loses its last member loses its edges too, and is priced another way.
  const Count smaller = std::max<Count>(1, size - 1);
  Level::Resizes sum;
  for (int side = 0; side < level.sides(); ++side) {
    level.row(r, side).for_each([&](Group t, Count edges) {
      sum.shrinking += Code::resize(size * level.size(t), smaller * level.size(t), edges);
      sum.growing += Code::resize(size * level.size(t), (size + 1) * level.size(t), edges);
    });
  }
  return sum;
}

// A group above the bottom gains or loses children, and keeps its edges.
template <class Code>
double price_resize(const Level& level, Group r, Count change) {
  return price_rows<Code>(level, r, change) +
         Code::resize(inner_slots(level.size(r), level.directed()),
                      inner_slots(level.size(r) + change, level.directed()), level.inner(r));
}

template <class Code>
double price_departure(const Level& level, const LevelMove& move) {
  const Group r = move.source;
  const Count before = level.size(r);
  const Count after = before - move.leaving;
  double delta = inner_cost<Code>(after, level.inner(r) - move.links.inside(r), level.directed()) -
                 inner_cost<Code>(before, level.inner(r), level.directed());
  // The group is resized first, unless it empties.
  if (after > 0) delta += price_rows<Code>(level, r, -move.leaving);
  const Count size = after > 0 ? after : before;
  for (int side = 0; side < level.sides(); ++side) {
    const Tally& links = move.links.by_side[side];
    const CountRow& row = level.row(r, side);
    for (const Group t : links.labels()) {
      const Count moved = t == r ? 0 : links[t];
      delta -= Code::rise(size * level.size(t), row[t] - moved, moved);
    }
  }
  return delta;
}

// Priced against the counts as the departure has left them.
template <class Code>
double price_arrival(const Level& level, const LevelMove& move, Group s, Count joining) {
  const Group r = move.source;
  const Count source_size = level.size(r) - move.leaving;
  const Count before = level.size(s);
  const Count after = before + joining;
  double delta = inner_cost<Code>(after, level.inner(s) + move.links.inside(s), level.directed()) -
                 inner_cost<Code>(before, level.inner(s), level.directed()) +
                 price_rows<Code>(level, s, joining);
  for (int side = 0; side < level.sides(); ++side) {
    const Tally& links = move.links.by_side[side];
    const CountRow& row = level.row(s, side);
    const Count withdrawn = move.links.by_side[opposite_side(side, level.directed())][s];
    if (Code::kUsesSizes) {
      for (const Group t : links.labels()) row.prefetch(t);
    }
    if (Code::kUsesSizes && joining != 0) {
      // price_rows() took the pair with the source as it was before the departure.
      delta += Code::resize(before * source_size, after * source_size, row[r] - withdrawn) -
               Code::resize(before * level.size(r), after * level.size(r), row[r]);
    }
    for (const Group t : links.labels()) {
      delta += Code::rise(after * (t == r ? source_size : level.size(t)),
                          row[t] - (t == r ? withdrawn : 0), t == s ? 0 : links[t]);
    }
  }
  return delta;
}

}  // namespace igraphsbm
