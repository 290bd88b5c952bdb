// What every step of one overlapping search shares.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "model/labelling.h"
#include "search/comparing.h"
#include "search/context.h"
#include "search/overlap/tuning.h"
#include "search/tuning.h"
#include "search/values/kinds.h"
#include "state/overlap/problem.h"

namespace igraphsbm::overlap {

// A canonical labelling with its description length.
struct Candidate {
  Labelling labelling;
  Group groups = 0;
  double length = std::numeric_limits<double>::infinity();
  double mean_mixture = 1;
};

// Effort is counted in steps, and not by the clock, so that a seed fixes the result. A step is
// about the work of reading one half-edge.
class Job {
 public:
  Job(const OverlapProblem& problem, SearchContext& context)
      : problem(problem),
        context(context),
        random(context.random),
        groups(context.groups),
        kinds_(problem.values() == nullptr
                   ? EdgeKinds()
                   : edge_kinds(problem.values()->columns(), tuning::half_edges::kValueLevels)) {}

  // Half-edges of one kind have like values.
  int kind_of(HalfEdge h) const { return kinds_[h / 2]; }
  int kind_count() const { return kinds_.count; }

  Count size() const { return problem.half_edge_count() / 2 + Count{problem.vertex_count()}; }
  // Whether a sweep has work enough to share between threads.
  bool is_large() const {
    return problem.network().half_edge_count() >= tuning::batches::kSharedFromBottomArcs;
  }

  // How many of so many visits are studied at a time.
  std::size_t batch_size(std::size_t visits) const {
    using namespace tuning::batches;
    return is_large() ? std::min(1 + visits / kFewestVisitBatches, kMostVisits) : 1;
  }

  Count steps() const { return steps_; }
  void charge(Count steps) {
    constexpr Count kStepsPerCheck = 20000;
    steps_ += steps;
    if (steps_ < next_check_) return;
    next_check_ = steps_ + kStepsPerCheck;
    report_progress(std::min(1.0, static_cast<double>(steps_) / static_cast<double>(planned_)));
    stopped_ = context.should_stop();
  }

  // The steps that stand for the whole of the context's share of progress.
  void plan(Count steps) { planned_ = std::max<Count>(1, steps); }
  void finish() { report_progress(1); }

  // Whether the time limit has passed.
  bool stopped() const { return stopped_; }
  bool has_time_until(Count steps) const { return steps_ < steps && !stopped_; }

  const OverlapProblem& problem;
  SearchContext& context;
  Random& random;
  GroupRange groups;

 private:
  void report_progress(double done) {
    context.control.advance(context.progress_share * (done - reported_));
    reported_ = done;
  }

  EdgeKinds kinds_;
  Count planned_ = std::numeric_limits<Count>::max();
  double reported_ = 0;
  Count steps_ = 0;
  Count next_check_ = 0;
  bool stopped_ = false;
};

// What one search may spend.
inline Count step_budget(const Job& job) {
  using namespace tuning::steps;
  const Count size = job.size();
  const Count steps = kBase + kPerSize * size + std::min(kPerSize * size, kMostBonus);
  if (job.context.effort == Effort::kFast) return steps / kEffortFactor;
  if (job.context.effort == Effort::kDefault) return steps;
  return kEffortFactor * steps + std::min(kThoroughBonusFactor * steps, kMostThoroughBonus);
}

}  // namespace igraphsbm::overlap
