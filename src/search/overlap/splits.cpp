#include "search/overlap/splits.h"

#include <algorithm>
#include <utility>

#include "search/assortative/assortative.h"
#include "search/overlap/tuning.h"

namespace igraphsbm::overlap {

void Splitter::choose(Vertex v) {
  if (std::exchange(is_chosen_[v], 1) == 0) chosen_.push_back(v);
}

// Members that are near one of them, by edges that lie inside the group.
void Splitter::choose_ball(Group group, std::size_t count) {
  for (std::size_t next = 0; chosen_.size() < count;) {
    if (next == chosen_.size()) {
      choose(work_.job.random.pick(work_.mixtures().members(group)));
      continue;
    }
    for (const HalfEdge h : work_.problem.half_edges(chosen_[next++])) {
      if (is_inside(h, group) && chosen_.size() < count) choose(work_.problem.vertex(h ^ 1));
    }
  }
}

// The members with the most half-edges in the group: in all, or facing one other group.
void Splitter::choose_by_score(Group group, std::size_t count) {
  Random& random = work_.job.random;
  const Labels& labels = work_.labels();
  const Span<Vertex> members = work_.mixtures().members(group);
  const Span<HalfEdge> sample = work_.problem.half_edges(random.pick(members));
  const Group faced = sample.empty() || random.chance(tuning::regroup::kByDegreeChance)
                          ? kNoGroup
                          : labels[random.pick(sample) ^ 1];
  std::vector<std::pair<double, Vertex>> ranking;
  for (const Vertex v : members) {
    double score = random.uniform();
    for (const HalfEdge h : work_.problem.half_edges(v)) {
      const bool counts = labels[h] == group && (faced == kNoGroup || labels[h ^ 1] == faced);
      score += counts ? static_cast<double>(work_.problem.weight(h)) : 0;
    }
    ranking.emplace_back(-score, v);
  }
  std::sort(ranking.begin(), ranking.end());
  for (std::size_t i = 0; i < count; ++i) choose(ranking[i].second);
}

// Both ends of the edges among the chosen members, which thereby come to be in both groups.
void Splitter::move_edges_of_chosen(Group group, Group target) {
  const Labels& labels = work_.labels();
  for (const Vertex v : chosen_) {
    part_.clear();
    for (const HalfEdge h : work_.problem.half_edges(v)) {
      if (labels[h] == group && is_chosen_[work_.problem.vertex(h ^ 1)] != 0) part_.push_back(h);
    }
    if (!part_.empty()) work_.move_half_edges(part_, target);
  }
}

std::vector<Vertex> Splitter::shuffled_members(Group group) {
  const Span<Vertex> listed = work_.mixtures().members(group);
  std::vector<Vertex> members(listed.begin(), listed.end());
  work_.job.random.shuffle(members);
  return members;
}

// Half-edges at random. The first member keeps some, and the second gives some.
void Splitter::scatter(Group group, Group target) {
  Random& random = work_.job.random;
  const std::vector<Vertex> members = shuffled_members(group);
  for (std::size_t i = 0; i < members.size(); ++i) {
    part_.clear();
    bool is_first = true;
    for (const HalfEdge h : work_.problem.half_edges(members[i])) {
      if (work_.labels()[h] != group) continue;
      if (std::exchange(is_first, false) && i < 2 ? i == 1 : random.chance(0.5)) part_.push_back(h);
    }
    if (!part_.empty()) work_.move_half_edges(part_, target);
  }
}

// One end of each edge inside the group, that of the earlier member in a random order, which makes
// the two groups the sides of a bipartite graph.
void Splitter::part_ends(Group group, Group target) {
  const std::vector<Vertex> members = shuffled_members(group);
  for (const Vertex v : members) {
    for (const HalfEdge h : work_.problem.half_edges(v)) {
      if (is_inside(h, group)) work_.move_half_edges({&h, 1}, target);
    }
  }
}

// Its nodes are `members`, which must be in rising order.
Graph Splitter::inner_graph(Group group, Span<Vertex> members) const {
  const OverlapProblem& problem = work_.problem;
  const auto node_of = [&](HalfEdge h) {
    return static_cast<Vertex>(std::lower_bound(members.begin(), members.end(), problem.vertex(h)) -
                               members.begin());
  };
  std::vector<Edge> edges;
  for (const Vertex v : members) {
    for (const HalfEdge h : problem.half_edges(v)) {
      if (h % 2 == 1 || !is_inside(h, group)) continue;
      edges.push_back({node_of(h), node_of(h + 1), problem.weight(h)});
    }
  }
  work_.job.charge(tuning::steps::kCommunitiesPerItem *
                   static_cast<Count>(edges.size() + members.size()));
  return {static_cast<Vertex>(members.size()), problem.network().directed(), edges};
}

Labels Splitter::split_communities(Group group) {
  // Members with no edge inside the group would be taken for a community of their own.
  std::vector<Vertex> members;
  for (const Vertex v : work_.mixtures().members(group)) {
    const Span<HalfEdge> half_edges = work_.problem.half_edges(v);
    if (std::any_of(half_edges.begin(), half_edges.end(),
                    [&](HalfEdge h) { return is_inside(h, group); }))
      members.push_back(v);
  }
  if (members.empty()) return {};
  std::sort(members.begin(), members.end());
  // A link community is dense, so its spectrum would add nothing.
  const Spectrum none;
  const Labels parts = quick_communities(inner_graph(group, members), &none, work_.job.context);
  Labels targets(label_count(parts) - 1, kNoGroup);
  for (std::size_t i = 0; i < members.size(); ++i) {
    if (parts[i] == 0) continue;
    Group& target = targets[parts[i] - 1];
    if (target == kNoGroup) target = work_.groups().vacant();
    work_.move_membership(members[i], group, target);
  }
  return targets;
}

Group Splitter::split(Group group) {
  Random& random = work_.job.random;
  const Group target = work_.groups().vacant();
  const std::size_t size = work_.mixtures().members(group).size();
  const std::size_t count = 1 + random.below(std::max<std::size_t>(1, 2 * size / 3));
  work_.job.charge(tuning::steps::kGroupVisit * static_cast<Count>(size));
  if (size <= tuning::regroup::kBlindCutUpTo && random.chance(tuning::regroup::kBlindCutChance)) {
    random.chance(tuning::regroup::kScatterChance) ? scatter(group, target)
                                                   : part_ends(group, target);
  }
  if (work_.groups().size(target) > 0) return target;
  const bool is_ball = random.chance(tuning::regroup::kBallChance);
  if (is_ball) {
    choose_ball(group, count);
  } else {
    choose_by_score(group, count);
  }
  if (is_ball && random.chance(tuning::regroup::kOverlappingBallChance))
    move_edges_of_chosen(group, target);
  const bool moves_whole = work_.groups().size(target) == 0;
  for (const Vertex v : chosen_) {
    if (moves_whole) work_.move_membership(v, group, target);
    is_chosen_[v] = 0;
  }
  chosen_.clear();
  return target;
}

}  // namespace igraphsbm::overlap
