#include "search/overlap/improve.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "search/overlap/memberships.h"
#include "search/overlap/refactorize.h"
#include "search/overlap/refine.h"
#include "search/overlap/tuning.h"

namespace igraphsbm::overlap {
namespace {

void report(Job& job, const Candidate& candidate) {
  job.context.control.report(model_name(overlapping_form(job.problem.objective().model)),
                             candidate.groups, candidate.length + job.problem.pooled_length());
}

void improve_by_plain_moves(Job& job, Candidate& best, Count steps) {
  using namespace tuning::memberships;
  if (is_deep(best)) keep_shorter(best, split_communities(job, best));
  const Count size = job.size();
  const auto rounds = static_cast<int>(steps / (kRoundStepsPerItem * (size + kEvenAtSize)));
  const Temper temper = is_deep(best) ? kDeepTemper : kFirstTemper;
  keep_cooled(
      job, best,
      anneal_memberships(job, best, job.is_large() ? std::max(2, rounds) : rounds, temper, 0));
}

void improve_by_trials(Job& job, Candidate& best, Count end) {
  const auto percent_of_rest = [&](Count percent) { return (end - job.steps()) / 100 * percent; };
  keep_shorter(best, anneal(job, best, 1, percent_of_rest(tuning::race::kProbePercent)));
  if (is_deep(best) && (job.context.effort == Effort::kThorough || has_cheap_mixtures(job))) {
    const Count last_step = job.steps() + percent_of_rest(tuning::race::kRefactorizePercent);
    while (is_deep(best) && job.has_time_until(last_step)) {
      keep_shorter(best, refactorize(job, best));
      report(job, best);
    }
  }
  if (is_deep(best) && job.has_time_until(end)) {
    keep_shorter(best, split_communities(job, best));
    const Count steps_to_anneal = percent_of_rest(tuning::race::kDeepAnnealPercent);
    keep_shorter(best, anneal_jointly(job, best, tuning::race::kDeepTemperature, steps_to_anneal));
  }
  best = regroup(job, std::move(best), percent_of_rest(100));
}

}  // namespace

bool is_deep(const Candidate& candidate) {
  return candidate.mean_mixture >= tuning::race::kDeepFrom;
}

bool has_cheap_mixtures(const Job& job) {
  const Objective objective = job.problem.objective();
  return is_degree_corrected(objective.model) && objective.encoding == Encoding::kPeixoto2015;
}

bool suits_plain_moves(const Job& job, const Candidate& candidate) {
  if (job.problem.values() != nullptr) return false;
  return !is_deep(candidate) || (job.is_large() && !has_cheap_mixtures(job) &&
                                 candidate.mean_mixture < tuning::memberships::kMostMixture);
}

Candidate descended(Job& job, Candidate candidate) {
  Candidate lower = descend(job, candidate.labelling);
  if (!job.groups.contains(candidate.groups)) return lower;
  keep_shorter(candidate, lower);
  return candidate;
}

void keep_cooled(Job& job, Candidate& best, Candidate cooled) {
  // The waiver holds only the last overlap in place.
  const bool may_shed = std::lround((cooled.mean_mixture - 1) * job.problem.vertex_count()) == 1;
  keep_shorter(best, may_shed ? descended(job, std::move(cooled)) : std::move(cooled));
}

void improve(Job& job, Candidate& best, Count steps) {
  const Count end = job.steps() + steps;
  const bool takes_plain_moves = suits_plain_moves(job, best);
  if (takes_plain_moves) improve_by_plain_moves(job, best, steps);
  if (!takes_plain_moves || job.size() < tuning::memberships::kNoTrialsFromSize)
    improve_by_trials(job, best, end);
  report(job, best);
}

}  // namespace igraphsbm::overlap
