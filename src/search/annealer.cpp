#include "search/annealer.h"

#include <algorithm>
#include <array>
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

Solution PlainAnnealer::anneal(Solution start, GroupRange groups, int rounds) const {
  using namespace tuning::round;
  const Temper temper = rounds >= kLongFromRounds ? kLongTemper : Temper{rounds == 1 ? 0.0 : 1.0};
  return cool_with(std::move(start), groups, {rounds, temper});
}

Solution PlainAnnealer::cool_with(Solution start, GroupRange groups, Cooling cooling) const {
  Solution best = groups.contains(start.group_count()) ? start : Solution();
  return cool(std::move(best), std::move(start), groups, cooling);
}

Solution PlainAnnealer::cool(Solution best, Solution current, GroupRange groups,
                             Cooling cooling) const {
  const auto [rounds, temper, rounds_before] = cooling;
  for (int index = 0; index < rounds; ++index) {
    if (context_.should_stop() && !best.labels.empty()) break;
    const double left = rounds == 1 ? 1 : 1 - index / (rounds - 1.0);
    Round round{temper.heat * left, rebuild_in(rounds_before + index), Moves::kAll, temper.slack};
    // Where heat moves next to nothing, less would move less.
    if (current.is_frozen && !best.labels.empty()) {
      context_.control.advance(round_share_ * (rounds - 1 - index));
      index = rounds - 1;
      round = {0, Rebuild::kNone, Moves::kSweepsOnly};
    }
    if (index + 1 == rounds) keep_shorter(current, best);
    current = refine(problem_, std::move(current), groups, round, context_);
    keep_shorter(best, current);
    context_.control.report(model_name(problem_.objective().model), best.group_count(),
                            best.length + problem_.pooled_length());
    context_.control.advance(round_share_);
  }
  return best;
}

}  // namespace igraphsbm
