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

Rewiring::Rewiring(const Network& network, const Labelling& groups, Random& random,
                   Span<Edge> unobserved)
    : directed_(network.directed()), pools_({}, 0), members_(members_by_group(network, groups)) {
  Labels sides;
  for (const std::size_t e : kept_events(network, random)) {
    const Group layer = network.has_layers() ? network.layers().ids()[e] : 0;
    for (const std::size_t h : {2 * e, 2 * e + 1}) {
      ends_.push_back(network.vertex_of(h));
      groups_.push_back(groups.label_of(network, h));
      sides.push_back(2 * layer + network.side_of(h));
    }
  }
  const Labels pools = intersection(groups_, sides);
  pools_ = Buckets(pools, label_count(pools));

  for (std::size_t h = 0; h < ends_.size(); h += 2) {
    has_loops_ = has_loops_ || ends_[h] == ends_[h + 1];
    count_edge(h, 1);
  }
  own_surplus_ = surplus_;
  for (const Edge& pair : unobserved) ties_.add(tie(pair.from, pair.to), 1);
}

// A large graph's moves would each wait for memory, so they are drawn and fetched in batches.
template <class Draw, class Fetch, class Try>
double Rewiring::sweep(Random& random, Control& control, const Draw& draw, const Fetch& fetch,
                       const Try& try_move) {
  // Were every end tried, a pool of two would swap and swap back.
  constexpr std::size_t kEndsPerTry = 4;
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
    const Span<std::int32_t> pool = pools_[p];
    for (std::size_t i = random.below(kEndsPerTry); i < pool.size(); i += kEndsPerTry) {
      const auto half_edge = pool[i];
      if (++tried % kTriesPerCheckpoint == 0) control.checkpoint();
      prefetch_line(&ends_[half_edge]);
      batch.emplace_back(half_edge, draw(half_edge, pool));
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
    if (surplus_ <= own_surplus_) return true;
    move(other, v);
    move(one, u);
    return false;
  });
}

double Rewiring::move_ends(Random& random, Control& control) {
  const auto draw = [&](std::size_t half_edge, Span<std::int32_t> /*pool*/) {
    return random.pick(members_[groups_[half_edge]]);
  };
  const auto fetch = [&](std::size_t half_edge, Vertex v) { prefetch_move(half_edge, v); };
  return sweep(random, control, draw, fetch, [&](std::size_t half_edge, Vertex v) {
    if (!can_move(half_edge, v)) return false;
    const Vertex u = ends_[half_edge];
    move(half_edge, v);
    if (surplus_ <= own_surplus_) return true;
    move(half_edge, u);
    return false;
  });
}

inline Hash Rewiring::tie(Vertex from, Vertex to) const {
  const Hash forward = static_cast<Hash>(from) << 32U | static_cast<Hash>(to);
  const Hash back = forward << 32U | forward >> 32U;
  return scramble(directed_ ? forward : std::min(forward, back));
}

inline Hash Rewiring::tie_if(std::size_t half_edge, Vertex vertex) const {
  const Vertex far = ends_[half_edge ^ 1U];
  return half_edge % 2 == 0 ? tie(vertex, far) : tie(far, vertex);
}

inline void Rewiring::prefetch_move(std::size_t half_edge, Vertex vertex) const {
  ties_.prefetch(tie_if(half_edge, vertex));
  ties_.prefetch(tie_if(half_edge, ends_[half_edge]));
}

inline bool Rewiring::can_move(std::size_t half_edge, Vertex vertex) const {
  if (vertex == ends_[half_edge ^ 1U]) return has_loops_;
  return !is_simple() || ties_[tie_if(half_edge, vertex)] == 0;
}

inline void Rewiring::move(std::size_t half_edge, Vertex vertex) {
  count_edge(half_edge, -1);
  ends_[half_edge] = vertex;
  count_edge(half_edge, 1);
}

inline void Rewiring::count_edge(std::size_t half_edge, Count change) {
  const Count after = ties_.add(tie_if(half_edge, ends_[half_edge]), change);
  const bool is_loop = ends_[half_edge] == ends_[half_edge ^ 1U];
  if (is_loop || std::max(after, after - change) > 1) surplus_ += change;
}

}  // namespace igraphsbm
