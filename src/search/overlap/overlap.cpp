#include "search/overlap/overlap.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <utility>

#include "search/overlap/memberships.h"
#include "search/overlap/refactorize.h"
#include "search/overlap/refine.h"
#include "search/overlap/starts.h"
#include "search/overlap/workspace.h"
#include "search/tuning.h"

namespace igraphsbm {
namespace overlap {
namespace {

void report(Job& job, const Candidate& candidate) {
  job.context.control.report(model_name(overlapping_form(job.problem.objective().model)),
                             candidate.groups, candidate.length + job.problem.pooled_length());
}

bool is_deep(const Candidate& candidate) {
  return candidate.mean_mixture >= tuning::race::kDeepFrom;
}

// Under the paper's degree code a large mixture costs little, as long as many vertices share it.
// That is what refactorizing is made for, and elsewhere it is too dear for all but a thorough run.
bool has_cheap_mixtures(const Job& job) {
  const Objective objective = job.problem.objective();
  return is_degree_corrected(objective.model) && objective.encoding == Encoding::kPeixoto2015;
}

// Whether most vertices are in one group, so that the plain search's moves serve.
bool suits_plain_moves(const Job& job, const Candidate& candidate) {
  if (job.problem.values() != nullptr) return false;
  return !is_deep(candidate) || (job.is_large() && !has_cheap_mixtures(job) &&
                                 candidate.mean_mixture < tuning::memberships::kMostMixture);
}

void improve_by_plain_moves(Job& job, Candidate& best, Count steps) {
  using namespace tuning::memberships;
  if (is_deep(best)) keep_shorter(best, split_communities(job, best));
  const Count size = job.size();
  const auto rounds = static_cast<int>(steps / (kRoundStepsPerItem * (size + kEvenAtSize)));
  const double heat = is_deep(best) ? kDeepHeat : 1;
  best =
      anneal_memberships(job, std::move(best), job.is_large() ? std::max(2, rounds) : rounds, heat);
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

// Spends about `steps` on the moves that suit the candidate's depth of overlap.
void improve(Job& job, Candidate& best, Count steps) {
  const Count end = job.steps() + steps;
  const bool takes_plain_moves = suits_plain_moves(job, best);
  if (takes_plain_moves) improve_by_plain_moves(job, best, steps);
  if (!takes_plain_moves || job.size() < tuning::memberships::kNoTrialsFromSize)
    improve_by_trials(job, best, end);
  report(job, best);
}

// The length that a candidate may hope for. Refactorizing goes on gaining long after the other
// moves.
double outlook(const Job& job, const Candidate& candidate) {
  const bool hopes = is_deep(candidate) && has_cheap_mixtures(job);
  return candidate.length * (hopes ? 1 - tuning::race::kHopedGain : 1);
}

// Keeps the most promising `count`, but none that is behind by more than the share `lag`.
void cull(const Job& job, std::vector<Candidate>& field, std::size_t count, double lag) {
  std::stable_sort(field.begin(), field.end(), [&](const Candidate& a, const Candidate& b) {
    return outlook(job, a) < outlook(job, b);
  });
  const double bar = outlook(job, field[0]) + lag * std::abs(field[0].length);
  while (field.size() > count || outlook(job, field.back()) > bar) field.pop_back();
}

// A start's first length says little of its last, so the field is halved round by round. Returns
// the shortest state seen, which is the first candidate unless another is shorter.
Candidate race(Job& job, std::vector<Candidate> field, Count steps) {
  const Count end = job.steps() + steps;
  Candidate best;
  for (const Candidate& candidate : field) keep_shorter(best, candidate);
  double lag = tuning::race::kFirstLag;
  cull(job, field, field.size(), lag);
  while (true) {
    const auto count = static_cast<Count>(field.size());
    const Count share = (end - job.steps()) / (count == 1 ? 1 : tuning::race::kParts * count);
    const Count bonus = count == 1 && is_deep(field[0]) && !suits_plain_moves(job, field[0])
                            ? tuning::race::kDeepWinnerFactor
                            : 1;
    for (Candidate& candidate : field) {
      improve(job, candidate, bonus * share);
      keep_shorter(best, candidate);
    }
    if (count == 1) return best;
    cull(job, field, (field.size() + 1) / 2, lag /= 2);
  }
}

// The candidate, unless a greedy descent from it is shorter or it lies outside the bounds.
Candidate descended(Job& job, Candidate candidate) {
  Candidate lower = descend(job, candidate.labelling);
  if (!job.groups.contains(candidate.groups)) return lower;
  keep_shorter(candidate, lower);
  return candidate;
}

Candidate search(Job& job, const Labelling& plain_fit, std::optional<Labelling> start) {
  const Count budget = step_budget(job);
  const Count end = job.steps() + budget;
  const Candidate plain = scored(job, plain_fit);
  std::vector<Candidate> field{descended(job, plain)};
  if (start) {
    if (!job.context.nested) start->parents.clear();
    field.push_back(descended(job, scored(job, std::move(*start))));
  } else {
    for (Candidate& deep : deep_starts(job, plain, budget / tuning::steps::kStartsDivisor))
      field.push_back(std::move(deep));
  }
  return race(job, std::move(field), end - job.steps());
}

// Each fit of the range in turn competes with the one before it, brought to its number of groups.
template <class Iterator>
void walk(Job& job, const Candidate& from, Iterator first, Iterator last, Count steps) {
  for (const Candidate* previous = &from; first != last && !job.stopped(); ++first) {
    Candidate& fit = first->second;
    job.groups = {fit.groups, fit.groups};
    fit = race(job, {descended(job, fit), descended(job, *previous)}, steps);
    previous = &fit;
  }
}

}  // namespace
}  // namespace overlap

Labelling search_overlap(const Network& network, Objective objective, const Labels& types,
                         const Labelling& plain_fit, const std::optional<Labelling>& start,
                         SearchContext& context) {
  const OverlapProblem problem(network, objective, types);
  overlap::Job job(problem, context);
  job.plan(step_budget(job));
  const bool searches = !network.edges().empty() && (start || !context.should_stop());
  Labelling fit =
      searches ? overlap::search(job, plain_fit, start).labelling : canonical(network, plain_fit);
  job.finish();
  return fit;
}

std::vector<Labelling> scan_overlap(const Network& network, Objective objective,
                                    const Labels& types, const Labelling& best_plain_fit,
                                    const std::optional<Labelling>& start,
                                    const std::vector<Labelling>& plain_fits,
                                    SearchContext& context) {
  const OverlapProblem problem(network, objective, types);
  overlap::Job job(problem, context);
  if (network.edges().empty() || context.should_stop()) {
    job.finish();
    return plain_fits;
  }
  const Count steps_per_fit = step_budget(job) / tuning::steps::kScanFitDivisor;
  job.plan(step_budget(job) + steps_per_fit * static_cast<Count>(plain_fits.size()));
  const overlap::Candidate best = overlap::search(job, best_plain_fit, start);
  std::map<Group, overlap::Candidate> by_count;
  for (const Labelling& fit : plain_fits)
    keep_shorter(by_count[group_count(network, fit)], scored(job, fit));
  const auto above = by_count.upper_bound(best.groups);
  overlap::walk(job, best, std::make_reverse_iterator(above), by_count.rend(), steps_per_fit);
  overlap::walk(job, best, above, by_count.end(), steps_per_fit);
  std::vector<Labelling> fits;
  fits.reserve(plain_fits.size());
  for (const Labelling& fit : plain_fits)
    fits.push_back(by_count[group_count(network, fit)].labelling);
  job.finish();
  return fits;
}

}  // namespace igraphsbm
