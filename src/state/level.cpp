#include "state/level.h"

#include <utility>

namespace igraphsbm {

Level::Level(const Graph& blocks, std::vector<Count> sizes, Labels parents, Team& team)
    : directed_(blocks.directed()),
      sizes_(std::move(sizes)),
      parents_(std::move(parents)),
      vacant_(blocks.node_count()) {
  const Group groups = vacant_;
  const Group bound = groups + 1;
  sizes_.resize(bound);
  inner_.resize(bound);
  parents_.resize(bound, kNoGroup);
  is_spare_.resize(bound);
  for (Group r = 0; r < groups; ++r) {
    group_count_ += static_cast<Group>(sizes_[r] > 0);
    item_count_ += sizes_[r];
    inner_[r] = blocks.loops(r);
  }
  between_ =
      CountTable(row_index(groups, 0), bound, team, blocks.arc_count(), [&](std::size_t row) {
        return blocks.arcs(static_cast<Group>(row / sides()), static_cast<int>(row % sides()));
      });
  between_.grow(row_index(bound, 0), bound);
}

void Level::move(const Departure& departure, Group target, Count joining) {
  const Group source = departure.source;
  add_links(source, departure.links, -1);
  add_links(target, departure.links, 1);
  if (sizes_[target] == 0) {
    parents_[target] = parent_after_move(source, target);
    ++group_count_;
  }
  resize(source, -departure.leaving);
  resize(target, joining);
  // Before the source is listed, so that the move can be undone with its parent in place.
  if (target == vacant_) choose_vacant();
  if (sizes_[source] > 0) return;
  --group_count_;
  if (!is_spare_[source]) spare_.push_back(source);
  is_spare_[source] = true;
}

void Level::add_links(Group r, const Links& links, Count sign) {
  inner_[r] += sign * links.inside(r);
  for (int side = 0; side < sides(); ++side) {
    const Tally& tally = links.by_side[side];
    const int far_side = opposite_side(side, directed_);
    for (const Group t : tally.labels()) {
      if (t == r) continue;
      between_.add(row_index(r, side), t, sign * tally[t]);
      between_.add(row_index(t, far_side), r, sign * tally[t]);
    }
  }
}

void Level::choose_vacant() {
  while (sizes_[vacant_] > 0) {
    if (spare_.empty()) add_labels();
    vacant_ = spare_.back();
    spare_.pop_back();
    is_spare_[vacant_] = false;
  }
  parents_[vacant_] = kNoGroup;
}

void Level::add_labels() {
  const Group old_bound = label_bound();
  const Group bound = old_bound + old_bound / 4 + 2;
  between_.grow(row_index(bound, 0), bound);
  inner_.resize(bound);
  sizes_.resize(bound);
  parents_.resize(bound, kNoGroup);
  is_spare_.resize(bound, true);
  for (Group r = bound; r-- > old_bound;) spare_.push_back(r);
}

}  // namespace igraphsbm
