#include "state/block_table.h"

namespace igraphsbm {

BlockTable::BlockTable(const Graph& blocks, Team& team)
    : directed_(blocks.directed()),
      between_(row_index(blocks.node_count(), 0), blocks.node_count() + 1, team, blocks.arc_count(),
               [&](std::size_t row) {
                 return blocks.arcs(static_cast<Group>(row / sides()),
                                    static_cast<int>(row % sides()));
               }) {
  grow(blocks.node_count() + 1);
  for (Group r = 0; r < blocks.node_count(); ++r) inner_[r] = blocks.loops(r);
}

void BlockTable::grow(Group label_bound) {
  if (inner_.size() >= static_cast<std::size_t>(label_bound)) return;
  between_.grow(row_index(label_bound, 0), label_bound);
  inner_.resize(label_bound);
}

void BlockTable::add_links(Group r, const Links& links, Count sign) {
  inner_[r] += sign * links.inside(r);
  for (int side = 0; side < sides(); ++side) {
    const Tally& tally = links.by_side[side];
    const int far_side = opposite_side(side, directed_);
    // Each of these lies in a row of its own, and is seldom in the cache.
    for (const Group t : tally.labels()) row(t, far_side).prefetch_with_mark(r);
    for (const Group t : tally.labels()) {
      if (t == r) continue;
      between_.add(row_index(r, side), t, sign * tally[t]);
      between_.add(row_index(t, far_side), r, sign * tally[t]);
    }
  }
}

}  // namespace igraphsbm
