// The choice among a sequence of ever coarser partitions.
#pragma once

#include <optional>
#include <vector>

#include "search/context.h"
#include "search/solution.h"

namespace igraphsbm {

// A flat prior hides small groups, so each stage is judged with later ones as its hierarchy.
class Stages {
 public:
  // The stages keep the types apart, and may cut across each other. The coarsest is added.
  Stages(const PlainProblem& problem, std::vector<Labels> stages, GroupRange groups,
         SearchContext& context);

  // The shortest, with each first cut by `classes` unless that is empty. If no stage lies within
  // the bounds it is one nearby, which refine() will bring within them.
  Solution best(const Labels& classes = {});

  // The stage before the one that best() took last, if that was scored and is shorter than `bar`.
  std::optional<Solution> next_finer_below(double bar);

 private:
  Solution candidate(std::size_t stage, const Labels& classes);
  Parents parents_above(std::size_t stage);

  const PlainProblem& problem_;
  std::vector<Labels> stages_;
  GroupRange groups_;
  SearchContext& context_;
  std::size_t best_stage_ = 0;
  // Infinite for a stage that best() did not score.
  std::vector<double> lengths_;
  std::vector<Group> counts_;
  // Of each stage's groups, once they are needed.
  Parents parents_;
};

}  // namespace igraphsbm
