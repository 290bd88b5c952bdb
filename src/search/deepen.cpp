#include "search/deepen.h"

#include "search/starts/faint.h"
#include "search/starts/subgroups.h"

namespace igraphsbm {

void look_everywhere(Champion& champion) {
  SearchContext& context = champion.context();
  if (context.should_stop()) return;
  for (const Labels& labels :
       faint_partitions(champion.problem().graph(), {}, Zeal::kInsists, context))
    champion.challenge(labels);
}

void look_inside(Champion& champion) {
  using namespace tuning::deepening;
  SearchContext& context = champion.context();
  if (context.effort == Effort::kFast) return;
  for (int turn = 0; turn < kMostTurns && champion.best().group_count() > 1; ++turn) {
    if (context.should_stop()) return;
    const bool in_doubt = turn > 0 || champion.is_faint();
    if (in_doubt) champion.mend();
    const double before = champion.best().length;
    for (const Labels& labels :
         subdivisions(champion.problem(), champion.best().labels,
                      in_doubt || context.effort == Effort::kThorough, context)) {
      // Clear structure costs no extra round.
      if (champion.is_faint()) {
        champion.challenge(labels);
      } else {
        champion.adopt_if_shorter(labels);
      }
    }
    if (champion.best().length > before * (1 - kGainWorthATurn)) return;
  }
}

}  // namespace igraphsbm
