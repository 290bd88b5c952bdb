#include "search/overlap/merges.h"

#include <algorithm>
#include <tuple>

namespace igraphsbm::overlap {

void Merger::count_shared(Group source) {
  // Of a hub's many groups a window is read, so that its cost is not squared.
  constexpr std::size_t kWindow = 24;
  const Mixtures& mixtures = work_.mixtures();
  for (const Group s : shared_.labels()) degree_gains_[s] = 0;
  shared_.reset(work_.groups().label_bound());
  degree_gains_.resize(work_.groups().label_bound());
  for (const Vertex v : mixtures.members(source)) {
    const Span<Cell> cells = mixtures.cells(v);
    if (cells.size() == 1) continue;
    const Ends& own = mixtures.find(v, source)->ends;
    const std::size_t count = std::min(cells.size(), kWindow);
    const std::size_t first = work_.job.random.below(cells.size() - count + 1);
    for (const Cell& cell : Span<Cell>(&cells[first], count)) {
      if (cell.group == source) continue;
      shared_.add(cell.group, 1);
      for (const int side : {kOut, kIn}) {
        degree_gains_[cell.group] += log_binomial(own[side] + cell.ends[side], own[side]);
      }
    }
    work_.job.charge(static_cast<Count>(count));
  }
}

// Exact in the likelihood and the hierarchy, and rough in the partition and the degrees.
double Merger::estimate(Group source, Group target) {
  const Hierarchy& hierarchy = work_.state().hierarchy();
  const Objective objective = work_.layer.objective();
  const Count shared = shared_[target];
  const Count a = work_.groups().size(source);
  const Count b = work_.groups().size(target);
  const Ends& from = hierarchy.ends(source);
  const Ends& to = hierarchy.ends(target);
  work_.job.charge(10 + 2 * static_cast<Count>(unit_.links().by_side[kOut].labels().size()));
  double price = hierarchy.price(unit_, target, a - shared) +
                 group_likelihood(a + b - shared, from + to, objective) -
                 group_likelihood(a, from, objective) - group_likelihood(b, to, objective);
  // The members of the merged group need no longer be told apart.
  price -= log_binomial(a + b - shared, shared) + log_binomial(a + b - 2 * shared, a - shared);
  if (!objective.degree_corrected) return price;
  // A shared member is left with one degree to describe in place of two, which saves about a nat.
  return price - degree_gains_[target] - static_cast<double>(shared);
}

Merge Merger::find_partner(Group source, int proposals) {
  Random& random = work_.job.random;
  const Span<Vertex> members = work_.mixtures().members(source);
  count_shared(source);
  work_.state().hierarchy().gather_group(unit_, source);
  Merge best{source};
  tried_.assign({source, kNoGroup});
  const auto consider = [&](Group target) {
    if (std::find(tried_.begin(), tried_.end(), target) != tried_.end()) return;
    tried_.push_back(target);
    if (!work_.admits(target, members[0])) return;
    const double price = estimate(source, target);
    if (price < best.estimate) best = {source, target, price};
  };
  if (!shared_.labels().empty()) consider(shared_.commonest());
  for (int turn = 0; turn < proposals; ++turn) {
    const Span<HalfEdge> half_edges = work_.layer.half_edges(random.pick(members));
    if (half_edges.empty()) continue;
    const HalfEdge h = random.pick(half_edges);
    consider(work_.labels()[h] == source ? work_.propose(h, turn) : work_.labels()[h]);
  }
  work_.job.charge(10 + 2 * proposals);
  // No edge leads out of a component, or from an isolated vertex.
  constexpr int kBlindProposals = 16;
  for (int turn = 0; turn < kBlindProposals && best.target == kNoGroup; ++turn) {
    consider(work_.propose_anywhere(members[0]));
  }
  return best;
}

Group Merger::merge(Group a, Group b) {
  const Mixtures& mixtures = work_.mixtures();
  if (mixtures.size(a) > mixtures.size(b)) std::swap(a, b);
  while (mixtures.size(a) > 0) work_.move_cell(mixtures.members(a)[mixtures.size(a) - 1], a, b);
  return b;
}

std::vector<Merge> Merger::ranked_merges() {
  std::vector<Merge> merges;
  for (const Group r : work_.live_groups()) {
    if (work_.job.stopped()) break;
    constexpr int kProposals = 6;
    const Merge merge = find_partner(r, kProposals);
    if (merge.target != kNoGroup) merges.push_back(merge);
  }
  std::sort(merges.begin(), merges.end(), [](const Merge& a, const Merge& b) {
    return std::tie(a.estimate, a.source) < std::tie(b.estimate, b.source);
  });
  return merges;
}

void Merger::merge_while_it_pays() {
  const Level& groups = work_.groups();
  for (bool merged = true; merged;) {
    merged = false;
    int failures = 0;
    for (const Merge& next : ranked_merges()) {
      if (work_.group_count() <= work_.job.groups.min || work_.job.stopped()) return;
      if (groups.size(next.source) == 0 || groups.size(next.target) == 0) continue;
      // The estimate is rough, so the list is followed a little past the point where it says no.
      if (next.estimate > 0 && failures >= 2) break;
      const Workspace::Trial trial = work_.begin_trial();
      merge(next.source, next.target);
      const bool pays = work_.settle(trial, work_.draw_ceiling(0));
      merged = merged || pays;
      failures = pays ? 0 : failures + 1;
    }
  }
}

void Merger::merge_down_to(Group count, Count last_step) {
  const auto is_done = [&] {
    return work_.group_count() <= count || !work_.job.has_time_until(last_step);
  };
  while (!is_done()) {
    const std::vector<Merge> merges = ranked_merges();
    if (merges.empty()) return;
    // An estimate holds only while both its groups are as they were.
    std::vector<bool> has_merged(work_.groups().label_bound());
    for (const Merge& next : Span<Merge>(merges.data(), (merges.size() + 1) / 2)) {
      if (is_done()) return;
      const bool is_gone = work_.groups().size(next.target) == 0;
      if (has_merged[next.source] || is_gone) continue;
      has_merged[next.source] = has_merged[next.target] = true;
      merge(next.source, next.target);
    }
  }
}

}  // namespace igraphsbm::overlap
