#include "state/layers/layer_table.h"

namespace igraphsbm {

LayerTable::LayerTable(bool directed, Group layer_count, Group label_bound, EdgeCode code)
    : directed_(directed),
      layer_count_(layer_count),
      code_(code),
      uses_sizes_(with_code(code, [](auto pair_code) { return pair_code.kUsesSizes; })),
      frequencies_(1) {
  counts_.grow(1, layer_count);
  grow(label_bound);
}

void LayerTable::grow(Group label_bound) {
  if (label_bound <= label_bound_) return;
  label_bound_ = label_bound;
  pairs_.grow(row_index(label_bound, 0), label_bound);
}

template <class Visit>
void LayerTable::for_each_pair(const Visit& visit) const {
  for (Group r = 0; r < label_bound_; ++r) {
    row(r, kOut).for_each([&](Group t, Count pair) {
      if (directed_ || r <= t) visit(r, t, pair);
    });
  }
}

LayerTable LayerTable::above(const TreeLevel& groups, Group label_bound) const {
  LayerTable table(directed_, layer_count_, label_bound, code_above(code_));
  for_each_pair([&](Group r, Group t, Count pair) {
    counts_[pair].for_each([&](Group layer, Count edges) {
      table.add(groups.parent(r), kOut, groups.parent(t), layer, edges);
    });
  });
  return table;
}

double LayerTable::length(const TreeLevel& groups) const {
  return with_code(code_, [&](auto code) {
    using Code = decltype(code);
    double sum = 0;
    for_each_pair([&](Group r, Group t, Count pair) {
      counts_[pair].for_each([&](Group /*layer*/, Count edges) {
        sum += r == t ? inner_cost<Code>(groups.size(r), edges, directed_)
                      : Code::cost(groups.size(r) * groups.size(t), edges);
      });
    });
    return sum;
  });
}

Count LayerTable::new_pair() {
  if (spare_pairs_.empty()) {
    const std::size_t old_bound = frequencies_.size();
    frequencies_.resize(old_bound + old_bound / 2 + 2);
    counts_.grow(frequencies_.size(), layer_count_);
    for (std::size_t pair = frequencies_.size(); pair-- > old_bound;)
      spare_pairs_.push_back(static_cast<Count>(pair));
  }
  const Count pair = spare_pairs_.back();
  spare_pairs_.pop_back();
  return pair;
}

void LayerTable::list_pair(Group r, int side, Group t, Count change) {
  pairs_.add(row_index(r, side), t, change);
  if (r != t) pairs_.add(row_index(t, opposite_side(side, directed_)), r, change);
}

void LayerTable::add(Group r, int side, Group t, Group layer, Count edges) {
  if (edges == 0) return;
  Count pair = row(r, side)[t];
  if (pair == kNoPair) list_pair(r, side, t, pair = new_pair());
  if (uses_sizes_) frequencies_[pair].replace(counts_[pair][layer], counts_[pair][layer] + edges);
  counts_.add(pair, layer, edges);
  if (counts_[pair].size() > 0) return;
  list_pair(r, side, t, -pair);
  spare_pairs_.push_back(pair);
}

void LayerTable::add_links(Group r, const LayerLinks& links, Count sign) {
  links.for_each([&](const LayerLinks::InLayer& in) {
    add(r, kOut, r, in.layer, sign * in.inner);
    for (const auto& [t, side, edges] : in.links)
      add(r, t == r ? kOut : side, t, in.layer, sign * edges);
  });
}

void LayerTable::move(const LayerLinks& links, Group source, Group target) {
  add_links(source, links, -1);
  add_links(target, links, 1);
}

// Of a pair whose slots change in number.
template <class Code>
double LayerTable::price_slots(Count pair, Count before, Count after) const {
  double delta = 0;
  for (const auto& [edges, layers] : frequencies_[pair].entries())
    delta += static_cast<double>(layers) * Code::resize(before, after, edges);
  return delta;
}

// Of `more` edges inside a group, in one layer.
template <class Code>
double LayerTable::price_inner(Count size, Count edges, Count more) const {
  return Code::rise(inner_slots(size, directed_), edges, more) -
         (directed_ ? 0 : Code::symmetry(more));
}

double LayerTable::price_resize(const TreeLevel& groups, Group r, Count change) const {
  if (!uses_sizes_ || change == 0) return 0;
  if (!resizes_.empty() && (change == 1 || change == -1))
    return change == 1 ? resizes_[r].second : resizes_[r].first;
  const Count size = groups.size(r);
  return with_code(code_, [&](auto code) {
    double delta = 0;
    for (int side = 0; side < sides(); ++side) {
      row(r, side).for_each([&](Group t, Count pair) {
        delta += price_slots<decltype(code)>(pair, slots(r, size, t, groups.size(t)),
                                             slots(r, size + change, t, groups.size(t)));
      });
    }
    return delta;
  });
}

void LayerTable::price_resizes(const TreeLevel& groups, Team& team) {
  if (!uses_sizes_ || !resizes_.empty()) return;
  resizes_ = team.map(label_bound_, frequencies_.size(), [&](std::size_t i) {
    const auto r = static_cast<Group>(i);
    // A group that loses its last member loses its edges too, and is priced another way.
    return std::pair(groups.size(r) > 1 ? price_resize(groups, r, -1) : 0,
                     price_resize(groups, r, 1));
  });
}

double LayerTable::price_departure(const TreeLevel& groups, const LayerLinks& links, Group source,
                                   Count leaving) const {
  // The group is resized first, unless it empties.
  const Count change = groups.size(source) > leaving ? -leaving : 0;
  const Count size = groups.size(source) + change;
  const CountRow& inner = counts_[row(source, kOut)[source]];
  return with_code(code_, [&](auto code) {
    using Code = decltype(code);
    double delta = price_resize(groups, source, change);
    links.for_each([&](const LayerLinks::InLayer& in) {
      Count inside = in.inner;
      for (const auto& [t, side, edges] : in.links) {
        if (t == source) {
          inside += edges;
          continue;
        }
        const Count present = counts_[row(source, side)[t]][in.layer];
        delta -= Code::rise(size * groups.size(t), present - edges, edges);
      }
      if (inside > 0) delta -= price_inner<Code>(size, inner[in.layer] - inside, inside);
    });
    return delta;
  });
}

template <class Code>
double LayerTable::price_arrival_in(const TreeLevel& groups, const LayerLinks::InLayer& in,
                                    const Arrival& arrival) const {
  const auto [source, target, staying, before, after] = arrival;
  const auto present = [&, s = target](int side, Group t) {
    return counts_[row(s, side)[t]][in.layer];
  };
  double delta = 0;
  Count inside = in.inner;
  for (const auto& [t, side, edges] : in.links) {
    const int far_side = opposite_side(side, directed_);
    if (t == source) {
      delta += Code::rise(after * staying, present(side, t) - in.to(target, far_side), edges);
    } else if (t != target) {
      delta += Code::rise(after * groups.size(t), present(side, t), edges);
    } else {
      inside += edges;
      if (!Code::kUsesSizes || after == before || staying == 0) continue;
      // These edges had left the pair with the source before it was resized.
      const Count between = present(far_side, source);
      delta += Code::resize(before * staying, after * staying, between - edges) -
               Code::resize(before * staying, after * staying, between);
    }
  }
  return inside == 0 ? delta : delta + price_inner<Code>(after, present(kOut, target), inside);
}

double LayerTable::price_arrival(const TreeLevel& groups, const LayerLinks& links, Group source,
                                 Count leaving, Group target, Count joining) const {
  const Count staying = groups.size(source) - leaving;
  const Count before = groups.size(target);
  const Count after = before + joining;
  return with_code(code_, [&](auto code) {
    using Code = decltype(code);
    double delta = price_resize(groups, target, joining);
    // That took the pairs with the source as they were before the departure.
    for (int side = 0; Code::kUsesSizes && joining != 0 && side < sides(); ++side) {
      const Count pair = row(target, side)[source];
      delta -= price_slots<Code>(pair, before * groups.size(source), after * groups.size(source));
      if (staying > 0) delta += price_slots<Code>(pair, before * staying, after * staying);
    }
    links.for_each([&](const LayerLinks::InLayer& in) {
      delta += price_arrival_in<Code>(groups, in, {source, target, staying, before, after});
    });
    return delta;
  });
}

}  // namespace igraphsbm
