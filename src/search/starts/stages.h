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
  // Whether each stage lies within the next, or may cut across it.
  enum class Nesting { kStrict, kLoose };

  // The stages keep the types apart. The coarsest is added.
  Stages(const PlainProblem& problem, std::vector<Labels> stages, Nesting nesting,
         GroupRange groups, SearchContext& context);

  // The shortest, with each first cut by `classes` unless that is empty. If no stage lies within
  // the bounds it is one nearby, which refine() will bring within them.
  Solution best(const Labels& classes = {});

  // The stage before the one that best() took last, if that was scored and is shorter than `bar`.
  std::optional<Solution> next_finer_below(double bar);

 private:
  Solution candidate(std::size_t stage, const Labels& classes);
  bool is_chained(std::size_t stage) const;
  void score_chain();
  // The stage that is the level above, or their number for the root.
  std::size_t upper_of(std::size_t stage) const;
  Parents parents_above(std::size_t stage);

  const PlainProblem& problem_;
  std::vector<Labels> stages_;
  Nesting nesting_;
  GroupRange groups_;
  SearchContext& context_;
  std::size_t best_stage_ = 0;
  // Infinite for a stage that best() did not score.
  std::vector<double> lengths_;
  std::vector<Group> counts_;
  // Of the last stages, which are scored together when the first of them is needed.
  std::vector<double> chained_lengths_;
  // Of each stage's groups, once they are needed.
  Parents parents_;
};

}  // namespace igraphsbm
