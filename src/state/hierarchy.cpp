#include "state/hierarchy.h"

#include <optional>
#include <utility>

#include "state/level_pricing.h"

namespace igraphsbm {

Hierarchy::Hierarchy(const Graph& blocks, std::vector<Count> sizes, const Parents& parents,
                     EdgeCode code, Encoding encoding, Team& team)
    : code_(code), encoding_(encoding) {
  levels_.reserve(parents.size() + 2);
  std::optional<Graph> above;
  for (std::size_t l = 0; l <= parents.size(); ++l) {
    const Graph& graph = above ? *above : blocks;
    const Labels parent = l < parents.size() ? parents[l] : Labels(graph.node_count(), 0);
    const Group bound =
        l + 1 < parents.size() ? static_cast<Group>(parents[l + 1].size()) : label_count(parent);
    std::vector<Count> children(bound);
    for (Group r = 0; r < graph.node_count(); ++r) children[parent[r]] += sizes[r] > 0 ? 1 : 0;
    levels_.emplace_back(graph, std::exchange(sizes, std::move(children)), parent, team);
    above = graph.quotient(parent, bound, team);
  }
  levels_.emplace_back(*above, std::move(sizes), Labels(), team);
  ends_.resize(first().label_bound());
  for (Group r = 0; r < blocks.node_count(); ++r) ends_[r] = blocks.ends(r);
}

Parents Hierarchy::parents() const {
  Parents all(depth() - 2);
  for (std::size_t l = 0; l < all.size(); ++l) {
    for (Group r = 0; r < levels_[l].label_bound(); ++r) {
      all[l].push_back(levels_[l].size(r) > 0 ? levels_[l].parent(r) : 0);
    }
  }
  return all;
}

double Hierarchy::length() const {
  return with_code(code_, [&](auto code) { return edge_cost<decltype(code)>(first()); }) +
         length_above();
}

double Hierarchy::length_above() const {
  double length = 0;
  for (std::size_t l = 1; l < depth(); ++l) {
    const Level& level = levels_[l];
    length += edge_cost<MultisetCode>(level) +
              partition_prior(level.item_count(), level.group_count(), encoding_);
    for (Group r = 0; r < level.label_bound(); ++r) length -= log_factorial(level.size(r));
  }
  return length;
}

void Hierarchy::begin(Unit& unit, Group source, Count leaving) const {
  if (unit.tiers_.size() < depth()) unit.tiers_.resize(depth());
  Unit::Tier& bottom = unit.tiers_[0];
  bottom.links.reset(first().label_bound());
  bottom.source = source;
  bottom.leaving = leaving;
  bottom.has_links = true;
  bottom.has_price = false;
  unit.tiers_in_use_ = 1;
  unit.ends_ = {};
  unit.directed_ = first().directed();
}

void Hierarchy::gather_group(Unit& unit, Group source) const {
  begin(unit, source, first().size(source));
  unit.link_inner(first().inner(source));
  for (int side = 0; side < first().sides(); ++side) {
    first().row(source, side).for_each([&](Group t, Count edges) { unit.link(side, t, edges); });
  }
}

// Most moves end at a low level, so the tiers, and then their links, are filled only on demand.
Unit::Tier& Hierarchy::tier(Unit& unit, std::size_t l) const {
  Unit::Tier& current = unit.tiers_[l];
  if (l == unit.tiers_in_use_) {
    const Unit::Tier& below = unit.tiers_[l - 1];
    current.source = levels_[l - 1].parent(below.source);
    current.leaving = levels_[l - 1].is_emptied_by(below) ? 1 : 0;
    current.has_links = current.has_price = false;
    current.quotes.clear();
    ++unit.tiers_in_use_;
  }
  return current;
}

void Hierarchy::lift_links(Unit& unit, std::size_t l) const {
  Unit::Tier& current = unit.tiers_[l];
  if (current.has_links) return;
  current.has_links = true;
  const Links& below = unit.tiers_[l - 1].links;
  const Level& children = levels_[l - 1];
  current.links.reset(levels_[l].label_bound());
  current.links.inner = below.inner;
  for (int side = 0; side < children.sides(); ++side) {
    const Tally& tally = below.by_side[side];
    Tally& lifted = current.links.by_side[side];
    for (const Group t : tally.labels()) lifted.add(children.parent(t), tally[t]);
  }
}

double Hierarchy::price_first(Unit& unit, Group target, Count joining) const {
  Unit::Tier& bottom = unit.tiers_[0];
  return with_code(code_, [&](auto code) {
    using Code = decltype(code);
    if (!bottom.has_price) bottom.departure_price = price_departure<Code>(first(), bottom);
    bottom.has_price = true;
    return bottom.departure_price + price_arrival<Code>(first(), bottom, target, joining);
  });
}

double Hierarchy::price_above(Unit& unit, Group target) const {
  return price_from(unit, 1, first().parent_after_move(unit.source(), target),
                    first().size(target) == 0 ? 1 : 0);
}

double Hierarchy::price_from(Unit& unit, std::size_t l, Group target, Count joining) const {
  const Level& level = levels_[l];
  Unit::Tier& current = tier(unit, l);
  if (current.source == target && joining == current.leaving) return 0;
  for (const Unit::Quote& quote : current.quotes) {
    if (quote.target == target && quote.joining == joining) return quote.delta;
  }
  double delta = price_partition(level, current, target, joining);
  if (current.source == target) {
    delta += price_resize(level, target, joining - current.leaving);
  } else {
    lift_links(unit, l);
    if (!current.has_price) current.departure_price = price_departure<MultisetCode>(level, current);
    current.has_price = true;
    delta += current.departure_price + price_arrival<MultisetCode>(level, current, target, joining);
    delta += price_from(unit, l + 1, level.parent_after_move(current.source, target),
                        level.size(target) == 0 ? 1 : 0);
  }
  current.quotes.push_back({target, joining, delta});
  return delta;
}

double Hierarchy::price_partition(const Level& level, const Departure& departure, Group target,
                                  Count joining) const {
  if (joining == 0 && departure.leaving == 0) return 0;
  const auto growth = [&](Group r, Count change) {
    return log_factorial(level.size(r) + change) - log_factorial(level.size(r));
  };
  const Count change = joining - departure.leaving;
  Count groups = level.group_count();
  double delta = -partition_prior(level.item_count(), groups, encoding_);
  if (departure.source == target) {
    delta -= growth(target, change);
  } else {
    delta -= growth(departure.source, -departure.leaving) + growth(target, joining);
    groups += (level.size(target) == 0 ? 1 : 0) - (level.is_emptied_by(departure) ? 1 : 0);
  }
  return delta + partition_prior(level.item_count() + change, groups, encoding_);
}

void Hierarchy::move(Unit& unit, Group target, Count joining) {
  ends_[unit.source()] -= unit.ends();
  ends_[target] += unit.ends();
  move_from(unit, 0, target, joining);
  ends_.resize(first().label_bound());
}

void Hierarchy::move_from(Unit& unit, std::size_t l, Group target, Count joining) {
  for (; unit.tiers_[l].source != target; ++l) {
    Level& level = levels_[l];
    const Unit::Tier& current = unit.tiers_[l];
    const Group parent = level.parent_after_move(current.source, target);
    const Count opened = level.size(target) == 0 ? 1 : 0;
    if (tier(unit, l + 1).source != parent) lift_links(unit, l + 1);
    level.move(current, target, joining);
    target = parent;
    joining = opened;
  }
  levels_[l].resize(target, joining - unit.tiers_[l].leaving);
}

void Hierarchy::gather_child(Unit& unit, std::size_t l, Group child) const {
  if (unit.tiers_.size() < depth()) unit.tiers_.resize(depth());
  const Level& children = levels_[l - 1];
  unit.tiers_[l - 1].source = child;
  unit.tiers_[l - 1].leaving = children.size(child);
  unit.tiers_in_use_ = l;
  Unit::Tier& current = tier(unit, l);
  current.has_links = true;
  current.links.reset(levels_[l].label_bound());
  current.links.inner = children.inner(child);
  for (int side = 0; side < children.sides(); ++side) {
    children.row(child, side).for_each([&](Group t, Count edges) {
      current.links.by_side[side].add(children.parent(t), edges);
    });
  }
}

double Hierarchy::move_child(Unit& unit, std::size_t l, Group target) {
  const double delta = price_child(unit, l, target);
  move_from(unit, l, target, 1);
  levels_[l - 1].place(unit.tiers_[l - 1].source, target);
  return delta;
}

}  // namespace igraphsbm
