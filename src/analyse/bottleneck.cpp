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

struct Offer {
  Group r;
  Group s;
  Information loss;
  double price = 0;
};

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

  // Of r's class: those that face what it faces and, to fill the list, those nearest in size.
  const Labels& of(Group r) {
    const std::size_t wanted = table_.group_count() <= kFewGroups ? kFewGroups : kPartners;
    list_alike(r, wanted);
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

// With each group's partners, the best first.
std::vector<Offer> ranked_offers(const EndTable& table, const Labels& classes, Control& control) {
  constexpr Group kGroupsPerCheckpoint = 256;
  Shortlist shortlist(table, classes);
  EndTable::Losses losses(table);
  std::vector<Offer> offers;
  for (Group r = 0; r < table.group_count(); ++r) {
    if (r % kGroupsPerCheckpoint == 0) control.checkpoint();
    losses.focus_on(r);
    for (const Group s : shortlist.of(r)) offers.push_back({r, s, losses.with(s)});
  }
  double gain = 0;
  for (const Offer& offer : offers) {
    if (offer.loss.entropy > 0) gain = std::max(gain, -offer.loss.utility);
  }
  if (gain > kSameUtility) {
    const auto is_harmful = [&](const Offer& offer) {
      return offer.loss.utility > gain || offer.loss.entropy <= 0;
    };
    offers.erase(std::remove_if(offers.begin(), offers.end(), is_harmful), offers.end());
  }
  for (auto& [r, s, loss, price] : offers)
    price = gain > kSameUtility ? loss.told / loss.entropy : loss.told;
  std::sort(offers.begin(), offers.end(), [](const Offer& a, const Offer& b) {
    return std::tie(a.price, a.r, a.s) < std::tie(b.price, b.r, b.s);
  });
  return offers;
}

}  // namespace

Bottleneck::Bottleneck(EndTable table)
    : table_(std::move(table)),
      founders_(identity_labels(table_.group_count())),
      first_{table_.group_count(), table_.information()},
      best_(first_) {}

void Bottleneck::merge_within(const Labels& classes, Control& control) {
  while (true) {
    const Group groups = table_.group_count();
    const std::vector<Offer> offers = ranked_offers(table_, compose(founders_, classes), control);
    if (offers.empty()) return;

    Labels coarser = identity_labels(groups);
    std::vector<bool> is_taken(groups);
    Group left = groups <= kFewGroups ? 1 : groups / kGroupsPerMerge;
    for (const auto& [r, s, loss, price] : offers) {
      if (left == 0) break;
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
    const Stage stage{table_.group_count(), table_.information()};
    if (stage.information.utility > best_.information.utility + kSameUtility) best_ = stage;
  }
}

Labels Bottleneck::merged_to(Group groups) const {
  Unions unions(first_.groups);
  for (Group step = 0; step < first_.groups - groups; ++step)
    unions.merge(unions.current(merges_[step].first), unions.current(merges_[step].second));
  return compacted(unions.current(identity_labels(first_.groups)));
}

}  // namespace igraphsbm
