#include "search/deepen.h"

#include <utility>

#include "search/champion.h"
#include "search/starts/faint.h"
#include "search/starts/subgroups.h"

namespace igraphsbm {

Solution deepen(const PlainProblem& problem, Solution best, double ungrouped,
                SearchContext& context) {
  using namespace tuning::deepening;
  if (context.should_stop()) return best;
  Champion champion(problem, std::move(best), ungrouped, {}, context);
  if (champion.is_faint()) {
    for (const Labels& labels : faint_partitions(problem.graph(), {}, true, context))
      champion.challenge(labels);
  }
  if (context.effort == Effort::kFast) return std::move(champion).take();
  for (int turn = 0; turn < kMostTurns && champion.best().group_count() > 1; ++turn) {
    if (champion.is_faint() || turn > 0) champion.mend();
    const double before = champion.best().length;
    for (const Labels& labels : subdivisions(problem, champion.best().labels, context)) {
      // Clear structure costs no extra round.
      if (champion.is_faint()) {
        champion.challenge(labels);
      } else {
        champion.adopt_if_shorter(labels);
      }
    }
    if (champion.best().length > before * (1 - kGainWorthATurn)) break;
  }
  return std::move(champion).take();
}

}  // namespace igraphsbm
