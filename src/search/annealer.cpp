#include "search/annealer.h"

#include <array>
#include <utility>

#include "search/tuning.h"

namespace igraphsbm {

Rebuild rebuild_in(int round) {
  constexpr std::array kTurns{Rebuild::kFromClusters, Rebuild::kOneMoreLevel,
                              Rebuild::kByAgglomeration, Rebuild::kOneMoreLevel};
  return round % tuning::rebuild::kEvery == 1
             ? kTurns[round / tuning::rebuild::kEvery % kTurns.size()]
             : Rebuild::kNone;
}

Solution PlainAnnealer::anneal(Solution start, GroupRange groups, int rounds) const {
  Solution best;
  if (groups.contains(start.group_count())) best = start;
  Solution current = std::move(start);
  for (int round = 0; round < rounds; ++round) {
    if (context_.should_stop() && !best.labels.empty()) break;
    const double heat = rounds == 1 ? 1 : 1 - round / (rounds - 1.0);
    if (round + 1 == rounds) keep_shorter(current, best);
    current = refine(problem_, std::move(current), groups, {heat, rebuild_in(round)}, context_);
    keep_shorter(best, current);
    context_.control.report(model_name(problem_.objective().model), best.group_count(),
                            best.length + problem_.pooled_length());
    context_.control.advance(round_share_);
  }
  return best;
}

}  // namespace igraphsbm
