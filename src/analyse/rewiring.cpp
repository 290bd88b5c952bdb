#include "analyse/rewiring.h"

#include <algorithm>
#include <utility>

#include "generate/variates.h"
#include "graph/limits.h"

namespace igraphsbm {
namespace {

// The events that are kept of counted edges: so many for each edge, and these besides.
constexpr Count kEventsPerEdge = 2;
constexpr Count kSpareEvents = 20'000;

// The edge of each event that is kept.
Labels kept_events(const Network& network, Random& random) {
  const auto edges = static_cast<Count>(network.edges().size());
  const Count room = std::min(kEventsPerEdge * edges + kSpareEvents, kMaxEdges);
  const double mean_gap =
      static_cast<double>(network.total_weight() - room) / static_cast<double>(room);
  const auto gap = [&] {
    return mean_gap > 0 ? static_cast<Count>(draw_geometric(mean_gap, random)) : 0;
  };
  Labels events;
  Count next = gap();
  for (Group e = 0; e < edges; ++e) {
    for (; next < network.edges()[e].weight; next += 1 + gap()) events.push_back(e);
    next -= network.edges()[e].weight;
  }
  return events;
}

Buckets members_by_group(const Network& network, const Labelling& groups) {
  const std::vector<Membership> all = memberships(network, groups);
  Buckets members(all.size(), group_count(network, groups),
                  [&](std::size_t i) { return all[i].group; });
  Labels vertices;
  for (const Membership& member : all) vertices.push_back(member.vertex);
  members.rename(vertices);
  return members;
}

}  // namespace

Rewiring::Rewiring(const Network& network, const Labelling& groups, Random& random)
    : directed_(network.directed()), pools_({}, 0), members_(members_by_group(network, groups)) {
  Labels sides;
  for (const std::size_t e : kept_events(network, random)) {
    const Group layer = network.has_layers() ? network.layers().ids()[e] : 0;
    if (network.has_layers()) layers_.push_back(layer);
    for (const std::size_t h : {2 * e, 2 * e + 1}) {
      ends_.push_back(network.vertex_of(h));
      groups_.push_back(groups.label_of(network, h));
      sides.push_back(2 * layer + network.side_of(h));
    }
  }
  const Labels pools = intersection(groups_, sides);
  pools_ = Buckets(pools, label_count(pools));

  is_simple_ = !network.is_weighted();
  for (std::size_t h = 0; h < ends_.size() && is_simple_; h += 2)
    is_simple_ = ends_[h] != ends_[h + 1] && ties_.add(tie(h, ends_[h]), 1) == 1;
  if (!is_simple_) ties_ = {};
}

template <class Try>
double Rewiring::sweep(Random& random, Control& control, const Try& try_move) {
  constexpr Count kTriesPerCheckpoint = 1 << 16;
  Count tried = 0;
  Count made = 0;
  for (std::size_t p = 0; p < pools_.size(); ++p) {
    const Span<std::int32_t> pool = pools_[p];
    // Each end has a chance of one half. Were all tried, two ends would swap and swap back.
    for (const auto half_edge : pool) {
      if (random.next() % 2 == 0) continue;
      if (++tried % kTriesPerCheckpoint == 0) control.checkpoint();
      made += try_move(half_edge, pool) ? 1 : 0;
    }
  }
  return static_cast<double>(made) / static_cast<double>(std::max<Count>(tried, 1));
}

double Rewiring::swap_ends(Random& random, Control& control) {
  return sweep(random, control, [&](std::size_t one, Span<std::int32_t> pool) {
    const std::size_t other = random.pick(pool);
    const Vertex u = ends_[one];
    const Vertex v = ends_[other];
    if (!can_move(one, v) || !can_move(other, u)) return false;
    move(one, v);
    move(other, u);
    return true;
  });
}

double Rewiring::move_ends(Random& random, Control& control) {
  return sweep(random, control, [&](std::size_t half_edge, Span<std::int32_t> /*pool*/) {
    const Vertex v = random.pick(members_[groups_[half_edge]]);
    if (!can_move(half_edge, v)) return false;
    move(half_edge, v);
    return true;
  });
}

Hash Rewiring::tie(std::size_t half_edge, Vertex vertex) const {
  Vertex other = ends_[half_edge ^ 1U];
  if (directed_ ? half_edge % 2 == 1 : other < vertex) std::swap(vertex, other);
  const Hash pair = scramble(static_cast<Hash>(vertex) << 32U | static_cast<Hash>(other));
  return layers_.empty() ? pair : scramble(pair + layers_[half_edge / 2]);
}

bool Rewiring::can_move(std::size_t half_edge, Vertex vertex) const {
  return !is_simple_ || (vertex != ends_[half_edge ^ 1U] && ties_[tie(half_edge, vertex)] == 0);
}

void Rewiring::move(std::size_t half_edge, Vertex vertex) {
  if (is_simple_) {
    ties_.add(tie(half_edge, ends_[half_edge]), -1);
    ties_.add(tie(half_edge, vertex), 1);
  }
  ends_[half_edge] = vertex;
}

}  // namespace igraphsbm
