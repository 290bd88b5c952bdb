#include "search/overlap/edge_moves.h"

#include "model/estimates.h"
#include "search/moves/tuning.h"
#include "search/overlap/tuning.h"

namespace igraphsbm::overlap {

void EdgeMover::study(Vertex v, Visit& visit) {
  visit_ = &visit;
  for (const HalfEdge h : work_.problem.half_edges(v)) {
    const bool has_parallels = work_.problem.parallel_class(h) != OverlapProblem::kSimpleEdge;
    if (has_parallels || work_.mixtures().memberships(v).size() > 1) offer(h, has_parallels);
  }
}

bool EdgeMover::is_allowed(const Pair& targets) const {
  const bool is_loop = end_moves_[0].vertex() == end_moves_[1].vertex();
  for (const int end : {0, 1}) {
    if (targets[end] == sources_[end]) continue;
    // Groups close by the moves of whole memberships.
    const bool is_last = work_.groups().size(sources_[end]) <= (sources_[0] == sources_[1] ? 2 : 1);
    if (is_last && (end_moves_[end].leaves() || is_loop)) return false;
    if (work_.groups().size(targets[end]) == 0) return false;
    if (!work_.admits(targets[end], end_moves_[end].vertex())) return false;
  }
  return true;
}

double EdgeMover::block_pair_price(const Pair& targets) const {
  const int side = work_.problem.side(half_edge_);
  const Count weight = work_.problem.weight(half_edge_);
  const Level& groups = work_.groups();
  const auto price_of_adding = [&](const Pair& pair, Count left_out) {
    const bool inside = pair[0] == pair[1];
    const Count edges = inside ? groups.inner(pair[0]) : groups.row(pair[0], side)[pair[1]];
    return estimate_pair_rise(edges - left_out, weight, inside && !groups.directed());
  };
  const double price = price_of_adding(targets, 0) - price_of_adding(sources_, weight);
  const PairValues* values = work_.state().values();
  if (values == nullptr) return price;
  return price + values->estimate(half_edge_ / 2, targets[0], targets[1], side) -
         values->estimate_present(half_edge_ / 2, sources_[0], sources_[1], side);
}

// Prices the two ends as if each moved alone, and leaves out the upper levels.
bool EdgeMover::looks_below(const Pair& targets, double ceiling) {
  const Mixtures& mixtures = work_.mixtures();
  double price = block_pair_price(targets);
  double margin = tuning::half_edges::kEdgeSaving;
  for (const int end : {0, 1}) {
    if (targets[end] == sources_[end]) continue;
    price += mixtures.price_likelihood(end_moves_[end], targets[end]);
    margin += end_moves_[end].leaves() ? tuning::half_edges::kEdgeSavingByLeaving : 0;
  }
  if (price > ceiling + margin) return false;
  for (const int end : {0, 1}) {
    if (targets[end] == sources_[end]) continue;
    visit_->steps += tuning::steps::kPriorPrice;
    price += mixtures.price_priors(end_moves_[end], targets[end]);
  }
  return price < ceiling + tuning::targets::kMarginPerEnd;
}

// Mostly both ends in a group that one of the vertices is in already.
EdgeMover::Pair EdgeMover::draw_targets(bool has_parallels) {
  const OverlapProblem& problem = work_.problem;
  Random& random = visit_->random;
  const auto group_at = [&](HalfEdge h) {
    return work_.labels()[random.pick(problem.half_edges(problem.vertex(h)))];
  };
  const int kind = random.below(tuning::half_edges::kEdgeKinds);
  if (kind == 0) {
    const Group far = group_at(half_edge_ ^ 1);
    return {far, far};
  }
  const Group own = has_parallels && random.chance(0.5)
                        ? work_.propose_anywhere(problem.vertex(half_edge_), random)
                        : group_at(half_edge_);
  if (kind == 1) return {own, group_at(half_edge_ ^ 1)};
  return {own, kind < tuning::half_edges::kOneEndKindsBelow ? sources_[1] : own};
}

void EdgeMover::begin_end_moves() {
  for (const int end : {0, 1}) {
    const HalfEdge h = half_edge_ ^ end;
    work_.mixtures().begin(end_moves_[end], work_.problem.vertex(h), sources_[end],
                           work_.problem.ends(h));
  }
}

void EdgeMover::offer(HalfEdge h, bool has_parallels) {
  const OverlapProblem& problem = work_.problem;
  half_edge_ = h;
  sources_ = {work_.labels()[h], work_.labels()[h ^ 1]};
  const Pair targets = draw_targets(has_parallels);
  visit_->steps += tuning::steps::kProposal;
  if (targets == sources_) return;

  visit_->steps += tuning::steps::kPrice;
  begin_end_moves();
  const double ceiling = work_.draw_ceiling(visit_->temperature, visit_->random);
  // The guess leaves out what an edge gains by parting from parallel ones.
  const double slack =
      has_parallels ? tuning::half_edges::kParallelSaving * static_cast<double>(problem.weight(h))
                    : 0;
  if (is_allowed(targets) && looks_below(targets, ceiling + slack))
    visit_->offer({Offer::Kind::kEdge, problem.vertex(h), sources_, targets, ceiling}, {&h, 1});
}

void EdgeMover::make(const Offer& offer, HalfEdge h) {
  half_edge_ = h;
  sources_ = {work_.labels()[h], work_.labels()[h ^ 1]};
  if (sources_ != offer.sources) return;
  begin_end_moves();
  if (!is_allowed(offer.targets)) return;
  const OverlapWorkspace::Trial trial = work_.begin_trial();
  for (const int end : {0, 1}) {
    const HalfEdge moving = h ^ end;
    if (offer.targets[end] != sources_[end])
      work_.move_half_edges({&moving, 1}, offer.targets[end]);
  }
  if (!work_.keep_if_below(trial, offer.ceiling)) return;
  work_.agenda.add(offer.vertex);
  work_.agenda.add(work_.problem.vertex(h ^ 1));
}

}  // namespace igraphsbm::overlap
