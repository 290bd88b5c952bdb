#include "state/hierarchy.h"

#include <optional>
#include <utility>

#include "state/block_pricing.h"
#include "state/level_graph.h"

namespace igraphsbm {
namespace {

double edge_length(const Level& level) {
  if (level.layers) return level.layers->length(level);
  return with_code(level.code(), [&](auto code) { return edge_cost<decltype(code)>(level); });
}

}  // namespace

Hierarchy::Hierarchy(const Graph& blocks, std::vector<Count> sizes, const Parents& parents,
                     EdgeCode code, std::optional<Encoding> encoding, Team& team)
    : encoding_(encoding) {
  levels_.reserve(parents.size() + 2);
  LevelGraph level(blocks, std::move(sizes), code);
  built_.first = level.length(std::nullopt, team);
  for (std::size_t l = 0; l <= parents.size(); ++l) {
    levels_.emplace_back(level.graph(), level.sizes(),
                         l < parents.size() ? parents[l] : Labels(level.sizes().size(), 0),
                         level.code(), team);
    level.climb(parents, l, team);
    built_.above += level.length(encoding, team);
  }
  levels_.emplace_back(level.graph(), level.sizes(), Labels(), level.code(), team);
  ends_ = blocks.all_ends(team);
  ends_.resize(first().label_bound());
}

void Hierarchy::add_layers(const LayerGraph& layers, const Labels& labels, EdgeCode code) {
  LayerTable& table = levels_[0].layers.emplace(first().directed(), layers.layer_count(),
                                                first().label_bound(), code);
  for (Vertex v = 0; v < layers.node_count(); ++v)
    table.add_node(layers, v, [&](Vertex u) { return labels[u]; });
  built_.first += edge_length(first());
  for (std::size_t l = 1; l < depth(); ++l) {
    const Level& children = levels_[l - 1];
    levels_[l].layers = children.layers->above(children, levels_[l].label_bound());
    built_.above += edge_length(levels_[l]);
  }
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
  double length = edge_length(first());
  for (std::size_t l = 1; l < depth(); ++l) {
    const Level& level = levels_[l];
    length += edge_length(level);
    if (!encoding_) continue;
    length += partition_prior(level.item_count(), level.group_count(), *encoding_);
    for (Group r = 0; r < level.label_bound(); ++r) length -= log_factorial(level.size(r));
  }
  return length;
}

void Hierarchy::price_resizes(std::size_t lowest, Team& team) {
  has_resizes_ = true;
  for (std::size_t l = lowest; l < depth(); ++l) {
    Level& level = levels_[l];
    if (level.layers) level.layers->price_resizes(level, team);
    const bool uses_sizes = with_code(level.code(), [](auto code) { return code.kUsesSizes; });
    if (!uses_sizes || !level.resizes.empty()) continue;
    const std::size_t groups = level.label_bound();
    level.resizes.resize(groups);
    team.for_ranges(groups, groups * groups, [&](std::size_t first, std::size_t last) {
      with_code(level.code(), [&](auto code) {
        for (std::size_t r = first; r < last; ++r)
          level.resizes[r] = igraphsbm::price_resizes<decltype(code)>(level, static_cast<Group>(r));
      });
    });
  }
}

void Hierarchy::begin(HierarchyMove& move, Group source, Count leaving) const {
  if (move.levels_.size() < depth()) move.levels_.resize(depth());
  HierarchyMove::AtLevel& bottom = move.levels_[0];
  bottom.links.reset(first().label_bound());
  bottom.source = source;
  bottom.leaving = leaving;
  bottom.has_links = true;
  bottom.has_price = false;
  move.levels_in_use_ = 1;
  move.ends_ = {};
  move.directed_ = first().directed();
}

void Hierarchy::gather_group(HierarchyMove& move, Group source) const {
  begin(move, source, first().size(source));
  move.link_inner(first().inner(source));
  for (int side = 0; side < first().sides(); ++side) {
    first().row(source, side).for_each([&](Group t, Count edges) { move.link(side, t, edges); });
  }
  if (!first().layers) return;
  first().layers->gather(move.layer_links(), source, first().label_bound(),
                         [](Group t) { return t; });
}

// Most moves end at a low level, so the levels, and then their links, are filled only on demand.
HierarchyMove::AtLevel& Hierarchy::at_level(HierarchyMove& move, std::size_t l) const {
  HierarchyMove::AtLevel& current = move.levels_[l];
  if (l == move.levels_in_use_) {
    const HierarchyMove::AtLevel& below = move.levels_[l - 1];
    current.source = levels_[l - 1].parent(below.source);
    current.leaving = levels_[l - 1].is_emptied_by(below) ? 1 : 0;
    current.has_links = current.has_price = false;
    current.known_prices.clear();
    ++move.levels_in_use_;
  }
  return current;
}

void Hierarchy::lift_links(HierarchyMove& move, std::size_t l) const {
  HierarchyMove::AtLevel& current = move.levels_[l];
  if (current.has_links) return;
  current.has_links = true;
  const Links& below = move.levels_[l - 1].links;
  const Level& children = levels_[l - 1];
  current.links.reset(levels_[l].label_bound());
  current.links.inner = below.inner;
  for (int side = 0; side < children.sides(); ++side) {
    const Tally& tally = below.by_side[side];
    current.links.by_side[side].add_all(
        tally.labels(), [&](Group t) { return std::pair(children.parent(t), tally[t]); });
  }
  if (!children.layers) return;
  current.layer_links.lift(move.levels_[l - 1].layer_links, children, levels_[l].label_bound());
}

template <class Code>
double Hierarchy::departure_price(const Level& level, HierarchyMove::AtLevel& move) {
  if (std::exchange(move.has_price, true)) return move.departure_price;
  return move.departure_price =
             level.layers
                 ? level.layers->price_departure(level, move.layer_links, move.source, move.leaving)
                 : price_departure<Code>(level, move);
}

double Hierarchy::price_edges(const Level& level, HierarchyMove::AtLevel& move, Group target,
                              Count joining) {
  return with_code(level.code(), [&](auto code) {
    using Code = decltype(code);
    return departure_price<Code>(level, move) +
           (level.layers ? level.layers->price_arrival(level, move.layer_links, move.source,
                                                       move.leaving, target, joining)
                         : price_arrival<Code>(level, move, target, joining));
  });
}

double Hierarchy::price_above(HierarchyMove& move, Group target) const {
  return price_from(move, 1, first().parent_after_move(move.source(), target),
                    first().size(target) == 0 ? 1 : 0);
}

double Hierarchy::saving_above(HierarchyMove& move) const {
  if (levels_[1].group_count() == 1) return 0;
  HierarchyMove::AtLevel& above = at_level(move, 1);
  lift_links(move, 1);
  return -with_code(levels_[1].code(),
                    [&](auto code) { return departure_price<decltype(code)>(levels_[1], above); });
}

double Hierarchy::price_from(HierarchyMove& move, std::size_t l, Group target,
                             Count joining) const {
  const Level& level = levels_[l];
  HierarchyMove::AtLevel& current = at_level(move, l);
  if (current.source == target && joining == current.leaving) return 0;
  for (const HierarchyMove::KnownPrice& known : current.known_prices) {
    if (known.target == target && known.joining == joining) return known.delta;
  }
  double delta = price_partition(level, current, target, joining);
  if (current.source == target && level.layers) {
    delta += level.layers->price_resize(level, target, joining - current.leaving);
  } else if (current.source == target) {
    delta += with_code(level.code(), [&](auto code) {
      return price_resize<decltype(code)>(level, target, joining - current.leaving);
    });
  } else {
    lift_links(move, l);
    delta += price_edges(level, current, target, joining);
    delta += price_from(move, l + 1, level.parent_after_move(current.source, target),
                        level.size(target) == 0 ? 1 : 0);
  }
  current.known_prices.push_back({target, joining, delta});
  return delta;
}

double Hierarchy::price_partition(const Level& level, const LevelMove& move, Group target,
                                  Count joining) const {
  if (!encoding_ || (joining == 0 && move.leaving == 0)) return 0;
  const auto growth = [&](Group r, Count change) {
    return log_factorial(level.size(r) + change) - log_factorial(level.size(r));
  };
  const Count change = joining - move.leaving;
  Count groups = level.group_count();
  double delta = -partition_prior(level.item_count(), groups, *encoding_);
  if (move.source == target) {
    delta -= growth(target, change);
  } else {
    delta -= growth(move.source, -move.leaving) + growth(target, joining);
    groups += (level.size(target) == 0 ? 1 : 0) - (level.is_emptied_by(move) ? 1 : 0);
  }
  return delta + partition_prior(level.item_count() + change, groups, *encoding_);
}

void Hierarchy::move(HierarchyMove& move, Group target, Count joining) {
  ends_[move.source()] -= move.ends();
  ends_[target] += move.ends();
  move_from(move, 0, target, joining);
  ends_.resize(first().label_bound());
}

void Hierarchy::move_from(HierarchyMove& move, std::size_t l, Group target, Count joining) {
  if (std::exchange(has_resizes_, false)) {
    for (Level& level : levels_) {
      level.resizes.clear();
      if (level.layers) level.layers->forget_resizes();
    }
  }
  for (; move.levels_[l].source != target; ++l) {
    Level& level = levels_[l];
    const HierarchyMove::AtLevel& current = move.levels_[l];
    const Group parent = level.parent_after_move(current.source, target);
    const Count opened = level.size(target) == 0 ? 1 : 0;
    if (at_level(move, l + 1).source != parent) lift_links(move, l + 1);
    level.move(current, target, joining);
    target = parent;
    joining = opened;
  }
  levels_[l].resize(target, joining - move.levels_[l].leaving);
}

void Hierarchy::gather_child(HierarchyMove& move, std::size_t l, Group child) const {
  if (move.levels_.size() < depth()) move.levels_.resize(depth());
  const Level& children = levels_[l - 1];
  move.levels_[l - 1].source = child;
  move.levels_[l - 1].leaving = children.size(child);
  move.levels_in_use_ = l;
  HierarchyMove::AtLevel& current = at_level(move, l);
  current.has_links = true;
  current.links.reset(levels_[l].label_bound());
  current.links.inner = children.inner(child);
  for (int side = 0; side < children.sides(); ++side) {
    children.row(child, side).for_each([&](Group t, Count edges) {
      current.links.by_side[side].add(children.parent(t), edges);
    });
  }
  if (!children.layers) return;
  children.layers->gather(current.layer_links, child, levels_[l].label_bound(),
                          [&](Group t) { return children.parent(t); });
}

double Hierarchy::move_child(HierarchyMove& move, std::size_t l, Group target) {
  const double delta = price_child(move, l, target);
  move_from(move, l, target, 1);
  levels_[l - 1].place(move.levels_[l - 1].source, target);
  return delta;
}

}  // namespace igraphsbm
