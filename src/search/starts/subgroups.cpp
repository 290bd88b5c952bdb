#include "search/starts/subgroups.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "model/description_length.h"
#include "search/solution.h"
#include "search/starts/faint.h"
#include "search/starts/tuning.h"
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

// Sets of vertices that are each searched as a graph of their own.
class Subdivider {
 public:
  Subdivider(const PlainProblem& problem, const Labels& labels)
      : graph_(problem.graph()),
        objective_(problem.objective()),
        labels_(labels),
        places_(labels.size()) {}

  void add(Span<Vertex> members) {
    if (members.size() < kFewestMembers) return;
    for (std::size_t i = 0; i < members.size(); ++i)
      places_[members[i]] = {static_cast<std::int32_t>(sets_.size()), static_cast<Vertex>(i)};
    sets_.push_back(members);
  }

  // One partition of each faint kind that was found, each changed set by set.
  std::vector<Labels> search(SearchContext& context, bool in_doubt) const {
    std::vector<FaintPartitions> found(sets_.size());
    context.fork(sets_.size(), [&](std::size_t set, SearchContext& own) {
      if (!own.should_stop()) found[set] = search_set(set, in_doubt, own);
    });
    std::vector<Labels> partitions;
    for (std::size_t kind = 0; kind < kFaintKinds; ++kind) {
      Labels labels;
      Group next = label_count(labels_);
      for (std::size_t set = 0; set < sets_.size(); ++set) {
        const Labels& parts = found[set][kind];
        if (labels.empty() && !parts.empty()) labels = labels_;
        for (std::size_t i = 0; i < parts.size(); ++i) labels[sets_[set][i]] = next + parts[i];
        next += label_count(parts);
      }
      if (!labels.empty()) partitions.push_back(compacted(std::move(labels)));
    }
    return partitions;
  }

 private:
  struct Place {
    std::int32_t set = -1;
    Vertex position = 0;
  };

  FaintPartitions search_set(std::size_t set, bool in_doubt, SearchContext& context) const {
    const Labels known = renumbered(compose({sets_[set].begin(), sets_[set].end()}, labels_));
    const Network network = induced(set);
    const Graph subgraph(network);
    // Groups in doubt may be chance cuts of the set. They then count as one, and gain by any hint.
    const Group firm_groups = in_doubt ? 1 : label_count(known);
    if (subgraph.neighbour_degree() * firm_groups > kSparseBelow * subgraph.node_count()) return {};
    const Zeal zeal = in_doubt && label_count(known) > 1 ? Zeal::kTakesHints : Zeal::kNeedsProof;
    FaintPartitions found = faint_partitions(subgraph, known, zeal, context);
    keep_best_roles(network, known, found);
    return found;
  }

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

  Network induced(std::size_t set) const {
    std::vector<Edge> edges;
    for (const Vertex v : sets_[set]) {
      for (const Arc& arc : graph_.arcs(v, kOut)) {
        const Place far = places_[arc.to];
        if (far.set == places_[v].set && (graph_.directed() || v < arc.to))
          edges.push_back({places_[v].position, far.position, arc.weight});
      }
    }
    return {static_cast<Vertex>(sets_[set].size()), graph_.directed(), std::move(edges)};
  }

  const Graph& graph_;
  Objective objective_;
  const Labels& labels_;
  std::vector<Span<Vertex>> sets_;
  std::vector<Place> places_;
};

}  // namespace

std::vector<Labels> subdivisions(const PlainProblem& problem, const Labels& labels, bool in_doubt,
                                 SearchContext& context) {
  const PhaseScope phase(context.timer, Phase::kSubgroups);
  const Group groups = label_count(labels);
  const Labels region_of = closed_regions(problem.graph().quotient(labels, groups, context.team));
  const Group regions = label_count(region_of);
  const Buckets region_groups(region_of, regions);
  const Buckets region_members(compose(labels, region_of), regions);
  const Buckets group_members(labels, groups);
  Subdivider subdivider(problem, labels);
  for (Group region = 0; region < regions; ++region) {
    if (region_groups[region].size() <= kMostKnownGroups) {
      subdivider.add(region_members[region]);
    } else {
      for (const Group r : region_groups[region]) subdivider.add(group_members[r]);
    }
  }
  return subdivider.search(context, in_doubt);
}

}  // namespace igraphsbm
