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

Parents hierarchy_above(const std::vector<Labels>& stages, std::size_t bottom) {
  Parents parents;
  for (std::size_t stage = bottom + 1; stage < stages.size(); ++stage) {
    if (label_count(stages[stage]) * tuning::stages::kFewestChildren > label_count(stages[bottom]))
      continue;
    parents.push_back(majority_parents(stages[bottom], stages[stage]));
    bottom = stage;
  }
  return parents;
}

}  // namespace

Solution make_start(const PlainProblem& problem, StartKind kind, GroupRange groups,
                    SearchContext& context) {
  std::vector<Labels> stages = kind == StartKind::kClusters
                                   ? cluster_stages(problem.graph(), problem.coarsest(), context)
                                   : agglomeration_stages(problem, groups, context);
  stages.push_back(problem.coarsest());
  return best_stage(problem, stages, groups, context);
}

Solution best_stage(const PlainProblem& problem, const std::vector<Labels>& stages,
                    GroupRange groups, SearchContext& context) {
  Solution best;
  for (std::size_t stage = stages.size(); stage-- > 0;) {
    const Group count = label_count(stages[stage]);
    if (count < groups.min && stage > 0) continue;
    // A flat prior hides small groups, so each stage is judged with a hierarchy in place.
    Solution candidate =
        scored(problem, stages[stage], context.nested ? hierarchy_above(stages, stage) : Parents(),
               context);
    if (candidate.length > best.length + tuning::stages::kClearLag * std::abs(best.length)) break;
    if (count > 2 * Count{groups.max} && !best.labels.empty()) break;
    keep_shorter(best, std::move(candidate));
    if (count >= groups.max || context.should_stop()) break;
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
