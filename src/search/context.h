// What every step of one restart shares.
#pragma once

#include <algorithm>
#include <cstdint>

#include "runtime/control.h"
#include "runtime/random.h"
#include "runtime/team.h"
#include "search/search.h"
#include "search/tuning.h"

namespace igraphsbm {

struct SearchContext {
  // For a search of its own, which draws from `stream` of the options' seed.
  static SearchContext of(const SearchOptions& options, std::uint64_t stream, Control& control,
                          Team& team) {
    return {Random(options.seed, stream),
            control,
            team,
            options.effort,
            options.nested,
            options.groups};
  }

  Random random;
  Control& control;
  Team& team;
  Effort effort = Effort::kDefault;
  bool nested = true;
  // Bounds on the groups of the level that is being searched.
  GroupRange groups;
  // The share of the whole call's work that this search stands for, for Control::advance().
  double progress_share = 0;
  // Null unless the search is timed.
  PhaseTimer* timer = nullptr;
  // See SearchOptions.
  bool will_race = false;
  // The models that will begin on this thread only when this search has ended.
  int waiting_models = 0;

  // Checks for an interrupt too.
  bool should_stop() const {
    control.checkpoint();
    return control.out_of_time();
  }

  // To finish and score a fit takes time in proportion to the build that began at `start`. In a
  // scan each model owes a fit for each of the `group_counts`.
  void set_aside_finish(double start, std::size_t group_counts = 0) const {
    const double fits = (1.0 + waiting_models) * std::max(1.0, static_cast<double>(group_counts));
    const double builds = tuning::kFinishPerBuild + tuning::kLateFitPerBuild * (fits - 1);
    control.set_aside(builds * (control.elapsed() - start));
  }

  // Calls search(index, context) side by side for each index below `count`. Each has a random
  // stream of its own, and counts for no progress.
  template <class Search>
  void fork(std::size_t count, const Search& search) {
    const Seed seed = random.next();
    const bool is_shared = count > 1 && team.size() > 1;
    team.for_each(count, [&](std::size_t index, int /*member*/) {
      SearchContext own{Random(seed, index),
                        control,
                        is_shared ? Team::solo() : team,
                        effort,
                        nested,
                        groups,
                        0,
                        is_shared ? nullptr : timer};
      search(index, own);
    });
  }
};

}  // namespace igraphsbm
