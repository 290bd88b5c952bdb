#include "search/moves/rate_table.h"

#include <algorithm>
#include <utility>

#include "search/moves/degree_habit.h"
#include "search/moves/tuning.h"

namespace igraphsbm {
namespace {

// For each node. Far below any real score, and still finite for any number of nodes.
constexpr float kEmptyGroupScore = -1e28F;

// By pair of groups of the second level: what one more edge between them costs, from there up.
std::vector<float> tolls_above(const Hierarchy& hierarchy) {
  std::vector<float> above;
  for (std::size_t l = hierarchy.depth() - 1; l >= 1; --l) {
    const Level& level = hierarchy.level(l);
    const std::size_t bound = level.label_bound();
    const std::size_t bound_above = above.empty() ? 0 : hierarchy.level(l + 1).label_bound();
    const Labels live = level.live_groups();
    std::vector<float> tolls(bound * bound);
    for (const Group r : live) {
      for (const Group s : live) {
        const Count edges = r == s ? level.inner(r) : level.row(r, kOut)[s];
        const Count slots =
            r == s ? inner_slots(level.size(r), level.directed()) : level.size(r) * level.size(s);
        float& toll = tolls[r * bound + s];
        toll = static_cast<float>(log_count(slots + edges) - log_count(edges + 1));
        if (bound_above > 0) toll += above[level.parent(r) * bound_above + level.parent(s)];
      }
    }
    above = std::move(tolls);
  }
  return above;
}

double log_supply(Count ends) { return log_count(ends + tuning::guesses::kPseudoEnds); }

}  // namespace

RateTable::RateTable(const Partition& partition)
    : partition_(&partition),
      bound_(partition.groups().label_bound()),
      width_(lanes_for(bound_)),
      rows_(row_of(bound_, 0) * width_) {
  const Hierarchy& hierarchy = partition.hierarchy();
  const Level& groups = partition.groups();
  const std::vector<float> tolls = tolls_above(hierarchy);
  const std::size_t parents = hierarchy.level(1).label_bound();
  const Labels live = groups.live_groups();
  std::fill_n(row(0), width_, Lanes{} + kEmptyGroupScore);
  for (const Group s : live) {
    const DegreeHabit habit = degree_habit(partition, s);
    set_float(row(0), s, habit.per_node);
    for (int side = 0; side < sides(); ++side) {
      set_float(row(1 + side), s, habit.per_end[side]);
      const double supply = log_supply(hierarchy.ends(s)[side]);
      for (const Group t : live) {
        const auto [from, to] = side == kOut ? std::pair(s, t) : std::pair(t, s);
        const auto rate =
            static_cast<float>(log_count(groups.ends_between(s, side, t) + 1) - supply);
        set_float(row(row_of(t, side)), s,
                  rate - tolls[groups.parent(from) * parents + groups.parent(to)]);
      }
    }
  }
}

void RateTable::score(const NodeMove& move, std::vector<Lanes>& scores) const {
  scores.assign(width_, Lanes{});
  const auto add = [&](std::size_t index, Count times) {
    const Lanes* rates = row(index);
    const auto factor = static_cast<float>(times);
    for (std::size_t i = 0; i < width_; ++i) scores[i] += rates[i] * factor;
  };
  add(0, move.node_count());
  for (int side = 0; side < sides(); ++side) {
    add(1 + side, move.ends()[side]);
    const Tally& links = move.links().by_side[side];
    for (const Group t : links.labels()) {
      if (t < bound_) add(row_of(t, side), links[t]);
    }
  }
}

// The source's own score is too high, as its counts hold the edges that would leave.
float RateTable::bar_for(const NodeMove& move, const std::vector<Lanes>& scores) const {
  using namespace tuning::guesses;
  const Group r = move.source();
  if (r >= bound_ || partition_->is_whole_group(move)) return kEmptyGroupScore / 2;
  const Level& groups = partition_->groups();
  const Ends own_inside = inner_ends(move.links().inside(r), groups.directed());
  double staying = float_at(scores.data(), r);
  for (int side = 0; side < sides(); ++side) {
    const Tally& links = move.links().by_side[side];
    const Count ends = partition_->hierarchy().ends(r)[side];
    const double relief = log_supply(ends) - log_supply(ends - move.ends()[side]);
    for (const Group t : links.labels()) {
      const Count counted = groups.ends_between(r, side, t);
      const Count own = t == r ? own_inside[side] : links[t];
      staying += static_cast<double>(links[t]) *
                 (log_count(counted - own + 1) - log_count(counted + 1) + relief);
    }
  }
  return static_cast<float>(staying) - kError -
         kErrorPerEnd * static_cast<float>(move.ends().total());
}

Shortlist RateTable::shortlist(const NodeMove& move, std::vector<Lanes>& scores,
                               Random& random) const {
  using namespace tuning::guesses;
  score(move, scores);
  Shortlist best(kRatedTargets, bar_for(move, scores));
  for (std::size_t i = 0; i < width_; ++i) {
    if (!any_above(scores[i], best.bar() - kRateBlur)) continue;
    for (std::size_t lane = 0; lane < kLaneCount; ++lane) {
      const auto s = static_cast<Group>(i * kLaneCount + lane);
      if (scores[i][lane] > best.bar() - kRateBlur && partition_->can_join(move, s))
        best.offer(s, scores[i][lane] + kRateBlur * static_cast<float>(random.uniform()));
    }
  }
  return best;
}

}  // namespace igraphsbm
