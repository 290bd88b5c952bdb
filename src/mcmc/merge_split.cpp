#include "mcmc/merge_split.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace igraphsbm {
namespace {

constexpr int kLaunchSweeps = 3;
constexpr double kNever = -std::numeric_limits<double>::infinity();

// ln(1 / (1 + exp(x))), without overflow.
double log_logistic(double x) { return -std::max(x, 0.0) - std::log1p(std::exp(-std::abs(x))); }

// ln of the chance to choose a merge, over that of the split that it undoes. `groups` and
// `siblings`, which includes the group itself, are counted in the merged state.
double log_merge_odds(Count groups, Count siblings) {
  return log_count(groups) - log_count(groups + 1) - log_count(siblings);
}

}  // namespace

Outcome MergeSplit::split() {
  if (!walk_.may_open()) return Outcome::kNoProposal;
  const Level& level = space_.groups();
  kept_ = walk_.random().pick(urn_.groups());
  other_ = level.vacant();
  if (!load()) return Outcome::kNoProposal;
  const Count siblings = space_.hierarchy().level(space_.level() + 1).size(level.parent(kept_));
  const double odds = log_merge_odds(walk_.group_count(), siblings);
  const Labels before = labels();
  launch();
  const double there = gibbs_sweep(last_runs());
  if (has_left_limit()) return withdraw(before);
  return conclude(energy_ + there - odds < walk_.random().exponential(), before);
}

Outcome MergeSplit::merge() {
  if (!walk_.may_close() || !choose_siblings() || !load()) return Outcome::kNoProposal;
  const Labels before = labels();
  if (!by_item_ && separates_owners(before)) return Outcome::kNoProposal;
  const Level& above = space_.hierarchy().level(space_.level() + 1);
  const Count siblings = above.size(space_.groups().parent(kept_));
  const double odds = log_merge_odds(walk_.group_count() - 1, siblings - 1);
  const Labels merged(items_.size(), kept_);
  assign(merged);
  if (has_left_limit()) return withdraw(before);
  const double excess = energy_ + odds - walk_.random().exponential();
  // The way back has probability 1 at most, which rules out most merges without a launch.
  if (excess > 0) return conclude(false, before);
  launch();
  const bool accepted = excess < gibbs_sweep(last_runs(), &before);
  if (accepted) assign(merged);
  return conclude(accepted, before);
}

Outcome MergeSplit::resplit() {
  if (!choose_siblings() || !load()) return Outcome::kNoProposal;
  const Labels before = labels();
  if (!by_item_ && separates_owners(before)) return Outcome::kNoProposal;
  launch();
  const Labels launched = labels();
  const double there = gibbs_sweep(last_runs());
  if (has_left_limit()) return withdraw(before);
  const double excess = energy_ + there - walk_.random().exponential();
  if (excess > 0) return conclude(false, before);
  const Labels proposed = labels();
  assign(launched);
  const bool accepted = excess < gibbs_sweep(last_runs(), &before);
  if (accepted) assign(proposed);
  const Outcome outcome = conclude(accepted, before);
  return proposed == before ? Outcome::kNoProposal : outcome;
}

Outcome MergeSplit::conclude(bool accepted, const Labels& before) {
  if (!accepted) assign(before);
  return accepted ? Outcome::kAccepted : Outcome::kRejected;
}

Outcome MergeSplit::withdraw(const Labels& before) {
  assign(before);
  return Outcome::kNoProposal;
}

bool MergeSplit::choose_siblings() {
  const Level& level = space_.groups();
  kept_ = walk_.random().pick(urn_.groups());
  Labels siblings;
  for (const Group r : urn_.groups()) {
    if (r != kept_ && level.parent(r) == level.parent(kept_)) siblings.push_back(r);
  }
  if (siblings.empty()) return false;
  other_ = walk_.random().pick(siblings);
  return true;
}

// False if the two groups have too few owners to divide, or types that keep them apart.
bool MergeSplit::load() {
  items_.clear();
  urn_.append_members(kept_, items_);
  if (space_.groups().size(other_) > 0) urn_.append_members(other_, items_);
  if (!space_.admits(other_, items_[0])) return false;
  std::sort(items_.begin(), items_.end());
  by_item_ = space_.has_half_edges() && walk_.random().chance(0.5);
  owners_.clear();
  singles_.clear();
  for (std::size_t i = 0; i < items_.size(); ++i) {
    if (i == 0 || space_.owner(items_[i]) != space_.owner(items_[i - 1])) owners_.push_back({i, 0});
    ++owners_.back().size;
    if (by_item_) singles_.push_back({i, 1});
  }
  walk_.random().shuffle(owners_);
  walk_.random().shuffle(singles_);
  was_within_limit_ = space_.is_within_limit();
  energy_ = 0;
  return owners_.size() > 1;
}

Labels MergeSplit::labels() const {
  Labels all;
  all.reserve(items_.size());
  for (const Item item : items_) all.push_back(urn_.label(item));
  return all;
}

bool MergeSplit::separates_owners(const Labels& labels) const {
  for (const auto& [first, size] : owners_) {
    for (std::size_t i = first + 1; i < first + size; ++i) {
      if (labels[i] != labels[first]) return true;
    }
  }
  return false;
}

// The runs are shuffled, so in a large graph each would wait for memory.
void MergeSplit::begin_turn(const std::vector<Run>& runs, std::size_t turn) {
  walk_.tick();
  if (runs.size() <= kCachedItems) return;
  if (turn == 0) {
    coming_.clear();
    for (const Run& run : runs) coming_.push_back(items_[run.first]);
  }
  space_.prefetch_after(coming_, turn);
  if (turn + 2 < runs.size()) prefetch_line(&items_[runs[turn + 2].first]);
}

void MergeSplit::move(Items items, Group target, double price) {
  energy_ += price;
  space_.move(items, target);
}

// A group that empties on the way keeps its parent, as no other opens before it is filled again.
void MergeSplit::assign(const Labels& wanted) {
  for (std::size_t turn = 0; turn < owners_.size(); ++turn) {
    begin_turn(owners_, turn);
    const auto [first, size] = owners_[turn];
    for (const Group target : {kept_, other_}) {
      moving_.clear();
      for (std::size_t i = first; i < first + size; ++i) {
        if (wanted[i] == target && urn_.label(items_[i]) != target) moving_.push_back(items_[i]);
      }
      if (moving_.empty()) continue;
      space_.gather(moving_);
      move(moving_, target, space_.price(target));
    }
  }
}

// Leaves neither group empty.
void MergeSplit::launch() {
  const auto parted = 1 + walk_.random().below(owners_.size() - 1);
  Labels wanted(items_.size(), kept_);
  for (std::size_t i = 0; i < parted; ++i) {
    std::fill_n(wanted.begin() + owners_[i].first, owners_[i].size, other_);
  }
  assign(wanted);
  walk_.random().shuffle(owners_);
  for (int sweep = 0; sweep < kLaunchSweeps; ++sweep) gibbs_sweep(owners_);
  if (by_item_) gibbs_sweep(singles_);
}

// Returns the log probability of its choices, which `wanted` dictates if it is given. The last
// run of a group stays where it is.
double MergeSplit::gibbs_sweep(const std::vector<Run>& runs, const Labels* wanted) {
  double log_chance = 0;
  for (std::size_t turn = 0; turn < runs.size(); ++turn) {
    begin_turn(runs, turn);
    const auto [first, size] = runs[turn];
    const Items items(items_.data() + first, size);
    const Group source = urn_.label(items[0]);
    const Group target = source == kept_ ? other_ : kept_;
    const bool must_move = wanted != nullptr && (*wanted)[first] == target;
    if (urn_.group_size(source) == static_cast<Item>(size)) {
      if (must_move) return kNever;
      continue;
    }
    space_.gather(items);
    const double price = space_.price(target);
    const double log_moving = log_logistic(price);
    const bool moves = wanted != nullptr ? must_move : -log_moving < walk_.random().exponential();
    log_chance += moves ? log_moving : log_moving + price;
    if (moves) move(items, target, price);
  }
  return log_chance;
}

}  // namespace igraphsbm
