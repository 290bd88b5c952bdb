#include "search/annealer.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "search/tuning.h"

namespace igraphsbm {

Rebuild rebuild_in(int round) {
  using tuning::rebuild::kEvery;
  constexpr std::array kTurns{Rebuild::kFromClusters, Rebuild::kOneMoreLevel,
                              Rebuild::kByAgglomeration, Rebuild::kOneMoreLevel};
  if (round % kEvery == kEvery - 1) return kTurns[round / kEvery % kTurns.size()];
  return round < kEvery ? Rebuild::kWhereWide : Rebuild::kNone;
}

// A small graph has so few chances of a gain that a round often takes none.
bool PlainAnnealer::is_frozen(double before, double after) const {
  using namespace tuning::round;
  return context_.effort != Effort::kThorough && problem_.graph().arc_count() >= kFreezesFromArcs &&
         std::abs(after - before) < kFrozenBelow * std::abs(before);
}

Solution PlainAnnealer::cool(Solution start, GroupRange groups, int rounds,
                             double lone_heat) const {
  Solution best;
  if (groups.contains(start.group_count())) best = start;
  Solution current = std::move(start);
  for (int round = 0; round < rounds; ++round) {
    if (context_.should_stop() && !best.labels.empty()) break;
    const double heat = rounds == 1 ? lone_heat : 1 - round / (rounds - 1.0);
    if (round + 1 == rounds) keep_shorter(current, best);
    const double before = current.length;
    current = refine(problem_, std::move(current), groups, {heat, rebuild_in(round)}, context_);
    keep_shorter(best, current);
    context_.control.report(model_name(problem_.objective().model), best.group_count(),
                            best.length + problem_.pooled_length());
    // Where heat moves next to nothing, less would move less, so only the cold round is left.
    const int skipped = is_frozen(before, current.length) ? std::max(0, rounds - round - 2) : 0;
    context_.control.advance(round_share_ * (1 + skipped));
    round += skipped;
  }
  return best;
}

}  // namespace igraphsbm
