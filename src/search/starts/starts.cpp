#include "search/starts/starts.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "search/starts/agglomerate.h"
#include "search/starts/clusters.h"
#include "search/tuning.h"
#include "util/buckets.h"
#include "util/tally.h"

namespace igraphsbm {
namespace {

// Sweeps let a stage cut across the one before, so a group's parent is where most of it went.
Labels majority_parents(const Labels& fine, const Labels& coarse) {
  Labels parents(label_count(fine));
  const Buckets members(fine, static_cast<Group>(parents.size()));
  const Group bound = label_count(coarse);
  Tally votes;
  for (std::size_t r = 0; r < parents.size(); ++r) {
    votes.reset(bound);
    for (const Vertex v : members[r]) votes.add(coarse[v], 1);
    parents[r] = votes.commonest();
  }
  return parents;
}

// Stages that can each be scored with later ones as its hierarchy.
class Ladder {
 public:
  explicit Ladder(const std::vector<Labels>& stages) : parents_(stages.size()), stages_(stages) {
    for (const Labels& stage : stages) counts_.push_back(label_count(stage));
  }

  Group count(std::size_t stage) const { return counts_[stage]; }

  Parents hierarchy_above(std::size_t stage) {
    Parents parents;
    for (std::size_t above = stage + 1; above < stages_.size(); ++above) {
      if (counts_[above] * tuning::stages::kFewestChildren > counts_[stage]) continue;
      if (parents_[stage].empty())
        parents_[stage] = majority_parents(stages_[stage], stages_[above]);
      parents.push_back(parents_[stage]);
      stage = above;
    }
    return parents;
  }

 private:
  // Of each stage's groups, once they are needed.
  Parents parents_;
  std::vector<Group> counts_;
  const std::vector<Labels>& stages_;
};

}  // namespace

Solution make_start(const PlainProblem& problem, StartKind kind, GroupRange groups,
                    SearchContext& context) {
  if (kind == StartKind::kClusters) {
    return start_from_clusters(
        problem, cluster_stages(problem.graph(), problem.coarsest(), context), groups, context);
  }
  return best_stage(problem, agglomeration_stages(problem, groups, context), groups, context);
}

Solution start_from_clusters(const PlainProblem& problem, std::vector<Labels> stages,
                             GroupRange groups, SearchContext& context) {
  Solution start = best_stage(problem, std::move(stages), groups, context);
  if (!problem.is_bottom() || start.group_count() == 1 || context.should_stop()) return start;
  Labels tidy = tidied_clusters(problem.graph(), problem.coarsest(), start.labels, context);
  keep_shorter(start, scored(problem, std::move(tidy), start.parents, context));
  return start;
}

Solution best_stage(const PlainProblem& problem, std::vector<Labels> stages, GroupRange groups,
                    SearchContext& context) {
  stages.push_back(problem.coarsest());
  Ladder ladder(stages);
  Solution best;
  std::size_t best_stage = 0;
  std::vector<bool> is_tried(stages.size());
  // A flat prior hides small groups, so each stage is judged with a hierarchy in place.
  const auto try_stage = [&](std::size_t stage) {
    is_tried[stage] = true;
    Solution candidate =
        scored(problem, stages[stage], context.nested ? ladder.hierarchy_above(stage) : Parents(),
               context);
    const double length = candidate.length;
    if (length < best.length) best_stage = stage;
    keep_shorter(best, std::move(candidate));
    return length;
  };
  const auto is_allowed = [&](std::size_t stage) {
    const Group count = ladder.count(stage);
    return (count >= groups.min || stage == 0) &&
           (count <= 2 * Count{groups.max} || best.labels.empty());
  };
  // From the coarsest down, every other one at first.
  bool rests = false;
  for (std::size_t stage = stages.size(); stage-- > 0;) {
    if (!is_allowed(stage) || std::exchange(rests, false)) continue;
    const double length = try_stage(stage);
    if (length > best.length + tuning::stages::kClearLag * std::abs(best.length)) break;
    if (ladder.count(stage) >= groups.max || context.should_stop()) break;
    rests = true;
  }
  for (const std::size_t stage : {best_stage + 1, best_stage - 1}) {
    if (stage < stages.size() && !is_tried[stage] && is_allowed(stage) && !context.should_stop())
      try_stage(stage);
  }
  // The later stages of a graph with no hierarchy are noise, and slow to take apart.
  if (!best.parents.empty()) keep_shorter(best, scored(problem, best.labels, {}, context));
  return best;
}

Solution start_at(const PlainProblem& problem, const Labels& labels, const Solution& earlier,
                  SearchContext& context) {
  const Labels bottom = intersection(labels, problem.types());
  Parents inherited = earlier.parents;
  if (!inherited.empty())
    inherited[0] = compose(majority_parents(bottom, earlier.labels), inherited[0]);
  Solution start = scored(problem, bottom, std::move(inherited), context);
  const Group count = label_count(bottom);
  if (!context.nested || count < 3) return start;
  const PlainProblem blocks = problem.above(bottom, context.team);
  Parents fresh = as_parents(make_start(blocks, StartKind::kClusters, {1, count - 1}, context));
  keep_shorter(start, scored(problem, bottom, std::move(fresh), context));
  return start;
}

}  // namespace igraphsbm
