#include "search/overlap/bundle_moves.h"

#include <algorithm>
#include <limits>
#include <tuple>

namespace igraphsbm::overlap {
namespace {

constexpr double kNever = std::numeric_limits<double>::infinity();
constexpr Count kStepsPerPrice = 5;
// The targets that a cell draws, besides the other groups of its vertex.
constexpr int kProposals = 4;

}  // namespace

void BundleMover::visit(Vertex v, double temperature) {
  vertex_ = v;
  temperature_ = temperature;
  if (work_.layer.half_edges(v).empty()) return visit_isolated();
  sort_half_edges();
  for (std::size_t first = 0, last = 0; first < order_.size(); first = last) {
    source_ = work_.labels()[order_[first]];
    while (last < order_.size() && keyed_[last].key >> 32U == keyed_[first].key >> 32U) ++last;
    const Span<HalfEdge> cell(&order_[first], last - first);
    list_targets(cell);
    if (targets_.empty() || offer_cell(cell)) continue;
    list_facets(first, last);
    if (facets_.size() == 1) continue;
    if (std::any_of(targets_.begin(), targets_.end(), [&](Group s) { return offer_part(s); }))
      continue;
    if (facets_.size() >= kProposals) offer_facets();
  }
}

void BundleMover::visit_isolated() {
  source_ = work_.mixtures().cells(vertex_)[0].group;
  targets_.clear();
  for (int turn = 0; turn < 2; ++turn) add_target(work_.propose_anywhere(vertex_));
  work_.job.charge(kStepsPerPrice);
  offer_cell({});
}

// By label, then by side and the label at the other end.
void BundleMover::sort_half_edges() {
  const Labels& labels = work_.labels();
  keyed_.clear();
  for (const HalfEdge h : work_.layer.half_edges(vertex_)) {
    const auto facet = 2 * static_cast<std::uint64_t>(labels[h ^ 1]) + work_.layer.side(h);
    keyed_.push_back({(static_cast<std::uint64_t>(labels[h]) << 32U) + facet, h});
  }
  std::sort(keyed_.begin(), keyed_.end(), [](const Keyed& a, const Keyed& b) {
    return std::tie(a.key, a.half_edge) < std::tie(b.key, b.half_edge);
  });
  order_.clear();
  for (const Keyed& keyed : keyed_) order_.push_back(keyed.half_edge);
  work_.job.charge(kStepsPerPrice + 2 * static_cast<Count>(order_.size()));
}

void BundleMover::list_facets(std::size_t first, std::size_t last) {
  facets_.clear();
  for (auto i = static_cast<std::uint32_t>(first); i < last; ++i) {
    const HalfEdge h = order_[i];
    if (i == first || keyed_[i].key != keyed_[i - 1].key) {
      facets_.push_back({work_.labels()[h ^ 1], work_.layer.side(h), 0, i, i, 0});
    }
    facets_.back().weight += work_.layer.weight(h);
    ++facets_.back().last;
  }
  for (Facet& facet : facets_) facet.log_rate = log_rate(source_, facet, facet.weight);
}

// Taken halfway through the facet's move, and without `left_out` of the edges that are there now.
double BundleMover::log_rate(Group group, const Facet& facet, Count left_out) const {
  const Count own = group == facet.faced && !work_.groups().directed() ? 2 : 1;
  const Count edges =
      std::max<Count>(0, work_.edges_facing(group, facet.side, facet.faced) - own * left_out);
  const double log_edges = log_count(2 * edges + own * (facet.weight + 1));
  if (!work_.layer.objective().degree_corrected)
    return log_edges - log_count(2 * work_.groups().size(group));
  const Count ends = work_.state().hierarchy().ends(group)[facet.side] - left_out;
  return log_edges - log_count(2 * ends + facet.weight + 1);
}

void BundleMover::add_target(Group target) {
  if (target == source_ || work_.groups().size(target) == 0 || !work_.admits(target, vertex_))
    return;
  if (std::find(targets_.begin(), targets_.end(), target) == targets_.end())
    targets_.push_back(target);
}

void BundleMover::list_targets(Span<HalfEdge> cell) {
  Random& random = work_.job.random;
  targets_.clear();
  const Span<Cell> cells = work_.mixtures().cells(vertex_);
  if (cells.size() <= 4) {
    for (const Cell& other : cells) add_target(other.group);
  } else {
    for (int turn = 0; turn < 2; ++turn) add_target(work_.labels()[random.pick(order_)]);
  }
  for (int turn = 0; turn < kProposals; ++turn) add_target(work_.propose(random.pick(cell), turn));
  work_.job.charge(kStepsPerPrice);
}

// What the terms besides the likelihood can be expected to save at most, if no group empties. It is
// much only when the vertex leaves a mixture, which may be a rare one.
double BundleMover::largest_saving() const {
  const double saving_above = 0.1 * static_cast<double>(bundle_.ends().total());
  if (!bundle_.leaves()) return saving_above + 3;
  return saving_above + (work_.mixtures().cells(vertex_).size() > 1 ? 20 : 6);
}

// The price of moving bundle_, or kNever as soon as it is plain that it is above `ceiling`.
double BundleMover::price_below(Group target, double ceiling) {
  const OverlapState& state = work_.state();
  const Mixtures& mixtures = work_.mixtures();
  const bool empties = bundle_.leaves() && mixtures.size(source_) == 1;
  if (empties && work_.group_count() <= work_.fewest_groups) return kNever;
  work_.job.charge(kStepsPerPrice +
                   static_cast<Count>(bundle_.links().by_side[kOut].labels().size()));
  double price = state.price_likelihood(bundle_, target);
  if (!empties && price > ceiling + largest_saving()) return kNever;
  work_.job.charge(2 * kStepsPerPrice);
  price += state.price_rest(bundle_, target);
  if (!work_.waives_first_overlap) return price;
  return price + work_.rebate(mixtures.largest_size()) -
         work_.rebate(mixtures.largest_size_after(bundle_.shift(), target));
}

void BundleMover::commit(Group target) {
  work_.move(bundle_, target);
  work_.agenda.add(vertex_);
  for (const HalfEdge h : bundle_.half_edges()) work_.agenda.add(work_.layer.vertex(h ^ 1));
}

bool BundleMover::offer_cell(Span<HalfEdge> cell) {
  if (cell.empty()) {
    work_.state().gather_cell(bundle_, vertex_, source_);
  } else {
    work_.state().gather(bundle_, cell);
  }
  Group best = kNoGroup;
  double ceiling = work_.draw_ceiling(temperature_);
  for (const Group target : targets_) {
    const double price = price_below(target, ceiling);
    if (price >= ceiling) continue;
    ceiling = price;
    best = target;
  }
  if (best != kNoGroup) commit(best);
  return best != kNoGroup;
}

bool BundleMover::offer(Span<HalfEdge> half_edges, Group target, double ceiling) {
  work_.state().gather(bundle_, half_edges);
  if (price_below(target, ceiling) >= ceiling) return false;
  commit(target);
  return true;
}

// A low guess at the price of moving part of the cell, whose edges gain `gain` in log rate.
double BundleMover::estimate(const Ends& moved, double gain, Group target) const {
  const Mixtures& mixtures = work_.mixtures();
  const Cell* there = mixtures.find(vertex_, target);
  double price = (there == nullptr ? 0 : -1) - gain;
  if (!work_.layer.objective().degree_corrected) {
    if (there != nullptr) return price;
    const auto ends = static_cast<double>(work_.state().hierarchy().ends(target).total());
    return price + ends / (static_cast<double>(mixtures.size(target)) + 0.5);
  }
  const Ends kept = mixtures.find(vertex_, source_)->ends - moved;
  for (const int side : {kOut, kIn}) {
    price += log_rising(kept[side] + 1, moved[side]) -
             log_rising(there == nullptr ? 1 : there->ends[side] + 1, moved[side]);
  }
  return price;
}

// The best part for a target is some number of the facets that gain most by it.
bool BundleMover::offer_part(Group target) {
  preferences_.clear();
  for (std::uint32_t f = 0; f < facets_.size(); ++f) {
    const double gain = log_rate(target, facets_[f], 0) - facets_[f].log_rate;
    if (gain > -temperature_) preferences_.push_back({gain, f});
  }
  work_.job.charge(static_cast<Count>(facets_.size()));
  std::sort(preferences_.begin(), preferences_.end(), [](const Preference& a, const Preference& b) {
    return std::tie(b.gain, a.facet) < std::tie(a.gain, b.facet);
  });
  if (preferences_.size() == facets_.size()) preferences_.pop_back();
  if (preferences_.empty()) return false;
  const double ceiling = work_.draw_ceiling(temperature_);
  double best = ceiling;
  std::size_t taken = 0;
  Ends moved;
  double gain = 0;
  for (std::size_t i = 0; i < preferences_.size(); ++i) {
    const Facet& facet = facets_[preferences_[i].facet];
    moved[facet.side] += facet.weight;
    gain += static_cast<double>(facet.weight) * preferences_[i].gain;
    const double price = estimate(moved, gain, target);
    if (price >= best) continue;
    best = price;
    taken = i + 1;
  }
  part_.clear();
  for (std::size_t i = 0; i < taken; ++i) {
    const Facet& facet = facets_[preferences_[i].facet];
    part_.insert(part_.end(), order_.begin() + facet.first, order_.begin() + facet.last);
  }
  return taken > 0 && offer(part_, target, ceiling);
}

// A hub has far more facets than its cell has targets, so each proposes one of its own.
void BundleMover::offer_facets() {
  Random& random = work_.job.random;
  const bool overlaps = work_.mixtures().cells(vertex_).size() > 1;
  for (const Facet& facet : facets_) {
    const Span<HalfEdge> half_edges(&order_[facet.first], facet.last - facet.first);
    if (!overlaps && facet.weight == 1) continue;
    const int turn = random.below(overlaps ? 5 : 3);
    const Group target = turn < 3 ? work_.propose(random.pick(half_edges), turn)
                                  : random.pick(work_.mixtures().cells(vertex_)).group;
    work_.job.charge(3);
    if (target == source_ || work_.groups().size(target) == 0 || !work_.admits(target, vertex_))
      continue;
    Ends moved;
    moved[facet.side] = facet.weight;
    const double gain =
        static_cast<double>(facet.weight) * (log_rate(target, facet, 0) - facet.log_rate);
    const double ceiling = work_.draw_ceiling(temperature_);
    if (estimate(moved, gain, target) < ceiling) offer(half_edges, target, ceiling);
  }
}

}  // namespace igraphsbm::overlap
