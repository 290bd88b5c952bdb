#include "search/deepen.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "search/moves/merge.h"
#include "search/moves/split.h"
#include "search/refine.h"
#include "search/starts/belief_propagation.h"
#include "search/starts/faint.h"
#include "search/starts/starts.h"
#include "search/starts/subgroups.h"

namespace igraphsbm {
namespace {

using namespace tuning::deepening;

// About what degree correction alone would save, with a single group.
double gain_from_degrees(const Graph& graph) {
  Ends total;
  double gain = 0;
  for (Vertex v = 0; v < graph.node_count(); ++v) {
    const Ends ends = graph.ends(v);
    total += ends;
    gain += stirling(ends[kOut]) + stirling(ends[kIn]);
  }
  return gain - stirling(total[kOut]) - stirling(total[kIn]) +
         static_cast<double>(total.total()) * log_count(graph.node_count());
}

class Deepener {
 public:
  Deepener(const PlainProblem& problem, Solution best, double ungrouped, SearchContext& context)
      : problem_(problem),
        graph_(problem.graph()),
        groups_(context.groups),
        context_(context),
        best_(std::move(best)),
        length_of_noise_(ungrouped - (is_degree_corrected(problem.objective().model)
                                          ? 0
                                          : gain_from_degrees(graph_))) {}

  Solution run() && {
    if (is_faint()) {
      for (const Labels& labels : faint_partitions(graph_, {}, true, context_)) challenge(labels);
    }
    if (context_.effort == Effort::kFast) return std::move(best_);
    for (int turn = 0; turn < kMostTurns && best_.group_count() > 1; ++turn) {
      if (is_faint() || turn > 0) mend();
      const double before = best_.length;
      for (const Labels& labels : subdivisions(problem_, best_.labels, context_)) {
        if (is_faint()) {
          challenge(labels);
        } else {
          adopt_if_shorter(labels);
        }
      }
      if (best_.length > before * (1 - kGainWorthATurn)) break;
    }
    return std::move(best_);
  }

 private:
  // Whether the groups so far leave a typical vertex in doubt. Its degree is no evidence of them.
  bool is_faint() const {
    return length_of_noise_ - best_.length < kFaintBelow * graph_.node_count();
  }

  // Clear structure costs no extra round.
  void adopt_if_shorter(const Labels& labels) {
    Solution rival = start_at(problem_, labels, best_, context_);
    if (groups_.contains(rival.group_count())) keep_shorter(best_, std::move(rival));
  }

  // Whether the labels, after a round, gave a real gain.
  bool challenge(const Labels& labels) {
    if (labels.empty() || context_.should_stop()) return false;
    Solution rival = start_at(problem_, labels, best_, context_);
    if (rival.length > best_.length + kHopelessLag * graph_.node_count()) return false;
    // A trial leaves its solution hot, and any cold rival would beat it.
    if (!std::exchange(is_cool_, true))
      keep_shorter(best_, refine(problem_, best_, groups_, {}, context_));
    const double before = best_.length;
    keep_shorter(best_, refine(problem_, std::move(rival), groups_, {}, context_));
    return best_.length < before - kRealGain;
  }

  // With the same number of groups, and then with fewer or more for as long as that pays. Belief
  // propagation shifts every boundary to suit, which no single merge or split can.
  void mend() {
    const Labels mended = propagated(best_.group_count());
    if (mended.empty()) return;
    challenge(mended);
    const auto climb = [&](int direction) {
      for (int steps = 0; steps < kMostSteps; ++steps) {
        const Group count = best_.group_count();
        if (count > tuning::beliefs::kAlwaysGroups || !challenge(propagated(count + direction)))
          break;
      }
    };
    climb(-1);
    climb(1);
  }

  // Empty if that number of groups is out of reach.
  Labels propagated(Group count) {
    const bool is_possible = problem_.type_count() <= count && count <= graph_.node_count();
    if (!is_possible || !groups_.contains(count) || !can_propagate(graph_, count)) return {};
    Labels labels = best_.labels;
    if (count != best_.group_count()) {
      PlainWorkspace work(problem_, std::move(labels), best_.parents, context_);
      split_up_to(work, count);
      merge_groups(work, {count, count}, tuning::round::kMergeProposals);
      labels = compacted(work.partition.labels());
    }
    const DegreeModel degrees = is_degree_corrected(problem_.objective().model)
                                    ? DegreeModel::kHistogram
                                    : DegreeModel::kPoisson;
    return propagate_beliefs(graph_, labels, {degrees}, context_);
  }

  const PlainProblem& problem_;
  const Graph& graph_;
  GroupRange groups_;
  SearchContext& context_;
  Solution best_;
  double length_of_noise_;
  bool is_cool_ = false;
};

}  // namespace

Solution deepen(const PlainProblem& problem, Solution best, double ungrouped,
                SearchContext& context) {
  if (context.should_stop()) return best;
  return Deepener(problem, std::move(best), ungrouped, context).run();
}

}  // namespace igraphsbm
