#include "search/overlap/merges.h"

#include <algorithm>

#include "model/estimates.h"
#include "search/overlap/tuning.h"

namespace igraphsbm::overlap {

void Merger::count_shared(Group source) {
  const Mixtures& mixtures = work_.mixtures();
  for (const Group s : shared_.labels()) degree_gains_[s] = 0;
  shared_.reset(work_.groups().label_bound());
  degree_gains_.resize(work_.groups().label_bound());
  for (const Vertex v : mixtures.members(source)) {
    const Span<TrackedMembership> memberships = mixtures.memberships(v);
    if (memberships.size() == 1) continue;
    const Ends& own = mixtures.find(v, source)->ends;
    const std::size_t count = std::min(memberships.size(), tuning::regroup::kWindow);
    const std::size_t first = work_.job.random.below(memberships.size() - count + 1);
    for (const TrackedMembership& membership :
         Span<TrackedMembership>(&memberships[first], count)) {
      if (membership.group == source) continue;
      shared_.add(membership.group, 1);
      for (const int side : {kOut, kIn}) {
        degree_gains_[membership.group] += estimate_degree_union(own[side], membership.ends[side]);
      }
    }
    work_.job.charge(static_cast<Count>(count));
  }
}

double Merger::estimate(Group source, Group target) {
  const Hierarchy& hierarchy = work_.state().hierarchy();
  const GroupPair pair{{work_.groups().size(source), work_.groups().size(target)},
                       {hierarchy.ends(source), hierarchy.ends(target)},
                       shared_[target],
                       degree_gains_[target]};
  const auto row_entries = static_cast<Count>(move_.links().by_side[kOut].labels().size());
  work_.job.charge(tuning::steps::kGroupVisit + 2 * row_entries);
  return estimate_merge(hierarchy.price(move_, target, pair.sizes[0] - pair.shared), pair,
                        work_.problem.objective());
}

Merge Merger::find_partner(Group source, int proposals) {
  Random& random = work_.job.random;
  const Span<Vertex> members = work_.mixtures().members(source);
  count_shared(source);
  work_.state().hierarchy().gather_group(move_, source);
  Merge best{source};
  tried_.assign({source, kNoGroup});
  const auto consider = [&](Group target) {
    if (std::find(tried_.begin(), tried_.end(), target) != tried_.end()) return;
    tried_.push_back(target);
    if (!work_.admits(target, members[0])) return;
    const double price = estimate(source, target);
    if (price < best.price) best = {source, target, price};
  };
  if (!shared_.labels().empty()) consider(shared_.commonest());
  for (int turn = 0; turn < proposals; ++turn) {
    const Span<HalfEdge> half_edges = work_.problem.half_edges(random.pick(members));
    if (half_edges.empty()) continue;
    const HalfEdge h = random.pick(half_edges);
    consider(work_.labels()[h] == source ? work_.propose(h, turn, random) : work_.labels()[h]);
  }
  work_.job.charge(tuning::steps::kGroupVisit + tuning::steps::kProposal * proposals);
  for (int turn = 0; turn < tuning::regroup::kBlindProposals && best.target == kNoGroup; ++turn) {
    consider(work_.propose_anywhere(members[0], random));
  }
  return best;
}

Group Merger::merge(Group a, Group b) {
  const Mixtures& mixtures = work_.mixtures();
  if (mixtures.size(a) > mixtures.size(b)) std::swap(a, b);
  while (mixtures.size(a) > 0)
    work_.move_membership(mixtures.members(a)[mixtures.size(a) - 1], a, b);
  return b;
}

std::vector<Merge> Merger::ranked_merges() {
  std::vector<Merge> merges;
  for (const Group r : work_.groups().live_groups()) {
    if (work_.job.stopped()) break;
    const Merge merge = find_partner(r, tuning::regroup::kMergeProposals);
    if (merge.target != kNoGroup) merges.push_back(merge);
  }
  std::sort(merges.begin(), merges.end());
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
      if (next.price > 0 && failures >= tuning::regroup::kPatience) break;
      const OverlapWorkspace::Trial trial = work_.begin_trial();
      merge(next.source, next.target);
      const bool pays = work_.keep_if_below(trial, work_.greedy_ceiling());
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
