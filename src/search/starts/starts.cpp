#include "search/starts/starts.h"

#include <array>
#include <utility>
#include <vector>

#include "search/starts/agglomerate.h"
#include "search/starts/clusters.h"
#include "search/starts/stages.h"
#include "search/starts/tuning.h"

namespace igraphsbm {
namespace {

Group degree_class(Count degree) {
  Group number = 0;
  for (Count rest = degree + 1; rest >= tuning::stages::kDegreeClassWidth;
       rest /= tuning::stages::kDegreeClassWidth)
    ++number;
  return number;
}

// Empty unless the degrees are uneven.
Labels degree_classes(const Graph& graph) {
  if (!has_uneven_degrees(graph)) return {};
  std::array<Labels, 2> by_side;
  for (Vertex v = 0; v < graph.node_count(); ++v) {
    const Ends ends = graph.ends(v);
    for (const int side : {kOut, kIn}) by_side[side].push_back(degree_class(ends[side]));
  }
  return intersection(by_side[kOut], by_side[kIn]);
}

}  // namespace

bool has_uneven_degrees(const Graph& graph) {
  const double mean = static_cast<double>(graph.arc_count()) / graph.node_count();
  return graph.neighbour_degree() >= tuning::stages::kUnevenDegreesFrom * (mean + 1);
}

Solution make_start(const PlainProblem& problem, StartKind kind, GroupRange groups,
                    SearchContext& context) {
  if (kind == StartKind::kClusters) {
    return start_from_clusters(
        problem, cluster_stages(problem.graph(), problem.coarsest(), context), groups, context);
  }
  return Stages(problem, agglomeration_stages(problem, groups, context), Stages::Nesting::kLoose,
                groups, context)
      .best();
}

Solution start_from_clusters(const PlainProblem& problem, std::vector<Labels> clusters,
                             GroupRange groups, SearchContext& context) {
  Stages stages(problem, std::move(clusters), Stages::Nesting::kStrict, groups, context);
  Solution start = stages.best();
  if (!problem.is_bottom() || context.should_stop()) return start;
  const auto tidied = [&](const Solution& stage) {
    return scored(problem,
                  tidied_clusters(problem.graph(), problem.coarsest(), stage.labels, context),
                  stage.parents, context);
  };
  if (start.group_count() > 1) {
    const double rough = start.length;
    keep_shorter(start, tidied(start));
    // Strays cost a finer stage more, and clusters that were joined too early are hard to part.
    const double strays = rough - start.length;
    if (const auto finer =
            stages.next_finer_below(rough + tuning::stages::kLagPerStrayCost * strays))
      keep_shorter(start, tidied(*finer));
  }
  if (is_degree_corrected(problem.objective().model)) return start;
  // Small clusters would otherwise stand in for classes of degrees, and be slow to dissolve.
  const Labels classes = degree_classes(problem.graph());
  if (classes.empty()) return start;
  Solution cut = stages.best(classes);
  return cut.length < (1 - tuning::stages::kLeadOfCut) * start.length ? cut : start;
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
