#include "search/overlap/star_moves.h"

#include <algorithm>

#include "search/overlap/tuning.h"

namespace igraphsbm::overlap {

// Drawn by the square of the edges beyond the first that it could take. kNoGroup if there is none.
Group StarMover::draw_target(Vertex v, Visit& visit) {
  const Mixtures& mixtures = work_.mixtures();
  votes_.reset(work_.groups().label_bound());
  for (const HalfEdge h : work_.problem.half_edges(v)) {
    const Span<TrackedMembership> theirs = mixtures.memberships(work_.problem.vertex(h ^ 1));
    // A hub's many groups say little.
    if (theirs.size() > tuning::regroup::kWindow) continue;
    visit.steps += 1 + static_cast<Count>(theirs.size()) / 2;
    for (const TrackedMembership& membership : theirs) {
      if (!mixtures.holds(v, membership.group)) votes_.add(membership.group, 1);
    }
  }
  Group drawn = kNoGroup;
  Count total = 0;
  for (const Group r : votes_.labels()) {
    const Count weight = (votes_[r] - 1) * (votes_[r] - 1);
    total += weight;
    if (weight > 0 && visit.random.below(total) < weight) drawn = r;
  }
  return drawn;
}

void StarMover::study(Vertex v, Visit& visit) {
  if (work_.mixtures().memberships(v).size() == 1) return;
  const Group target = draw_target(v, visit);
  if (target == kNoGroup || !work_.admits(target, v)) return;
  const Labels& labels = work_.labels();
  star_.clear();
  for (const HalfEdge h : work_.problem.half_edges(v)) {
    if (!work_.mixtures().holds(work_.problem.vertex(h ^ 1), target)) continue;
    // An edge that lies inside a well-founded group stays there.
    const auto is_firm = [&](HalfEdge end) {
      return work_.mixtures().find(work_.problem.vertex(end), labels[end])->ends.total() >
             tuning::half_edges::kWeakUpTo;
    };
    if (labels[h] != labels[h ^ 1] || !is_firm(h) || !is_firm(h ^ 1)) star_.push_back(h);
  }
  if (star_.size() < 2) return;
  const double ceiling = work_.draw_ceiling(visit.temperature, visit.random);
  visit.offer({Offer::Kind::kStar, v, {}, {target}, ceiling}, star_);
}

void StarMover::make(const Offer& offer, Span<HalfEdge> star) {
  const Group target = offer.targets[0];
  if (work_.groups().size(target) == 0 || !work_.admits(target, offer.vertex)) return;
  const OverlapWorkspace::Trial trial = work_.begin_trial();
  const Group groups = work_.group_count();
  for (const HalfEdge h : star) {
    for (const HalfEdge end : {h, h ^ 1}) {
      if (work_.labels()[end] != target) work_.move_half_edges({&end, 1}, target);
    }
  }
  // Groups close by the moves of whole memberships.
  if (work_.group_count() < groups) return work_.undo(trial);
  if (!work_.keep_if_below(trial, offer.ceiling)) return;
  work_.agenda.add(offer.vertex);
  for (const HalfEdge h : star) work_.agenda.add(work_.problem.vertex(h ^ 1));
}

}  // namespace igraphsbm::overlap
