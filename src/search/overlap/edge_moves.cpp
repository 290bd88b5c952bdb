#include "search/overlap/edge_moves.h"

namespace igraphsbm::overlap {

void EdgeMover::visit(Vertex v, double temperature) {
  for (const HalfEdge h : work_.layer.half_edges(v)) {
    if (work_.mixtures().cells(v).size() == 1) return;
    offer(h, temperature);
  }
}

bool EdgeMover::is_allowed(const Pair& targets) const {
  for (const int end : {0, 1}) {
    if (targets[end] == sources_[end]) continue;
    // Groups close by the moves of whole cells.
    if (work_.groups().size(sources_[end]) <= 2 && shifts_[end].leaves()) return false;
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
  double margin = 1.5;
  for (const int end : {0, 1}) {
    if (targets[end] == sources_[end]) continue;
    price += mixtures.price_likelihood(shifts_[end], targets[end]);
    margin += shifts_[end].leaves() ? 10 : 0;
  }
  if (price > ceiling + margin) return false;
  for (const int end : {0, 1}) {
    if (targets[end] == sources_[end]) continue;
    work_.job.charge(6);
    price += mixtures.price_priors(shifts_[end], targets[end]);
  }
  return price < ceiling + 0.1;
}

void EdgeMover::offer(HalfEdge h, double temperature) {
  const OverlapLayer& layer = work_.layer;
  const Labels& labels = work_.labels();
  Random& random = work_.job.random;
  work_.job.charge(2);
  const Vertex v = layer.vertex(h);
  const Vertex u = layer.vertex(h ^ 1);
  sources_ = {labels[h], labels[h ^ 1]};
  const Group own = labels[random.pick(layer.half_edges(v))];
  const auto far = [&] { return labels[random.pick(layer.half_edges(u))]; };
  const int kind = random.below(8);
  Pair targets{own, own};
  if (kind < 2) targets[1] = sources_[1];
  if (kind == 2) targets[1] = far();
  if (kind == 3) targets.fill(far());
  if (targets == sources_ || (targets[0] == sources_[1] && targets[1] == sources_[0] && u == v))
    return;

  work_.job.charge(5);
  half_edge_ = h;
  work_.mixtures().begin(shifts_[0], v, sources_[0], layer.ends(h));
  work_.mixtures().begin(shifts_[1], u, sources_[1], layer.ends(h ^ 1));
  const double ceiling = work_.draw_ceiling(temperature);
  if (!is_allowed(targets) || !looks_below(targets, ceiling)) return;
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
