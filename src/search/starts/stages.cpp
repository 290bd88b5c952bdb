#include "search/starts/stages.h"

#include <cmath>
#include <limits>
#include <utility>

#include "search/starts/tuning.h"
#include "state/plain/length.h"

namespace igraphsbm {

Stages::Stages(const PlainProblem& problem, std::vector<Labels> stages, Nesting nesting,
               GroupRange groups, SearchContext& context)
    : problem_(problem),
      stages_(std::move(stages)),
      nesting_(nesting),
      groups_(groups),
      context_(context) {
  stages_.push_back(problem.coarsest());
  parents_.resize(stages_.size());
  for (const Labels& stage : stages_) counts_.push_back(label_count(stage));
}

Solution Stages::best(const Labels& classes) {
  Solution best;
  best_stage_ = 0;
  lengths_.assign(stages_.size(), std::numeric_limits<double>::infinity());
  const auto try_stage = [&](std::size_t stage) {
    Solution rival = candidate(stage, classes);
    const bool lags =
        rival.length > best.length + tuning::stages::kClearLag * std::abs(best.length);
    if (rival.length < best.length) best_stage_ = stage;
    lengths_[stage] = rival.length;
    keep_shorter(best, std::move(rival));
    return !lags && counts_[stage] < groups_.max;
  };
  const auto is_allowed = [&](std::size_t stage) {
    if (counts_[stage] < groups_.min && stage > 0) return false;
    return best.labels.empty() ||
           (counts_[stage] <= 2 * Count{groups_.max} && !context_.should_stop());
  };
  // From the coarsest down, every other one at first.
  bool rests = false;
  for (std::size_t stage = stages_.size(); stage-- > 0;) {
    if (!is_allowed(stage) || std::exchange(rests, false)) continue;
    if (!try_stage(stage)) break;
    rests = true;
  }
  for (const std::size_t stage : {best_stage_ + 1, best_stage_ - 1}) {
    if (stage < stages_.size() && std::isinf(lengths_[stage]) && is_allowed(stage))
      try_stage(stage);
  }
  // The later stages of a graph with no hierarchy are noise, and slow to take apart.
  if (!best.parents.empty()) keep_shorter(best, scored(problem_, best.labels, {}, context_));
  return best;
}

std::optional<Solution> Stages::next_finer_below(double bar) {
  const std::size_t finer = best_stage_ - 1;
  if (best_stage_ == 0 || lengths_[finer] >= bar) return std::nullopt;
  return Solution{stages_[finer], parents_above(finer), lengths_[finer]};
}

Solution Stages::candidate(std::size_t stage, const Labels& classes) {
  Labels labels = classes.empty() ? stages_[stage] : intersection(stages_[stage], classes);
  Parents parents = parents_above(stage);
  if (context_.nested && !classes.empty())
    parents.insert(parents.begin(), majority_parents(labels, stages_[stage]));
  // The coarsest is scored even when time is up, and so alone.
  if (!classes.empty() || !is_chained(stage) || stage + 1 == stages_.size())
    return scored(problem_, std::move(labels), std::move(parents), context_);
  if (chained_lengths_.empty()) score_chain();
  compact(labels, parents);
  return {std::move(labels), std::move(parents),
          chained_lengths_[stage + chained_lengths_.size() - stages_.size()]};
}

bool Stages::is_chained(std::size_t stage) const {
  return nesting_ == Nesting::kStrict && problem_.has_only_edges() &&
         counts_[stage] * tuning::stages::kChainedFromSize <= problem_.node_count();
}

void Stages::score_chain() {
  const PhaseScope phase(context_.timer, Phase::kScore);
  std::size_t first = 0;
  while (!is_chained(first)) ++first;
  std::vector<std::size_t> uppers;
  for (std::size_t stage = first; stage < stages_.size(); ++stage)
    uppers.push_back(upper_of(stage) - first);
  chained_lengths_ =
      nested_lengths(problem_, {&stages_[first], uppers.size()}, uppers, context_.team);
}

std::size_t Stages::upper_of(std::size_t stage) const {
  if (!context_.nested) return stages_.size();
  std::size_t upper = stage + 1;
  while (upper < stages_.size() &&
         counts_[upper] * tuning::stages::kFewestChildren > counts_[stage])
    ++upper;
  return upper;
}

Parents Stages::parents_above(std::size_t stage) {
  Parents parents;
  for (std::size_t upper = upper_of(stage); upper < stages_.size();
       stage = std::exchange(upper, upper_of(upper))) {
    if (parents_[stage].empty()) parents_[stage] = majority_parents(stages_[stage], stages_[upper]);
    parents.push_back(parents_[stage]);
  }
  return parents;
}

}  // namespace igraphsbm
