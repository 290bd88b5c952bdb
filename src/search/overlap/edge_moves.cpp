#include "search/overlap/edge_moves.h"

namespace igraphsbm::overlap {

void EdgeMover::visit(Vertex v, double temperature) {
  for (const HalfEdge h : work_.layer.half_edges(v)) {
    const bool has_twins = work_.layer.twins(h) != OverlapLayer::kNoTwins;
    if (has_twins || work_.mixtures().cells(v).size() > 1) offer(h, temperature);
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
  const bool has_twins = layer.twins(h) != OverlapLayer::kNoTwins;
  const Group own = has_twins && random.chance(0.5) ? work_.propose_anywhere(v)
                                                    : labels[random.pick(layer.half_edges(v))];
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
