#include "search/assortative/coarse_moves.h"

#include <memory>
#include <utility>
#include <vector>

#include "search/assortative/tuning.h"

namespace igraphsbm::assortative {
namespace {

using namespace tuning::communities;

// `fine_labels` is empty, or the same for all the nodes of each part.
Labels labels_of_parts(const Labels& fine_labels, const Labels& parts, Group count) {
  Labels labels(fine_labels.empty() ? 0 : count);
  for (std::size_t v = 0; v < fine_labels.size(); ++v) labels[parts[v]] = fine_labels[v];
  return labels;
}

// The problem whose nodes are the parts of a finer one.
struct Quotient {
  Quotient(const CommunityProblem& fine, const Labels& fine_types, const Labels& parts, Team& team)
      : graph(fine.graph().quotient(parts, label_count(parts), team)),
        problem(graph, fine, parts),
        types(labels_of_parts(fine_types, parts, graph.node_count())) {}

  Graph graph;
  CommunityProblem problem;
  Labels types;
};

Labels swept(const CommunityProblem& problem, const Labels& types, Labels labels,
             const CommunitySweep& rule, SearchContext& context) {
  Communities state(problem, std::move(labels));
  sweep(state, types, rule, context);
  return compacted(state.labels());
}

}  // namespace

Labels move_parts(const CommunityProblem& problem, const Labels& types, const Labels& labels,
                  const CommunitySweep& rule, SearchContext& context) {
  Labels node_of_vertex = identity_labels(problem.node_count());
  Labels node_labels = compacted(labels);
  std::unique_ptr<Quotient> coarse;
  while (!context.should_stop()) {
    const CommunityProblem& fine = coarse ? coarse->problem : problem;
    if (label_count(node_labels) == fine.node_count()) break;
    Labels parts = connected_parts(fine, node_labels, context);
    if (label_count(parts) > kLeastShrink * fine.node_count()) parts = node_labels;
    coarse = std::make_unique<Quotient>(fine, coarse ? coarse->types : types, parts, context.team);
    node_labels =
        swept(coarse->problem, coarse->types,
              labels_of_parts(node_labels, parts, coarse->graph.node_count()), rule, context);
    node_of_vertex = compose(std::move(node_of_vertex), parts);
  }
  return compose(std::move(node_of_vertex), node_labels);
}

// A reward that grows from sweep to sweep draws out the cheapest changes first.
Labels brought_into_range(const CommunityProblem& problem, const Labels& types, Labels labels,
                          const Limits& limits, SearchContext& context) {
  labels = compacted(std::move(labels));
  const bool has_too_many = label_count(labels) > limits.groups.max;
  CommunitySweep rule{limits, 0, 1, true};
  rule.limits.reward = 1;
  if (has_too_many) rule.limits.groups.min = limits.groups.max;
  for (; !limits.groups.contains(label_count(labels)); rule.limits.reward *= kRewardGrowth) {
    context.control.checkpoint();
    if (has_too_many) {
      const Quotient groups(problem, types, labels, context.team);
      const Labels alone = identity_labels(groups.graph.node_count());
      labels =
          compose(std::move(labels), swept(groups.problem, groups.types, alone, rule, context));
    } else {
      labels =
          swept(problem, types, move_parts(problem, types, labels, rule, context), rule, context);
    }
  }
  return labels;
}

}  // namespace igraphsbm::assortative
