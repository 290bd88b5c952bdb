// A partition that is being improved, with what the steps of the search need to work on it.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "search/comparing.h"
#include "search/context.h"
#include "search/moves/targets.h"
#include "search/tuning.h"
#include "state/plain/partition.h"

namespace igraphsbm {

// Every step works in batches: the team evaluates a batch against a partition that stands still,
// and then one thread prices the chosen moves again and makes them, in a fixed order. With a random
// stream for each item, the number of threads cannot change the result.
class PlainWorkspace {
 public:
  PlainWorkspace(const PlainProblem& problem, Labels labels, const Parents& parents,
                 SearchContext& context)
      : partition(build(problem, std::move(labels), parents, context)),
        context(context),
        finders_(is_large() ? context.team.size() : 1, TargetFinder(partition, survey_)) {}
  // The finders point into it.
  PlainWorkspace(const PlainWorkspace&) = delete;
  PlainWorkspace& operator=(const PlainWorkspace&) = delete;
  ~PlainWorkspace() = default;

  // Whether the level has work enough to share between threads.
  bool is_large() const {
    const PlainProblem& problem = partition.problem();
    return problem.graph().arc_count() >= (problem.is_bottom()
                                               ? tuning::batches::kSharedFromBottomArcs
                                               : tuning::batches::kSharedFromUpperArcs);
  }

  TargetFinder& finder(int member = 0) { return finders_[member]; }
  int members() const { return static_cast<int>(finders_.size()); }
  Team& team() const { return members() > 1 ? context.team : Team::solo(); }

  // Each step begins with this, so that its proposals know the hierarchy as it now is.
  void survey(const Proposals& proposals) { survey_.update(partition, proposals, team()); }
  // Work in this order finds most of its rows in the cache.
  const Labels& groups_in_order() const { return survey_.relatives().order(); }
  // Call it before a batch of moves that change the sizes of groups from level `lowest` up.
  void expect_resizes(std::size_t lowest) { partition.price_resizes(lowest, team()); }

  // Calls evaluate(item, member, random) for each item from `first` up to `last`.
  template <class Evaluate>
  void evaluate(std::size_t first, std::size_t last, const Evaluate& evaluate) {
    constexpr std::size_t kChunksPerMember = 64;
    context.control.checkpoint();
    const Seed seed = context.random.next();

    const std::size_t chunks = std::min(last - first, kChunksPerMember * finders_.size());
    const auto evaluate_chunk = [&](std::size_t chunk, int member) {
      const std::size_t end = first + (last - first) * (chunk + 1) / chunks;
      for (std::size_t item = first + (last - first) * chunk / chunks; item < end; ++item) {
        Random random(seed, item);
        evaluate(item, member, random);
      }
    };
    if (members() > 1) return context.team.for_each(chunks, evaluate_chunk);
    for (std::size_t chunk = 0; chunk < chunks; ++chunk) evaluate_chunk(chunk, 0);
  }

  Partition partition;
  SearchContext& context;

 private:
  static Partition build(const PlainProblem& problem, Labels labels, const Parents& parents,
                         const SearchContext& context) {
    const PhaseScope phase(context.timer, Phase::kBuild);
    return {problem, std::move(labels), parents, context.team};
  }

  Survey survey_;
  std::vector<TargetFinder> finders_;
};

}  // namespace igraphsbm
