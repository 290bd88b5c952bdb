#include "search/solution.h"

#include "state/plain/length.h"

namespace igraphsbm {

Solution scored(const PlainProblem& problem, Labels labels, Parents parents,
                const SearchContext& context) {
  const PhaseScope phase(context.timer, Phase::kScore);
  compact(labels, parents);
  const double length = partition_length(problem, labels, parents, context.team);
  return {std::move(labels), std::move(parents), length};
}

Solution as_solution(const Parents& parents, double length) {
  return {parents[0], Parents(parents.begin() + 1, parents.end()), length};
}

Solution first_level(const PlainProblem& blocks, const Parents& parents,
                     const SearchContext& context) {
  if (parents.empty()) return scored(blocks, blocks.coarsest(), {}, context);
  Solution level = as_solution(parents, 0);
  return scored(blocks, std::move(level.labels), std::move(level.parents), context);
}

Parents as_parents(Solution solution) {
  const Group groups = solution.group_count();
  if (groups > 1 && static_cast<std::size_t>(groups) < solution.labels.size()) {
    solution.parents.insert(solution.parents.begin(), std::move(solution.labels));
  }
  return std::move(solution.parents);
}

}  // namespace igraphsbm
