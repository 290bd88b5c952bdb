// How firmly a move's edges into its own group hold it there.
#pragma once

#include <cmath>

#include "search/moves/tuning.h"
#include "state/plain/partition.h"

namespace igraphsbm {

// In a dense community those edges alone rule out most targets, for the price of one lookup. The
// guess is in log rates, and allows for the most that the other edges, and any values, are likely
// to gain.
class Tether {
 public:
  // `members` nodes move, and some stay behind.
  Tether(const Partition& partition, const NodeMove& move, std::size_t members)
      : hierarchy_(partition.hierarchy()), groups_(partition.groups()), move_(move) {
    const PlainProblem& problem = partition.problem();
    const Group r = move.source();
    const Count ends = move.ends().total();
    const Count held = links_to(r);
    holds_ = problem.is_bottom() && problem.layer_count() == 0 &&
             2 * held > ends - 2 * move.links().inner;
    if (!holds_) return;
    const Count left = hierarchy_.ends(r).total() - ends;
    const Count inner_left = groups_.inner(r) - move.links().inside(r);
    pull_ = log_count(2 * inner_left + held) - log_count(left + ends / 2);
    // Without degree correction, a degree that is odd for the group gains by leaving.
    const double usual = static_cast<double>(left) * static_cast<double>(members) /
                         static_cast<double>(groups_.size(r) - static_cast<Count>(members));
    const auto degree = static_cast<double>(ends);
    allowance_ =
        tuning::targets::kTetherSlack + degree * std::log(degree / usual) - degree + usual +
        tuning::targets::kTetherPerEnd *
            static_cast<double>(problem.values() == nullptr ? ends - held : 2 * ends - held);
  }

  // Whether the price of a move to `target` is surely above `bar`.
  bool rules_out(Group target, double bar) const {
    if (!holds_) return false;
    const Group r = move_.source();
    const Count held = links_to(r);
    Count between = 0;
    for (int side = 0; side < groups_.sides(); ++side) between += groups_.row(r, side)[target];
    const double pull = log_count(between + held) -
                        log_count(hierarchy_.ends(target).total() + move_.ends().total() / 2 + 1);
    const double gain = tuning::targets::kTetherPerEnd * static_cast<double>(links_to(target));
    return static_cast<double>(held) * (pull_ - pull) > bar + allowance_ + gain;
  }

 private:
  Count links_to(Group t) const { return move_.links().inside(t) - move_.links().inner; }

  const Hierarchy& hierarchy_;
  const Level& groups_;
  const NodeMove& move_;
  bool holds_;
  // The log rate at which the source's ends lead back into it.
  double pull_ = 0;
  double allowance_ = 0;
};

}  // namespace igraphsbm
