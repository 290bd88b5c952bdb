#include "search/assortative/assortative.h"

#include <utility>

#include "search/assortative/annealer.h"
#include "search/assortative/from_values.h"
#include "search/assortative/tuning.h"
#include "search/plan.h"

namespace igraphsbm {
namespace assortative {
namespace {

// Calls search(annealer), and again without the limit on inner edges if no state met that.
template <class Search>
Labels run(const CommunityProblem& problem, const Labels& types, SearchContext& context,
           const Search& search) {
  if (problem.node_count() == 0) return {};
  for (bool wants_dense = problem.has_limit();; wants_dense = false) {
    CommunityAnnealer annealer(problem, types, wants_dense, context);
    annealer.offer(types.empty() ? Labels(problem.node_count(), 0) : types);
    search(annealer);
    if (!annealer.best().labels.empty()) return annealer.best().labels;
  }
}

}  // namespace
}  // namespace assortative

Labels search_assortative(const CommunityProblem& problem, const Labels& types,
                          const std::vector<Labels>& starts, bool from_scratch,
                          SearchContext& context) {
  const CommunityPlan plan = community_plan_for(problem.graph(), context.effort);
  Labels labels = assortative::run(problem, types, context, [&](auto& annealer) {
    for (const Labels& start : starts) annealer.offer(start);
    if (from_scratch && problem.values() != nullptr)
      return assortative::search_from_values(annealer, starts[0], plan);
    for (int i = 0; i < plan.starts && (i == 0 || !context.should_stop()); ++i) {
      for (const Labels& start : starts) annealer.anneal(start, plan.rounds);
      if (from_scratch) annealer.from_scratch(plan.rounds, nullptr);
    }
  });
  context.control.advance(context.progress_share);
  return labels;
}

Labels quick_communities(const Graph& graph, const Spectrum* spectrum, SearchContext& context) {
  const GroupRange groups = std::exchange(context.groups, {});
  Labels labels = assortative::run(CommunityProblem(graph), {}, context, [&](auto& annealer) {
    annealer.from_scratch(tuning::communities::kQuickPlan.rounds, spectrum);
  });
  context.groups = groups;
  return labels;
}

}  // namespace igraphsbm
