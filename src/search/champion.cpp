#include "search/champion.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "search/moves/merge.h"
#include "search/moves/split.h"
#include "search/refine.h"
#include "search/starts/belief_propagation.h"
#include "search/starts/clusters.h"
#include "search/starts/starts.h"
#include "search/starts/tuning.h"

namespace igraphsbm {
namespace {

using namespace tuning::deepening;

// About what degree correction alone would save, with a single group.
double gain_from_degrees(const Graph& graph) {
  const Count nodes = graph.node_count();
  double gain = 0;
  for (int side = 0; side < graph.sides(); ++side) {
    std::map<Count, Count> histogram;
    for (Vertex v = 0; v < nodes; ++v) ++histogram[graph.ends(v)[side]];
    Count total = 0;
    for (const auto [degree, count] : histogram) {
      total += degree * count;
      gain += static_cast<double>(count) * log_factorial(degree) + log_factorial(count);
    }
    gain +=
        static_cast<double>(total) * log_count(nodes) - log_factorial(total) - log_factorial(nodes);
  }
  return std::max(0.0, gain);
}

Vertex linked_node_count(const Graph& graph) {
  Vertex count = 0;
  for (Vertex v = 0; v < graph.node_count(); ++v) count += graph.arcs(v).empty() ? 0 : 1;
  return count;
}

}  // namespace

Champion::Champion(const PlainProblem& problem, Solution best, EdgeKinds kinds,
                   SearchContext& context)
    : problem_(problem),
      context_(context),
      kinds_(std::move(kinds)),
      best_(std::move(best)),
      length_of_noise_(scored(problem, problem.coarsest(), {}, context).length -
                       (is_degree_corrected(problem.objective().model)
                            ? 0
                            : gain_from_degrees(problem.graph()))),
      linked_nodes_(linked_node_count(problem.graph())) {}

bool Champion::is_faint(const Solution& solution) const {
  const double gain = (length_of_noise_ - solution.length) / std::max(1, linked_nodes_);
  const Group groups = solution.group_count();
  if (gain >= (groups > tuning::beliefs::kMostGroups ? kManyFaintBelow : kFaintBelow)) return false;
  return InnerEnds(problem_.graph().quotient(solution.labels, groups, context_.team)).modularity() <
         kClosedFromModularity;
}

bool Champion::challenge(const Labels& labels) {
  return !labels.empty() && !context_.should_stop() &&
         challenge(start_at(problem_, labels, best_, context_));
}

bool Champion::challenge(Solution rival) {
  if (rival.length > best_.length + kHopelessLag * problem_.node_count()) return false;
  // A trial leaves its solution hot, and any cold rival would beat it.
  if (!std::exchange(is_cool_, true))
    keep_shorter(best_, refine(problem_, best_, context_.groups, {}, context_));
  // The methods read values only roughly, and merges would undo what sweeps can still save.
  const Moves moves = kinds_.count > 1 ? Moves::kSweepsFirst : Moves::kAll;
  const double before = best_.length;
  keep_shorter(best_, refine(problem_, std::move(rival), context_.groups,
                             {0, Rebuild::kNone, moves}, context_));
  return best_.length < before - kRealGain;
}

void Champion::adopt_if_shorter(const Labels& labels) {
  adopt_if_shorter(start_at(problem_, labels, best_, context_));
}

void Champion::adopt_if_shorter(Solution rival) {
  if (context_.groups.contains(rival.group_count())) keep_shorter(best_, std::move(rival));
}

Labels Champion::propagated(const Labels& labels) const {
  if (!can_propagate(problem_.graph(), label_count(labels))) return labels;
  const DegreeModel degrees = is_degree_corrected(problem_.objective().model)
                                  ? DegreeModel::kHistogram
                                  : DegreeModel::kPoisson;
  return propagate_beliefs(problem_.graph(), labels, {degrees, 0, &kinds_}, context_);
}

void Champion::challenge_with_fewer(const Labels& labels) {
  Solution stage = start_at(problem_, propagated(labels), best_, context_);
  Solution shortest = stage;
  for (int setbacks = 0;
       setbacks < kPatience && stage.group_count() <= tuning::beliefs::kAlwaysGroups;) {
    const Labels fewer = mended(stage, stage.group_count() - 1);
    if (label_count(fewer) < 2 || context_.should_stop()) break;
    stage = start_at(problem_, fewer, stage, context_);
    setbacks = stage.length < shortest.length ? 0 : setbacks + 1;
    keep_shorter(shortest, stage);
  }
  challenge(std::move(shortest));
}

void Champion::mend() {
  const Labels same = mended(best_, best_.group_count());
  if (same.empty()) return;
  challenge(same);
  for (const int direction : {-1, 1}) {
    for (int steps = 0; steps < kMostSteps; ++steps) {
      const Group count = best_.group_count();
      if (count > tuning::beliefs::kAlwaysGroups || !challenge(mended(best_, count + direction)))
        break;
    }
  }
}

Labels Champion::mended(const Solution& start, Group count) {
  const bool is_possible = problem_.type_count() <= count && count <= problem_.node_count();
  if (!is_possible || !context_.groups.contains(count) || !can_propagate(problem_.graph(), count))
    return {};
  if (count == start.group_count()) return propagated(start.labels);
  PlainWorkspace work(problem_, start.labels, start.parents, context_);
  split_up_to(work, count);
  merge_groups(work, {count, count}, tuning::round::kMergeProposals);
  return propagated(compacted(work.partition.labels()));
}

}  // namespace igraphsbm
