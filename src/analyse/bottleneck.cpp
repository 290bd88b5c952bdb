#include "analyse/bottleneck.h"

#include <algorithm>
#include <tuple>

#include "util/unions.h"

namespace igraphsbm {
namespace {

// Up to this many groups, every pair is priced before every merge.
constexpr Group kFewGroups = 24;
// With more, a group tries this many partners, and a round merges one in so many groups.
constexpr std::size_t kPartners = 8;
constexpr Group kGroupsPerMerge = 8;
// The cells of a group from which its partners are sought.
constexpr std::size_t kFollowedCells = 4;
// Utilities closer than this differ by rounding alone.
constexpr double kSameUtility = 1e-12;

// The groups that are worth a price as another's partner.
class Shortlist {
 public:
  Shortlist(const EndTable& table, const Labels& classes)
      : table_(table),
        classes_(classes),
        by_size_(identity_labels(table.group_count())),
        likeness_(by_size_.size()) {
    std::sort(by_size_.begin(), by_size_.end(), [&](Group r, Group s) {
      return std::tuple(classes[r], table.ends(r), r) < std::tuple(classes[s], table.ends(s), s);
    });
    places_ = inverse(by_size_);
  }

  // Of r's class: those that face what it faces and, to fill the list, those nearest in size. One
  // of these is always there, as the many groups around a hub would all name the same few.
  const Labels& of(Group r) {
    const std::size_t wanted = table_.group_count() <= kFewGroups ? kFewGroups : kPartners;
    list_alike(r, wanted - 1);
    for (Group step = 1; partners_.size() < wanted; ++step) {
      const bool has_smaller = add_classmate(r, places_[r] - step);
      if (!add_classmate(r, places_[r] + step) && !has_smaller) break;
    }
    return partners_;
  }

 private:
  // A walk of two steps from r ends most often, for their size, in the groups that are like it.
  void list_alike(Group r, std::size_t wanted) {
    partners_.clear();
    for (const EndTable::Cell& first : table_.fullest_cells(r, kFollowedCells)) {
      const double share = size_share(first.ends, first.faced);
      for (const auto& [s, channel, ends] :
           table_.fullest_cells(first.faced, EndTable::kRankedCells)) {
        if (s == r || classes_[s] != classes_[r]) continue;
        if (likeness_[s] == 0) partners_.push_back(s);
        likeness_[s] += share * size_share(ends, s);
      }
    }
    std::sort(partners_.begin(), partners_.end(), [&](Group s, Group t) {
      return std::pair(-likeness_[s], s) < std::pair(-likeness_[t], t);
    });
    for (const Group s : partners_) likeness_[s] = 0;
    partners_.resize(std::min(partners_.size(), wanted));
  }

  double size_share(Count ends, Group r) const {
    return static_cast<double>(ends) / static_cast<double>(table_.ends(r));
  }

  // Whether r's class reaches to that place.
  bool add_classmate(Group r, Group place) {
    if (place < 0 || place >= table_.group_count()) return false;
    const Group s = by_size_[place];
    if (classes_[s] != classes_[r]) return false;
    if (std::find(partners_.begin(), partners_.end(), s) == partners_.end()) partners_.push_back(s);
    return true;
  }

  const EndTable& table_;
  const Labels& classes_;
  Labels by_size_;
  Labels places_;
  std::vector<double> likeness_;
  Labels partners_;
};

}  // namespace

struct Bottleneck::Offer {
  Group r;
  Group s;
  Information loss;
  // kEndless refuses it.
  double price = 0;

  double told_for_entropy() const { return loss.entropy > 0 ? loss.told / loss.entropy : kEndless; }
};

Bottleneck::Bottleneck(EndTable table)
    : table_(std::move(table)),
      founders_(identity_labels(table_.group_count())),
      first_{table_.group_count(), table_.information()},
      best_(first_),
      last_(first_) {}

void Bottleneck::merge_within(const Labels& classes, Control& control) {
  while (true) {
    std::vector<Offer> offers = offers_within(classes, control);
    double gain = 0;
    for (const Offer& offer : offers) {
      if (offer.loss.entropy > 0) gain = std::max(gain, -offer.loss.utility);
    }
    for (Offer& offer : offers) {
      if (gain <= kSameUtility) {
        offer.price = offer.loss.told;
      } else {
        offer.price = offer.loss.utility > gain ? kEndless : offer.told_for_entropy();
      }
    }
    if (!take_cheapest(std::move(offers), kEndless)) return;
  }
}

void Bottleneck::merge_blurred(const Labels& classes, double limit, Control& control) {
  while (true) {
    std::vector<Offer> offers = offers_within(classes, control);
    for (Offer& offer : offers) offer.price = offer.told_for_entropy();
    if (!take_cheapest(std::move(offers), limit)) return;
  }
}

std::vector<Bottleneck::Offer> Bottleneck::offers_within(const Labels& classes,
                                                         Control& control) const {
  const Labels present = compose(founders_, classes);
  Shortlist shortlist(table_, present);
  // A price costs the cells of the second group, so the one with more comes first.
  std::vector<std::pair<Group, Group>> pairs;
  const auto size_of = [&](Group r) { return std::pair(table_.cell_count(r), r); };
  for (Group r = 0; r < table_.group_count(); ++r) {
    for (const Group s : shortlist.of(r))
      pairs.push_back(size_of(r) > size_of(s) ? std::pair(r, s) : std::pair(s, r));
  }
  std::sort(pairs.begin(), pairs.end());
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());

  constexpr std::size_t kOffersPerCheckpoint = 2048;
  EndTable::Losses losses(table_);
  std::vector<Offer> offers;
  for (const auto& [r, s] : pairs) {
    if (offers.size() % kOffersPerCheckpoint == 0) control.checkpoint();
    if (offers.empty() || offers.back().r != r) losses.focus_on(r);
    offers.push_back({r, s, losses.with(s)});
  }
  return offers;
}

bool Bottleneck::take_cheapest(std::vector<Offer> offers, double limit) {
  std::sort(offers.begin(), offers.end(), [](const Offer& a, const Offer& b) {
    return std::tie(a.price, a.r, a.s) < std::tie(b.price, b.r, b.s);
  });
  if (offers.empty() || offers[0].price >= limit) return false;
  const Group groups = table_.group_count();
  Labels coarser = identity_labels(groups);
  std::vector<bool> is_taken(groups);
  Group left = groups <= kFewGroups ? 1 : groups / kGroupsPerMerge;
  for (const auto& [r, s, loss, price] : offers) {
    if (left == 0 || price >= limit) break;
    if (is_taken[r] || is_taken[s]) continue;
    is_taken[r] = is_taken[s] = true;
    coarser[r] = s;
    merges_.emplace_back(founders_[r], founders_[s]);
    --left;
  }
  Renumbering numbers(groups);
  numbers.apply(coarser);
  founders_ = compose(numbers.old_labels(), founders_);
  table_ = table_.merged(coarser);
  last_ = {table_.group_count(), table_.information()};
  if (last_.information.utility > best_.information.utility + kSameUtility) best_ = last_;
  return true;
}

Labels Bottleneck::merged_to(Group groups) const {
  Unions unions(first_.groups);
  for (Group step = 0; step < first_.groups - groups; ++step)
    unions.merge(unions.current(merges_[step].first), unions.current(merges_[step].second));
  return compacted(unions.current(identity_labels(first_.groups)));
}

}  // namespace igraphsbm
