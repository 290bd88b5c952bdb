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
  Labels layers;
  Labels sides;
  for (const std::size_t e : kept_events(network, random)) {
    const Group layer = network.has_layers() ? network.layers().ids()[e] : 0;
    if (network.has_layers()) layers.push_back(layer);
    for (const std::size_t h : {2 * e, 2 * e + 1}) {
      ends_.push_back(network.vertex_of(h));
      groups_.push_back(groups.label_of(network, h));
      sides.push_back(2 * layer + network.side_of(h));
    }
  }
  const Labels pools = intersection(groups_, sides);
  pools_ = Buckets(pools, label_count(pools));

  for (std::size_t h = 0; h < ends_.size(); h += 2) has_loops_ |= ends_[h] == ends_[h + 1];
  if (has_loops_ || network.is_weighted()) return;
  is_simple_ = list_ties();
  if (is_simple_ || layers.empty()) return;
  layers_ = std::move(layers);
  is_simple_ = list_ties();
}

bool Rewiring::list_ties() {
  for (std::size_t h = 0; h < ends_.size(); h += 2) {
    if (ties_.add(tie(h, ends_[h]), 1) == 1) continue;
    ties_ = {};
    return false;
  }
  return true;
}

// A large graph's moves would each wait for memory, so they are drawn and fetched in batches.
template <class Draw, class Fetch, class Try>
double Rewiring::sweep(Random& random, Control& control, const Draw& draw, const Fetch& fetch,
                       const Try& try_move) {
  constexpr std::size_t kBatch = 16;
  constexpr Count kTriesPerCheckpoint = 1 << 16;
  std::vector<std::pair<std::size_t, std::int32_t>> batch;
  Count tried = 0;
  Count made = 0;
  const auto try_batch = [&] {
    for (const auto& [half_edge, drawn] : batch) fetch(half_edge, drawn);
    for (const auto& [half_edge, drawn] : batch) made += try_move(half_edge, drawn) ? 1 : 0;
    batch.clear();
  };
  for (std::size_t p = 0; p < pools_.size(); ++p) {
    // Each end has a chance of one in four. Were all tried, two ends would swap and swap back.
    for (const auto half_edge : pools_[p]) {
      if (random.next() % 4 != 0) continue;
      if (++tried % kTriesPerCheckpoint == 0) control.checkpoint();
      prefetch_line(&ends_[half_edge]);
      batch.emplace_back(half_edge, draw(half_edge, pools_[p]));
      if (batch.size() == kBatch) try_batch();
    }
  }
  try_batch();
  return 2 * static_cast<double>(made) /
         static_cast<double>(std::max<std::size_t>(ends_.size(), 1));
}

double Rewiring::swap_ends(Random& random, Control& control) {
  const auto draw = [&](std::size_t /*one*/, Span<std::int32_t> pool) {
    const auto other = random.pick(pool);
    prefetch_line(&ends_[other]);
    return other;
  };
  const auto fetch = [&](std::size_t one, std::size_t other) {
    prefetch_move(one, ends_[other]);
    prefetch_move(other, ends_[one]);
  };
  return sweep(random, control, draw, fetch, [&](std::size_t one, std::size_t other) {
    const Vertex u = ends_[one];
    const Vertex v = ends_[other];
    if (!can_move(one, v) || !can_move(other, u)) return false;
    move(one, v);
    move(other, u);
    return true;
  });
}

double Rewiring::move_ends(Random& random, Control& control) {
  const auto draw = [&](std::size_t half_edge, Span<std::int32_t> /*pool*/) {
    return random.pick(members_[groups_[half_edge]]);
  };
  const auto fetch = [&](std::size_t half_edge, Vertex v) { prefetch_move(half_edge, v); };
  return sweep(random, control, draw, fetch, [&](std::size_t half_edge, Vertex v) {
    if (!can_move(half_edge, v)) return false;
    move(half_edge, v);
    return true;
  });
}

Hash Rewiring::tie(std::size_t half_edge, Vertex vertex) const {
  const Hash one = static_cast<Hash>(vertex) << 32U | static_cast<Hash>(ends_[half_edge ^ 1U]);
  const Hash turned = one << 32U | one >> 32U;
  const Hash pair =
      scramble(directed_ ? (half_edge % 2 == 0 ? one : turned) : std::min(one, turned));
  return layers_.empty() ? pair : scramble(pair + layers_[half_edge / 2]);
}

void Rewiring::prefetch_move(std::size_t half_edge, Vertex vertex) const {
  ties_.prefetch(tie(half_edge, vertex));
  ties_.prefetch(tie(half_edge, ends_[half_edge]));
}

bool Rewiring::can_move(std::size_t half_edge, Vertex vertex) const {
  if (vertex == ends_[half_edge ^ 1U]) return has_loops_;
  return !is_simple_ || ties_[tie(half_edge, vertex)] == 0;
}

void Rewiring::move(std::size_t half_edge, Vertex vertex) {
  if (is_simple_) {
    ties_.add(tie(half_edge, ends_[half_edge]), -1);
    ties_.add(tie(half_edge, vertex), 1);
  }
  ends_[half_edge] = vertex;
}

}  // namespace igraphsbm
