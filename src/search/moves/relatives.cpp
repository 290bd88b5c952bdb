#include "search/moves/relatives.h"

#include "search/moves/tuning.h"

namespace igraphsbm {

Relatives::Relatives(const Hierarchy& hierarchy) : circles_(hierarchy.first().label_bound()) {
  const std::size_t depth = hierarchy.depth();
  // By level and group. Each begins with its length, from the bottom up, and is then put in place.
  std::vector<std::vector<Range>> ranges(depth);
  std::vector<Labels> live(depth);
  for (std::size_t l = 0; l < depth; ++l) {
    ranges[l].resize(hierarchy.level(l).label_bound());
    live[l] = hierarchy.level(l).live_groups();
  }
  for (const Group r : live[0]) ranges[0][r].last = 1;
  for (std::size_t l = 0; l + 1 < depth; ++l) {
    for (const Group r : live[l])
      ranges[l + 1][hierarchy.level(l).parent(r)].last += ranges[l][r].last;
  }
  for (std::size_t l = depth - 1; l-- > 0;) {
    Labels filled(ranges[l + 1].size());
    for (const Group r : live[l]) {
      const Group parent = hierarchy.level(l).parent(r);
      const Group first = ranges[l + 1][parent].first + filled[parent];
      filled[parent] += ranges[l][r].last;
      ranges[l][r] = {first, first + ranges[l][r].last};
    }
  }
  order_.resize(live[0].size());
  for (const Group r : live[0]) {
    order_[ranges[0][r].first] = r;
    auto& circles = circles_[r];
    circles[0] = ranges[0][r];
    int count = 1;
    Group ancestor = r;
    for (std::size_t l = 1; l < depth && count <= kDistances; ++l) {
      ancestor = hierarchy.level(l - 1).parent(ancestor);
      const Range wider = ranges[l][ancestor];
      const Group size = wider.last - wider.first;
      if (size > tuning::targets::kMostRelatives) break;
      if (size > circles[count - 1].last - circles[count - 1].first) circles[count++] = wider;
    }
  }
}

Group Relatives::draw(Group r, int distance, Random& random) const {
  if (static_cast<std::size_t>(r) >= circles_.size()) return kNoGroup;
  const Range inner = circles_[r][distance];
  const Range outer = circles_[r][distance + 1];
  if (outer.last == 0) return kNoGroup;
  const Group hole = inner.last - inner.first;
  const Group place = outer.first + random.below(outer.last - outer.first - hole);
  return order_[place < inner.first ? place : place + hole];
}

}  // namespace igraphsbm
