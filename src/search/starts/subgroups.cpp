#include "search/starts/subgroups.h"

#include <algorithm>
#include <array>
#include <utility>

#include "model/description_length.h"
#include "search/solution.h"
#include "search/starts/faint.h"
#include "search/tuning.h"
#include "util/buckets.h"
#include "util/unions.h"

namespace igraphsbm {
namespace {

using namespace tuning::subgroups;

// The node to which `r` has the most edges, unless it keeps enough of its ends to itself.
Group partner_of(const Graph& blocks, Group r) {
  if (static_cast<double>(2 * blocks.loops(r)) >=
      kClosedShare * static_cast<double>(blocks.ends(r).total()))
    return r;
  const Span<Arc> arcs = blocks.arcs(r);
  return std::max_element(arcs.begin(), arcs.end(),
                          [](Arc a, Arc b) { return a.weight < b.weight; })
      ->to;
}

// For each group, its region: groups are joined until most edges lie within regions.
Labels closed_regions(Graph blocks) {
  Labels regions = identity_labels(blocks.node_count());
  while (true) {
    Unions unions(blocks.node_count());
    for (Group r = 0; r < blocks.node_count(); ++r)
      unions.merge(unions.current(r), unions.current(partner_of(blocks, r)));
    const Labels joined = compacted(unions.current(identity_labels(blocks.node_count())));
    if (label_count(joined) == blocks.node_count()) return regions;
    regions = compose(std::move(regions), joined);
    blocks = blocks.quotient(joined, label_count(joined));
  }
}

// One partition of each faint kind, each changed region by region.
class Subdivider {
 public:
  Subdivider(const PlainProblem& problem, const Labels& labels, SearchContext& context)
      : graph_(problem.graph()),
        objective_(problem.objective()),
        labels_(labels),
        context_(context),
        positions_(labels.size(), -1) {}

  void search(Span<Vertex> members) {
    if (members.size() < kFewestMembers || context_.should_stop()) return;
    const Labels known = compacted(compose({members.begin(), members.end()}, labels_));
    const Network network = induced(members);
    const Graph subgraph(network);
    if (subgraph.neighbour_degree() > kSparseBelow * subgraph.node_count()) return;
    FaintPartitions found = faint_partitions(subgraph, known, false, context_);
    keep_best_roles(network, known, found);
    for (std::size_t kind = 0; kind < found.size(); ++kind) adopt(kind, members, found[kind]);
  }

  std::vector<Labels> partitions() && {
    std::vector<Labels> all;
    for (Labels& labels : changed_) {
      if (!labels.empty()) all.push_back(compacted(std::move(labels)));
    }
    return all;
  }

 private:
  // A partition is judged as a whole, so one region's poor roles would spoil another's good ones.
  // They are few, and so a flat fit of the region alone can judge them.
  void keep_best_roles(const Network& network, const Labels& known, FaintPartitions& found) const {
    const auto scored = [&](Labels labels) {
      const double length = description_length(network, {labels, {}, {}}, objective_).total();
      return Solution{std::move(labels), {}, length};
    };
    Solution best;
    for (const FaintKind kind : {kMainRoles, kRoles, kColours}) {
      if (!found[kind].empty()) keep_shorter(best, scored(std::exchange(found[kind], {})));
    }
    if (!best.labels.empty() && best.length < scored(known).length)
      found[kRoles] = std::move(best.labels);
  }

  Network induced(Span<Vertex> members) {
    for (std::size_t i = 0; i < members.size(); ++i)
      positions_[members[i]] = static_cast<Vertex>(i);
    std::vector<Edge> edges;
    for (const Vertex v : members) {
      for (const Arc& arc : graph_.arcs(v, kOut)) {
        if (positions_[arc.to] >= 0 && (graph_.directed() || v < arc.to))
          edges.push_back({positions_[v], positions_[arc.to], arc.weight});
      }
    }
    for (const Vertex v : members) positions_[v] = -1;
    return {static_cast<Vertex>(members.size()), graph_.directed(), std::move(edges)};
  }

  void adopt(std::size_t kind, Span<Vertex> members, const Labels& parts) {
    if (parts.empty()) return;
    Labels& labels = changed_[kind];
    if (labels.empty()) {
      labels = labels_;
      next_labels_[kind] = label_count(labels_);
    }
    for (std::size_t i = 0; i < members.size(); ++i)
      labels[members[i]] = next_labels_[kind] + parts[i];
    next_labels_[kind] += label_count(parts);
  }

  const Graph& graph_;
  Objective objective_;
  const Labels& labels_;
  SearchContext& context_;
  // Of each vertex in the subgraph that is being built, or -1.
  std::vector<Vertex> positions_;
  FaintPartitions changed_;
  std::array<Group, kFaintKinds> next_labels_{};
};

}  // namespace

std::vector<Labels> subdivisions(const PlainProblem& problem, const Labels& labels,
                                 SearchContext& context) {
  const PhaseScope phase(context.timer, Phase::kSubgroups);
  const Group groups = label_count(labels);
  const Labels region_of = closed_regions(problem.graph().quotient(labels, groups, context.team));
  const Group regions = label_count(region_of);
  const Buckets region_groups(region_of, regions);
  const Buckets region_members(compose(labels, region_of), regions);
  const Buckets group_members(labels, groups);
  Subdivider subdivider(problem, labels, context);
  for (Group region = 0; region < regions; ++region) {
    if (region_groups[region].size() <= kMostKnownGroups) {
      subdivider.search(region_members[region]);
    } else {
      for (const Group r : region_groups[region]) subdivider.search(group_members[r]);
    }
  }
  return std::move(subdivider).partitions();
}

}  // namespace igraphsbm
