#include "search/overlap/resume.h"

#include <utility>

#include "model/estimates.h"
#include "search/overlap/improve.h"
#include "search/overlap/memberships.h"
#include "search/overlap/refine.h"
#include "search/overlap/tuning.h"
#include "search/overlap/workspace.h"
#include "search/turn_tuning.h"

namespace igraphsbm {
namespace overlap {
namespace {

class ResumedSearch {
 public:
  ResumedSearch(Job& job, Candidate start)
      : job_(job),
        best_(std::move(start)),
        fixed_cost_(fixed_cost_of_overlap(job.problem.vertex_count(), best_.groups,
                                          job.problem.objective().encoding)) {}

  ResumedOverlap run(Annealing annealing) && {
    using namespace tuning::memberships;
    const Count size = job_.size();
    const Count steps = kRoundStepsPerItem * size * annealing.anneals * annealing.rounds;
    if (suits_plain_moves(job_, best_)) {
      anneal_in_turn(annealing);
      if (size < kNoTrialsFromSize) {
        best_ =
            regroup(job_, std::move(best_), steps / (1 + size / tuning::turn::kTrialsEvenAtSize));
      }
    } else {
      if (!overlaps(best_)) {
        const Candidate end = probe(job_, best_, 1, steps / 100 * tuning::race::kProbePercent);
        sight(end);
        keep_cooled(job_, best_, end);
      }
      improve(job_, best_, steps);
    }
    if (overlaps(best_) || !overlaps(runner_up_)) return {std::move(best_.labelling), {}};
    return {std::move(best_.labelling), std::move(runner_up_.labelling)};
  }

 private:
  static bool overlaps(const Candidate& state) { return !state.labelling.edge_labels.empty(); }

  void sight(const Candidate& state) {
    if (overlaps(state)) keep_shorter(runner_up_, state);
  }

  // What a state is worth as a start. Overlap that is a little behind may have more to gain.
  double promise(const Candidate& state) const {
    const double credit = tuning::memberships::kNearInFixedCosts * fixed_cost_;
    return state.length - (overlaps(state) ? credit : 0);
  }

  void anneal_in_turn(Annealing annealing) {
    using namespace tuning::memberships;
    Candidate current = best_;
    for (int i = 0; i < annealing.anneals; ++i) {
      const int number = annealing.first + i;
      const bool is_probe = i == 0 && (annealing.origin == Origin::kForeign || !overlaps(best_));
      Temper temper = is_probe ? kProbeTemper : kLaterTempers[number % kLaterTempers.size()];
      if (annealing.origin == Origin::kToMelt) temper = kMeltingTemper;
      Candidate end =
          anneal_memberships(job_, current, annealing.rounds, temper, number * annealing.rounds);
      if (is_probe || promise(end) < best_.length) sight(end);
      if (promise(end) < promise(current)) current = end;
      keep_cooled(job_, best_, std::move(end));
    }
  }

  Job& job_;
  Candidate best_;
  Candidate runner_up_;
  double fixed_cost_;
};

}  // namespace
}  // namespace overlap

ResumedOverlap resume_overlap(const Network& network, Objective objective, const Labels& types,
                              const Labelling& start, Annealing annealing, SearchContext& context) {
  if (network.edges().empty()) return {};
  const OverlapProblem problem(network, objective, types);
  overlap::Job job(problem, context);
  Labelling given = start;
  if (!context.nested) given.parents.clear();
  overlap::Candidate first = descended(job, scored(job, std::move(given)));
  if (!job.groups.contains(first.groups)) return {};
  return overlap::ResumedSearch(job, std::move(first)).run(annealing);
}

}  // namespace igraphsbm
