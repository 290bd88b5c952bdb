#include "search/overlap/edge_moves.h"

namespace igraphsbm::overlap {

void EdgeMover::visit(Vertex v, double temperature) {
  for (const HalfEdge h : work_.layer.half_edges(v)) {
    const bool has_twins = work_.layer.twins(h) != OverlapLayer::kNoTwins;
    if (has_twins || work_.mixtures().cells(v).size() > 1) offer(h, has_twins, temperature);
  }
}

bool EdgeMover::is_allowed(const Pair& targets) const {
  const bool is_loop = shifts_[0].vertex() == shifts_[1].vertex();
  for (const int end : {0, 1}) {
    if (targets[end] == sources_[end]) continue;
    // Groups close by the moves of whole cells.
    const bool is_last = work_.groups().size(sources_[end]) <= (sources_[0] == sources_[1] ? 2 : 1);
    if (is_last && (shifts_[end].leaves() || is_loop)) return false;
    if (work_.groups().size(targets[end]) == 0) return false;
    if (!work_.admits(targets[end], shifts_[end].vertex())) return false;
  }
  return true;
}

double EdgeMover::edge_count_price(const Pair& targets) const {
  const int side = work_.layer.side(half_edge_);
  const Count weight = work_.layer.weight(half_edge_);
  const Level& groups = work_.groups();
  const auto price_of_adding = [&](const Pair& pair, Count left_out) {
    const bool inside = pair[0] == pair[1];
    const Count edges = inside ? groups.inner(pair[0]) : groups.row(pair[0], side)[pair[1]];
    const double saving = inside && !groups.directed() ? kLog2 * static_cast<double>(weight) : 0;
    return -log_rising(edges - left_out + 1, weight) - saving;
  };
  return price_of_adding(targets, 0) - price_of_adding(sources_, weight);
}

// Prices the two ends as if each moved alone, and leaves out the upper levels.
bool EdgeMover::looks_below(const Pair& targets, double ceiling) {
  const Mixtures& mixtures = work_.mixtures();
  double price = edge_count_price(targets);
  // What the priors can be expected to save at most, and what the upper levels can.
  constexpr double kSaving = 1.5;
  constexpr double kSavingByLeaving = 10;
  constexpr double kSavingAbove = 0.1;
  double margin = kSaving;
  for (const int end : {0, 1}) {
    if (targets[end] == sources_[end]) continue;
    price += mixtures.price_likelihood(shifts_[end], targets[end]);
    margin += shifts_[end].leaves() ? kSavingByLeaving : 0;
  }
  if (price > ceiling + margin) return false;
  for (const int end : {0, 1}) {
    if (targets[end] == sources_[end]) continue;
    work_.job.charge(6);
    price += mixtures.price_priors(shifts_[end], targets[end]);
  }
  return price < ceiling + kSavingAbove;
}

// Mostly both ends in a group that one of the vertices is in already.
EdgeMover::Pair EdgeMover::draw_targets(bool has_twins) {
  const OverlapLayer& layer = work_.layer;
  Random& random = work_.job.random;
  const auto group_at = [&](HalfEdge h) {
    return work_.labels()[random.pick(layer.half_edges(layer.vertex(h)))];
  };
  const int kind = random.below(8);
  if (kind == 0) {
    const Group far = group_at(half_edge_ ^ 1);
    return {far, far};
  }
  const Group own = has_twins && random.chance(0.5)
                        ? work_.propose_anywhere(layer.vertex(half_edge_))
                        : group_at(half_edge_);
  if (kind == 1) return {own, group_at(half_edge_ ^ 1)};
  return {own, kind < 4 ? sources_[1] : own};
}

void EdgeMover::offer(HalfEdge h, bool has_twins, double temperature) {
  const OverlapLayer& layer = work_.layer;
  half_edge_ = h;
  sources_ = {work_.labels()[h], work_.labels()[h ^ 1]};
  const Pair targets = draw_targets(has_twins);
  work_.job.charge(2);
  if (targets == sources_) return;

  const Vertex v = layer.vertex(h);
  const Vertex u = layer.vertex(h ^ 1);
  work_.job.charge(5);
  work_.mixtures().begin(shifts_[0], v, sources_[0], layer.ends(h));
  work_.mixtures().begin(shifts_[1], u, sources_[1], layer.ends(h ^ 1));
  const double ceiling = work_.draw_ceiling(temperature);
  // The guess leaves out what an edge gains by parting from its twins.
  const double slack = has_twins ? 2 * static_cast<double>(layer.weight(h)) : 0;
  if (!is_allowed(targets) || !looks_below(targets, ceiling + slack)) return;
  const Workspace::Trial trial = work_.begin_trial();
  for (const int end : {0, 1}) {
    const HalfEdge moving = h ^ end;
    if (targets[end] != sources_[end]) work_.move_half_edges({&moving, 1}, targets[end]);
  }
  if (!work_.settle(trial, ceiling)) return;
  work_.agenda.add(v);
  work_.agenda.add(u);
}

}  // namespace igraphsbm::overlap
