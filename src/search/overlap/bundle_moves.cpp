#include "search/overlap/bundle_moves.h"

#include <algorithm>
#include <limits>
#include <tuple>

#include "model/estimates.h"
#include "search/moves/tuning.h"
#include "search/overlap/tuning.h"

namespace igraphsbm::overlap {
namespace {

using namespace tuning::half_edges;

constexpr double kNever = std::numeric_limits<double>::infinity();

}  // namespace

void BundleMover::study(Vertex v, Visit& visit) {
  vertex_ = v;
  visit_ = &visit;
  if (work_.problem.half_edges(v).empty()) return study_isolated();
  sort_half_edges();
  for (std::size_t first = 0, last = 0; first < order_.size(); first = last) {
    source_ = work_.labels()[order_[first]];
    while (last < order_.size() && keyed_[last].key >> 32U == keyed_[first].key >> 32U) ++last;
    const Span<HalfEdge> membership(&order_[first], last - first);
    list_targets(membership);
    if (targets_.empty() || offer_best(membership, targets_, draw_ceiling())) continue;
    list_pair_bundles(first, last);
    if (pair_bundles_.size() == 1) continue;
    if (std::any_of(targets_.begin(), targets_.end(), [&](Group s) { return offer_part(s); }))
      continue;
    if (pair_bundles_.size() >= kProposals) offer_pair_bundles();
  }
}

void BundleMover::study_isolated() {
  source_ = work_.mixtures().memberships(vertex_)[0].group;
  targets_.clear();
  for (int turn = 0; turn < kBlindProposals; ++turn)
    add_target(work_.propose_anywhere(vertex_, visit_->random));
  visit_->steps += tuning::steps::kPrice;
  offer_best({}, targets_, draw_ceiling());
}

// By label, then by the label at the other end and the side, and last by the kind of value.
void BundleMover::sort_half_edges() {
  const Labels& labels = work_.labels();
  keyed_.clear();
  for (const HalfEdge h : work_.problem.half_edges(vertex_)) {
    const auto pair_bundle = 2 * static_cast<std::uint64_t>(labels[h ^ 1]) + work_.problem.side(h);
    keyed_.push_back(
        {(static_cast<std::uint64_t>(labels[h]) << 32U) + pair_bundle, work_.job.kind_of(h), h});
  }
  std::sort(keyed_.begin(), keyed_.end(), [](const Keyed& a, const Keyed& b) {
    return std::tie(a.key, a.kind, a.half_edge) < std::tie(b.key, b.kind, b.half_edge);
  });
  order_.clear();
  for (const Keyed& keyed : keyed_) order_.push_back(keyed.half_edge);
  visit_->steps += tuning::steps::kPrice + 2 * static_cast<Count>(order_.size());
}

void BundleMover::list_pair_bundles(std::size_t first, std::size_t last) {
  pair_bundles_.clear();
  for (auto i = static_cast<std::uint32_t>(first); i < last; ++i) {
    const HalfEdge h = order_[i];
    if (i == first || keyed_[i].key != keyed_[i - 1].key || keyed_[i].kind != keyed_[i - 1].kind) {
      pair_bundles_.push_back({work_.labels()[h ^ 1], work_.problem.side(h), 0, i, i, 0});
    }
    pair_bundles_.back().weight += work_.problem.weight(h);
    ++pair_bundles_.back().last;
  }
  for (PairBundle& pair_bundle : pair_bundles_)
    pair_bundle.log_rate = log_rate(source_, pair_bundle, pair_bundle.weight);
}

// Taken halfway through the pair bundle's move, and without `left_out` of the edges that are there
// now.
double BundleMover::log_rate(Group group, const PairBundle& pair_bundle, Count left_out) const {
  const Count own = group == pair_bundle.faced && !work_.groups().directed() ? 2 : 1;
  const Count edges = std::max<Count>(
      0, work_.groups().ends_between(group, pair_bundle.side, pair_bundle.faced) - own * left_out);
  const Count ends = work_.state().hierarchy().ends(group)[pair_bundle.side] - left_out;
  const double log_rate = estimate_log_rate({work_.groups().size(group), ends, edges, own},
                                            pair_bundle.weight, work_.problem.objective().model);
  const PairValues* values = work_.state().values();
  if (values == nullptr) return log_rate;
  // Its values are alike, so the first stands for all.
  const HalfEdge h = order_[pair_bundle.first];
  const auto estimate = left_out > 0 ? &PairValues::estimate_present : &PairValues::estimate;
  return log_rate - (values->*estimate)(h / 2, group, pair_bundle.faced, pair_bundle.side) /
                        static_cast<double>(work_.problem.weight(h));
}

bool BundleMover::is_open(Group target) const {
  return target != source_ && work_.groups().size(target) > 0 && work_.admits(target, vertex_);
}

void BundleMover::add_target(Group target) {
  if (!is_open(target)) return;
  if (std::find(targets_.begin(), targets_.end(), target) == targets_.end())
    targets_.push_back(target);
}

void BundleMover::list_targets(Span<HalfEdge> membership) {
  Random& random = visit_->random;
  targets_.clear();
  const Span<TrackedMembership> memberships = work_.mixtures().memberships(vertex_);
  if (memberships.size() <= kOwnGroupsListed) {
    for (const TrackedMembership& other : memberships) add_target(other.group);
  } else {
    for (int turn = 0; turn < kBlindProposals; ++turn)
      add_target(work_.labels()[random.pick(order_)]);
  }
  for (int turn = 0; turn < kProposals; ++turn)
    add_target(work_.propose(random.pick(membership), turn, random));
  visit_->steps += tuning::steps::kPrice;
}

// What the terms besides the likelihood can be expected to save at most, if no group empties.
double BundleMover::largest_saving() const {
  const double saving_above =
      tuning::targets::kMarginPerEnd * static_cast<double>(bundle_.ends().total());
  if (!bundle_.leaves()) return saving_above + kSavingByStaying;
  return saving_above + (work_.mixtures().memberships(vertex_).size() > 1 ? kSavingByLeavingMixture
                                                                          : kSavingByLeavingGroup);
}

bool BundleMover::must_stay() const {
  return closes_source() && work_.group_count() <= work_.fewest_groups;
}

// What waives_first_overlap adds to the price of moving bundle_.
double BundleMover::rebate_lost(Group target) const {
  if (!work_.waives_first_overlap) return 0;
  const Mixtures& mixtures = work_.mixtures();
  return work_.rebate(mixtures.largest_size()) -
         work_.rebate(mixtures.largest_size_after(bundle_.mixture(), target));
}

// The price of moving bundle_, or kNever as soon as it is plain that it is above `ceiling`.
double BundleMover::price_below(Group target, double ceiling) {
  if (must_stay()) return kNever;
  visit_->steps +=
      tuning::steps::kPrice + static_cast<Count>(bundle_.links().by_side[kOut].labels().size());
  const double price = work_.state().price_likelihood(bundle_, target);
  if (!closes_source() && price > ceiling + largest_saving()) return kNever;
  visit_->steps += 2 * tuning::steps::kPrice;
  return price + work_.state().price_rest(bundle_, target) + rebate_lost(target);
}

void BundleMover::gather(Span<HalfEdge> half_edges) {
  if (half_edges.empty()) return work_.state().gather_membership(bundle_, vertex_, source_);
  work_.state().gather(bundle_, half_edges);
}

void BundleMover::make(const Offer& offer, Span<HalfEdge> half_edges) {
  vertex_ = offer.vertex;
  source_ = offer.sources[0];
  const Group target = offer.targets[0];
  const auto has_left = [&](HalfEdge h) { return work_.labels()[h] != source_; };
  if (!is_open(target) || std::any_of(half_edges.begin(), half_edges.end(), has_left)) return;
  gather(half_edges);
  if (must_stay() || work_.state().price(bundle_, target) + rebate_lost(target) >= offer.ceiling)
    return;
  work_.move(bundle_, target);
  work_.agenda.add(vertex_);
  for (const HalfEdge h : half_edges) work_.agenda.add(work_.problem.vertex(h ^ 1));
}

bool BundleMover::offer_best(Span<HalfEdge> half_edges, Span<Group> targets, double ceiling) {
  gather(half_edges);
  Group best = kNoGroup;
  double lowest = ceiling;
  for (const Group target : targets) {
    const double price = price_below(target, lowest);
    if (price >= lowest) continue;
    lowest = price;
    best = target;
  }
  if (best == kNoGroup) return false;
  visit_->offer({Offer::Kind::kBundle, vertex_, {source_}, {best}, ceiling}, half_edges);
  return true;
}

// A low guess at the price of moving part of the membership, whose edges gain `gain` in log rate.
double BundleMover::estimate(const Ends& moved, double gain, Group target) const {
  const Mixtures& mixtures = work_.mixtures();
  const TrackedMembership* there = mixtures.find(vertex_, target);
  double price = (there == nullptr ? 0 : -1) - gain;
  if (!is_degree_corrected(work_.problem.objective().model)) {
    if (there != nullptr) return price;
    return price + estimate_dilution(mixtures.size(target), work_.state().hierarchy().ends(target));
  }
  const Ends kept = mixtures.find(vertex_, source_)->ends - moved;
  for (const int side : {kOut, kIn}) {
    price +=
        estimate_degree_transfer(kept[side], moved[side], there == nullptr ? 0 : there->ends[side]);
  }
  return price;
}

// The best part for a target is some number of the pair bundles that gain most by it.
bool BundleMover::offer_part(Group target) {
  preferences_.clear();
  for (std::uint32_t f = 0; f < pair_bundles_.size(); ++f) {
    const double gain = log_rate(target, pair_bundles_[f], 0) - pair_bundles_[f].log_rate;
    if (gain > -visit_->temperature) preferences_.push_back({gain, f});
  }
  visit_->steps += static_cast<Count>(pair_bundles_.size());
  std::sort(preferences_.begin(), preferences_.end(), [](const Preference& a, const Preference& b) {
    return std::tie(b.gain, a.pair_bundle) < std::tie(a.gain, b.pair_bundle);
  });
  if (preferences_.size() == pair_bundles_.size()) preferences_.pop_back();
  if (preferences_.empty()) return false;
  const double ceiling = draw_ceiling();
  double best = ceiling;
  std::size_t taken = 0;
  Ends moved;
  double gain = 0;
  for (std::size_t i = 0; i < preferences_.size(); ++i) {
    const PairBundle& pair_bundle = pair_bundles_[preferences_[i].pair_bundle];
    moved[pair_bundle.side] += pair_bundle.weight;
    gain += static_cast<double>(pair_bundle.weight) * preferences_[i].gain;
    const double price = estimate(moved, gain, target);
    if (price >= best) continue;
    best = price;
    taken = i + 1;
  }
  part_.clear();
  for (std::size_t i = 0; i < taken; ++i) {
    const PairBundle& pair_bundle = pair_bundles_[preferences_[i].pair_bundle];
    part_.insert(part_.end(), order_.begin() + pair_bundle.first,
                 order_.begin() + pair_bundle.last);
  }
  return taken > 0 && offer_best(part_, {&target, 1}, ceiling);
}

// A hub has far more pair bundles than its membership has targets, so each proposes one of its own.
void BundleMover::offer_pair_bundles() {
  Random& random = visit_->random;
  const bool overlaps = work_.mixtures().memberships(vertex_).size() > 1;
  for (const PairBundle& pair_bundle : pair_bundles_) {
    const Span<HalfEdge> half_edges(&order_[pair_bundle.first],
                                    pair_bundle.last - pair_bundle.first);
    if (!overlaps && pair_bundle.weight == 1) continue;
    const int turn = random.below(kProposalKinds + (overlaps ? kBlindProposals : 0));
    const Group target = turn < kProposalKinds
                             ? work_.propose(random.pick(half_edges), turn, random)
                             : random.pick(work_.mixtures().memberships(vertex_)).group;
    visit_->steps += tuning::steps::kBundleProposal;
    if (!is_open(target)) continue;
    Ends moved;
    moved[pair_bundle.side] = pair_bundle.weight;
    const double gain = static_cast<double>(pair_bundle.weight) *
                        (log_rate(target, pair_bundle, 0) - pair_bundle.log_rate);
    const double ceiling = draw_ceiling();
    if (estimate(moved, gain, target) < ceiling) offer_best(half_edges, {&target, 1}, ceiling);
  }
}

}  // namespace igraphsbm::overlap
