#include "model/labelling.h"

#include <algorithm>
#include <atomic>
#include <stdexcept>
#include <string>
#include <utility>

#include "util/buckets.h"
#include "util/require.h"
#include "util/tally.h"

namespace igraphsbm {
namespace {

// `groups` lists the bottom groups that remain, by their old labels.
Parents compact_parents(Labels groups, const Parents& parents) {
  Parents kept;
  for (const Labels& old_level : parents) {
    Labels level = compose(groups, old_level);
    Renumbering renumbering(label_count(level));
    renumbering.apply(level);
    if (renumbering.count() <= 1) break;
    groups = renumbering.old_labels();
    if (groups.size() < level.size()) kept.push_back(std::move(level));
  }
  return kept;
}

// The labels that define groups: all the edge labels, and the membership that they leave open.
Labels labels_in_use(const Network& network, const Labelling& labelling) {
  if (labelling.edge_labels.empty()) return labelling.membership;
  std::vector<bool> connected(network.vertex_count());
  for (const Edge& edge : network.edges()) connected[edge.from] = connected[edge.to] = true;
  Labels labels = labelling.edge_labels;
  for (Vertex v = 0; v < network.vertex_count(); ++v) {
    if (!connected[v]) labels.push_back(labelling.membership[v]);
  }
  return labels;
}

std::vector<Membership> sole_memberships(const Network& network, const Labels& membership) {
  std::vector<Membership> all(network.vertex_count());
  for (Vertex v = 0; v < network.vertex_count(); ++v) all[v] = {v, membership[v], {}};
  for (std::size_t h = 0; h < network.half_edge_count(); ++h) {
    all[network.vertex_of(h)].ends[network.side_of(h)] += network.weight_of(h);
  }
  return all;
}

// Of the vertices from `first` up to `last`, where there are edge labels.
std::vector<Membership> mixed_memberships(const Network& network, const Labelling& labelling,
                                          const Buckets& half_edges, Group bound, Vertex first,
                                          Vertex last) {
  std::vector<Membership> all;
  all.reserve(last - first);
  // Where each group was last listed.
  std::vector<std::size_t> places(bound);
  for (Vertex v = first; v < last; ++v) {
    const std::size_t own = all.size();
    if (half_edges[v].empty()) all.push_back({v, labelling.membership[v], {}});
    for (const auto h : half_edges[v]) {
      const Group group = labelling.edge_labels[h];
      std::size_t& place = places[group];
      if (place < own || place >= all.size() || all[place].group != group) {
        place = all.size();
        all.push_back({v, group, {}});
      }
      all[place].ends[network.side_of(h)] += network.weight_of(h);
    }
    std::sort(all.begin() + static_cast<std::ptrdiff_t>(own), all.end(),
              [](const Membership& a, const Membership& b) { return a.group < b.group; });
  }
  return all;
}

// Gives each vertex that has edges its dominant group. Returns whether any is in several.
bool find_dominant_groups(const Network& network, Labelling& labelling, const Buckets& half_edges,
                          Group bound, Team& team) {
  std::atomic<bool> overlaps{false};
  const auto visit = [&](std::size_t first, std::size_t last) {
    Tally shares;
    for (std::size_t v = first; v < last; ++v) {
      if (half_edges[v].empty()) continue;
      shares.reset(bound);
      for (const auto h : half_edges[v]) shares.add(labelling.edge_labels[h], network.weight_of(h));
      if (shares.labels().size() > 1 && !overlaps) overlaps = true;
      labelling.membership[v] = shares.commonest();
    }
  };
  team.for_ranges(half_edges.size(), network.half_edge_count(), visit);
  return overlaps;
}

std::size_t checked_group_count(const Labels& labels, const std::string& name) {
  std::vector<bool> used(labels.size());
  std::size_t distinct = 0;
  Group largest = kNoGroup;
  for (const Group label : labels) {
    if (label < 0) throw std::invalid_argument(name + " has a negative or missing group.");
    largest = std::max(largest, label);
    if (static_cast<std::size_t>(label) >= used.size() || used[label]) continue;
    used[label] = true;
    ++distinct;
  }
  if (static_cast<Count>(distinct) != Count{largest} + 1) {
    throw std::invalid_argument(name + " leaves a group empty: number the groups with no gaps.");
  }
  return distinct;
}

}  // namespace

Buckets half_edges_by_vertex(const Network& network) {
  return {network.half_edge_count(), static_cast<std::size_t>(network.vertex_count()),
          [&](std::size_t half_edge) { return network.vertex_of(half_edge); }};
}

std::vector<Membership> memberships(const Network& network, const Labelling& labelling) {
  if (labelling.edge_labels.empty()) return sole_memberships(network, labelling.membership);
  return memberships(network, labelling, half_edges_by_vertex(network), Team::solo());
}

std::vector<Membership> memberships(const Network& network, const Labelling& labelling,
                                    const Buckets& half_edges, Team& team) {
  if (labelling.edge_labels.empty()) return sole_memberships(network, labelling.membership);
  const Group bound = label_count(labelling.edge_labels);
  return team.collect(
      half_edges.size(), network.half_edge_count(), [&](std::size_t first, std::size_t last) {
        return mixed_memberships(network, labelling, half_edges, bound, static_cast<Vertex>(first),
                                 static_cast<Vertex>(last));
      });
}

Group group_count(const Network& network, const Labelling& labelling) {
  // Mostly no vertex has a higher label than the edges, so it does not matter which are isolated.
  const Group of_edges = label_count(labelling.edge_labels);
  if (label_count(labelling.membership) <= of_edges) return of_edges;
  return label_count(labels_in_use(network, labelling));
}

void validate(const Network& network, const Labelling& labelling) {
  const bool plain = labelling.edge_labels.empty();
  check_length(labelling.membership.size(), network.vertex_count(), "`membership`", "vertex");
  if (!plain) {
    check_length(labelling.edge_labels.size(), network.half_edge_count(), "`edge_labels`",
                 "end of each edge");
  }
  std::size_t groups = checked_group_count(labels_in_use(network, labelling),
                                           plain ? "`membership`" : "`edge_labels`");
  for (std::size_t level = 0; level < labelling.parents.size(); ++level) {
    const std::string name = "Level " + std::to_string(level + 1) + " of `parents`";
    check_length(labelling.parents[level].size(), groups, name, "group below it");
    groups = checked_group_count(labelling.parents[level], name);
  }
}

void compact(Labels& labels, Parents& parents) {
  Renumbering renumbering(label_count(labels));
  renumbering.apply(labels);
  parents = compact_parents(renumbering.old_labels(), parents);
}

std::vector<Edge> edges_between_groups(const Network& network, const Labelling& labelling,
                                       Team& team) {
  const std::vector<Edge>& edges = network.edges();
  return team.map(edges.size(), edges.size(), [&](std::size_t e) {
    return Edge{labelling.label_of(network, 2 * e), labelling.label_of(network, 2 * e + 1),
                edges[e].weight};
  });
}

Graph block_graph(const Network& network, const Labelling& labelling, Team& team) {
  const Group groups = group_count(network, labelling);
  return Graph(groups, network.directed(), edges_between_groups(network, labelling, team), team)
      .quotient(identity_labels(groups), groups, team);
}

void check_types(const Network& network, const Labels& types) {
  if (!types.empty()) check_length(types.size(), network.vertex_count(), "`types`", "vertex");
  require(std::all_of(types.begin(), types.end(), [](Group type) { return type >= 0; }),
          "`types` has a negative or missing type.");
}

bool mixes_types(const Network& network, const Labelling& labelling, const Labels& types) {
  if (types.empty()) return false;
  Labels type_of_group(group_count(network, labelling), kNoGroup);
  for (const Membership& member : memberships(network, labelling)) {
    const Group known = std::exchange(type_of_group[member.group], types[member.vertex]);
    if (known != kNoGroup && known != types[member.vertex]) return true;
  }
  return false;
}

Labelling canonical(const Network& network, Labelling labelling) {
  if (!labelling.edge_labels.empty())
    return canonical(network, std::move(labelling), half_edges_by_vertex(network), Team::solo());
  compact(labelling.membership, labelling.parents);
  return labelling;
}

Labelling canonical(const Network& network, Labelling labelling, const Buckets& half_edges,
                    Team& team) {
  if (labelling.edge_labels.empty()) return canonical(network, std::move(labelling));
  const Group bound = group_count(network, labelling);
  const bool overlaps = find_dominant_groups(network, labelling, half_edges, bound, team);
  Renumbering renumbering(bound);
  renumbering.apply(labelling.membership);
  if (!overlaps) labelling.edge_labels.clear();
  renumbering.apply(labelling.edge_labels);
  labelling.parents = compact_parents(renumbering.old_labels(), labelling.parents);
  return labelling;
}

}  // namespace igraphsbm
