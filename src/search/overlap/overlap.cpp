#include "search/overlap/overlap.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <utility>

#include "search/overlap/improve.h"
#include "search/overlap/starts.h"
#include "search/overlap/tuning.h"
#include "search/overlap/workspace.h"

namespace igraphsbm {
namespace overlap {
namespace {

// The length that a candidate may hope for. Refactorizing goes on gaining long after the other
// moves.
double outlook(const Job& job, const Candidate& candidate) {
  const bool hopes = is_deep(candidate) && has_cheap_mixtures(job);
  return candidate.length * (hopes ? 1 - tuning::race::kHopedGain : 1);
}

// The turns of a selection improve light overlap for less, and only where that matters.
bool can_wait(const Job& job, const Candidate& candidate) {
  return job.context.will_race && job.context.effort == Effort::kDefault && !is_deep(candidate);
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
      improve(job, candidate,
              can_wait(job, candidate) ? share / tuning::steps::kEffortFactor : bonus * share);
      keep_shorter(best, candidate);
    }
    if (count == 1) return best;
    cull(job, field, (field.size() + 1) / 2, lag /= 2);
  }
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
  if (network.edges().empty() || context.should_stop()) {
    context.control.advance(context.progress_share);
    return plain_fits;
  }
  const OverlapProblem problem(network, objective, types);
  overlap::Job job(problem, context);
  const Count steps_per_fit = step_budget(job) / tuning::steps::kScanFitDivisor;
  job.plan(step_budget(job) + steps_per_fit * static_cast<Count>(plain_fits.size()));
  const overlap::Candidate best = overlap::search(job, best_plain_fit, start);
  std::map<Group, overlap::Candidate> by_count;
  for (const Labelling& fit : plain_fits) {
    if (job.stopped()) {
      job.finish();
      return plain_fits;
    }
    keep_shorter(by_count[group_count(network, fit)], scored(job, fit));
  }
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
