#include "search/overlap/splits.h"

#include <algorithm>
#include <utility>

namespace igraphsbm::overlap {

void Splitter::choose(Vertex v) {
  if (std::exchange(is_chosen_[v], 1) == 0) chosen_.push_back(v);
}

// Members that are near one of them, by edges that lie inside the group.
void Splitter::choose_ball(Group group, std::size_t count) {
  const Labels& labels = work_.labels();
  for (std::size_t next = 0; chosen_.size() < count;) {
    if (next == chosen_.size()) {
      choose(work_.job.random.pick(work_.mixtures().members(group)));
      continue;
    }
    for (const HalfEdge h : work_.layer.half_edges(chosen_[next++])) {
      const bool is_inside = labels[h] == group && labels[h ^ 1] == group;
      if (is_inside && chosen_.size() < count) choose(work_.layer.vertex(h ^ 1));
    }
  }
}

// The members with the most half-edges in the group: in all, or facing one other group.
void Splitter::choose_by_score(Group group, std::size_t count) {
  Random& random = work_.job.random;
  const Labels& labels = work_.labels();
  const Span<Vertex> members = work_.mixtures().members(group);
  const Span<HalfEdge> sample = work_.layer.half_edges(random.pick(members));
  const Group faced =
      sample.empty() || random.chance(0.3) ? kNoGroup : labels[random.pick(sample) ^ 1];
  std::vector<std::pair<double, Vertex>> ranking;
  for (const Vertex v : members) {
    double score = random.uniform();
    for (const HalfEdge h : work_.layer.half_edges(v)) {
      const bool counts = labels[h] == group && (faced == kNoGroup || labels[h ^ 1] == faced);
      score += counts ? static_cast<double>(work_.layer.weight(h)) : 0;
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
    for (const HalfEdge h : work_.layer.half_edges(v)) {
      if (labels[h] == group && is_chosen_[work_.layer.vertex(h ^ 1)] != 0) part_.push_back(h);
    }
    if (!part_.empty()) work_.move_half_edges(part_, target);
  }
}

Group Splitter::split(Group group) {
  Random& random = work_.job.random;
  const Group target = work_.groups().vacant();
  const std::size_t size = work_.mixtures().members(group).size();
  const std::size_t count = 1 + random.below(std::max<std::size_t>(1, 2 * size / 3));
  const double kind = random.uniform();
  if (kind < 0.65) {
    choose_ball(group, count);
  } else {
    choose_by_score(group, count);
  }
  if (kind < 0.3) move_edges_of_chosen(group, target);
  const bool moves_cells = work_.groups().size(target) == 0;
  for (const Vertex v : chosen_) {
    if (moves_cells) work_.move_cell(v, group, target);
    is_chosen_[v] = 0;
  }
  chosen_.clear();
  return target;
}

}  // namespace igraphsbm::overlap
