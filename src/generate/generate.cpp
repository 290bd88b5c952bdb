#include "generate/generate.h"

#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>

#include "generate/scatter.h"
#include "graph/graph.h"
#include "graph/limits.h"
#include "util/buckets.h"
#include "util/tally.h"

namespace igraphsbm {
namespace {

constexpr std::size_t kEdgesPerCheckpoint = std::size_t{1} << 16U;

// Returns the number of groups.
Group check_memberships(const BlockModel& model) {
  const auto rows = static_cast<std::int64_t>(model.memberships.size());
  const char* const ungrouped = "`mixtures` must give every vertex at least one group.";
  if (model.vertex_count < 0 || rows < model.vertex_count) throw std::invalid_argument(ungrouped);
  Network::check_size(model.vertex_count, 0);
  const char* const gappy = "`mixtures` leaves a group empty: number the groups with no gaps.";
  Group groups = 0;
  for (const Membership& member : model.memberships) {
    if (member.vertex < 0 || member.vertex >= model.vertex_count || member.group < 0) {
      throw std::invalid_argument("`mixtures` names a vertex or a group that does not exist.");
    }
    if (member.group >= rows) throw std::invalid_argument(gappy);
    groups = std::max(groups, member.group + 1);
  }
  const Buckets by_group(rows, groups, [&](std::size_t i) { return model.memberships[i].group; });
  Labels last_group(model.vertex_count, kNoGroup);
  for (Group r = 0; r < groups; ++r) {
    if (by_group[r].empty()) throw std::invalid_argument(gappy);
    for (const auto i : by_group[r]) {
      if (std::exchange(last_group[model.memberships[i].vertex], r) == r) {
        throw std::invalid_argument("`mixtures` gives a vertex the same group twice.");
      }
    }
  }
  if (std::count(last_group.begin(), last_group.end(), kNoGroup) > 0) {
    throw std::invalid_argument(ungrouped);
  }
  return groups;
}

// Returns the number of edges.
Count check_blocks(const BlockModel& model, Group groups) {
  Count total = 0;
  for (const auto& [from, to, edges] : model.blocks) {
    if (std::min(from, to) < 0 || std::max(from, to) >= groups) {
      throw std::invalid_argument("`edge_counts` has edges for a group that holds no vertex.");
    }
    if (edges < 0) throw std::invalid_argument("`edge_counts` must not be negative.");
    if (edges > kMaxEdges - total) {
      throw std::length_error("`edge_counts` add up to more than the limit of " +
                              std::to_string(kMaxEdges) + ".");
    }
    total += edges;
  }
  return total;
}

void check_degrees(const BlockModel& model, Group groups) {
  std::vector<Ends> needed(groups);
  for (const auto& [from, to, edges] : model.blocks) {
    needed[from][kOut] += edges;
    needed[to][opposite_side(kOut, model.directed)] += edges;
  }
  std::vector<Ends> given(groups);
  for (const Membership& member : model.memberships) {
    for (const Count degree : member.ends) {
      if (degree < 0 || degree > 2 * kMaxEdges) {
        throw std::invalid_argument("`degrees` must lie between 0 and twice the number of edges.");
      }
    }
    given[member.group] += member.ends;
  }
  for (Group r = 0; r < groups; ++r) {
    for (const int side : {kOut, kIn}) {
      if (given[r][side] == needed[r][side]) continue;
      const char* const direction = side == kOut ? " outgoing" : " incoming";
      throw std::invalid_argument("`degrees` give a group " + std::to_string(given[r][side]) +
                                  (model.directed ? direction : "") +
                                  " edge ends, where `edge_counts` give it " +
                                  std::to_string(needed[r][side]) + ".");
    }
  }
}

// The vertices from which each group draws its edge ends. Under degree correction a vertex is
// there once for each of its ends, and is drawn without replacement.
class Stubs {
 public:
  Stubs(const BlockModel& model, Group groups)
      : consumed_(model.degree_corrected),
        sides_(side_count(consumed_ && model.directed)),
        bags_(static_cast<std::size_t>(groups) * sides_) {
    for (const auto& [vertex, group, ends] : model.memberships) {
      for (int side = 0; side < sides_; ++side) {
        std::vector<Vertex>& stubs = bag(group, side);
        stubs.insert(stubs.end(), consumed_ ? ends[side] : 1, vertex);
      }
    }
  }

  Vertex draw(Group r, int side, Random& random) {
    std::vector<Vertex>& stubs = bag(r, side % sides_);
    Vertex& slot = stubs[random.below(stubs.size())];
    if (!consumed_) return slot;
    const Vertex drawn = std::exchange(slot, stubs.back());
    stubs.pop_back();
    return drawn;
  }

 private:
  std::vector<Vertex>& bag(Group r, int side) {
    return bags_[static_cast<std::size_t>(r) * sides_ + side];
  }

  bool consumed_;
  int sides_;
  std::vector<std::vector<Vertex>> bags_;
};

Labels dominant_groups(const BlockModel& model, Group groups, const Network& network,
                       const Labels& edge_labels) {
  Labels dominant(model.vertex_count, kNoGroup);
  for (const Membership& member : model.memberships) {
    if (dominant[member.vertex] == kNoGroup) dominant[member.vertex] = member.group;
  }
  const Buckets half_edges = half_edges_by_vertex(network);
  Tally shares;
  for (Vertex v = 0; v < network.vertex_count(); ++v) {
    shares.reset(groups);
    for (const auto h : half_edges[v]) shares.add(edge_labels[h], 1);
    if (!half_edges[v].empty()) dominant[v] = shares.commonest();
  }
  return dominant;
}

}  // namespace

PlantedNetwork generate(const BlockModel& model, Seed seed, const Monitor& monitor) {
  const Group groups = check_memberships(model);
  const Count edge_count = check_blocks(model, groups);
  if (model.degree_corrected) check_degrees(model, groups);

  Control control(monitor);
  Random random(seed, 0);
  Stubs stubs(model, groups);
  std::vector<Edge> edges;
  Labels edge_labels;
  edges.reserve(edge_count);
  edge_labels.reserve(2 * edge_count);
  const std::vector<BlockCount> blocks =
      model.scattered
          ? scatter_crossings(model.blocks, model.directed, random, control, model.types)
          : model.blocks;
  for (const auto& [r, s, count] : blocks) {
    for (Count i = 0; i < count; ++i) {
      if (edges.size() % kEdgesPerCheckpoint == 0) control.checkpoint();
      edges.push_back({stubs.draw(r, kOut, random), stubs.draw(s, kIn, random)});
      edge_labels.insert(edge_labels.end(), {r, s});
      // R's igraph lists the lower end of an undirected edge first, and the labels must follow.
      if (model.directed || edges.back().from <= edges.back().to) continue;
      std::swap(edges.back().from, edges.back().to);
      std::swap(edge_labels.end()[-2], edge_labels.back());
    }
  }
  Network network(model.vertex_count, model.directed, std::move(edges));
  Labels membership = dominant_groups(model, groups, network, edge_labels);
  return {std::move(network), {std::move(membership), std::move(edge_labels), {}}};
}

BlockModel block_model(const Network& network, const Labelling& labelling, Model model,
                       const Labels& types) {
  check_types(network, types);
  const bool is_scattered = model == Model::kPp;
  return {network.vertex_count(),
          network.directed(),
          is_degree_corrected(model),
          memberships(network, labelling),
          block_counts(network, labelling, 0),
          is_scattered,
          is_scattered ? group_types(labelling.membership, types) : Labels()};
}

}  // namespace igraphsbm
