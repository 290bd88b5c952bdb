#include "infer/restarts.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <utility>

#include "model/check_model.h"
#include "runtime/tasks.h"
#include "search/check_options.h"

namespace igraphsbm {
namespace {

// The best of one fit over the restarts, whatever the order in which they end.
class Contest {
 public:
  void enter(std::size_t restart, FitResult fit) {
    lengths_[restart] = fit.length();
    if (lengths_.size() == 1 ||
        std::pair(fit.length(), restart) < std::pair(best_.length(), winner_)) {
      winner_ = restart;
      std::swap(best_, fit);
    }
    if (lengths_.size() > 1) best_.learn_from(fit);
  }

  FitResult result(bool timed_out) && {
    best_.timed_out = timed_out;
    for (const auto& [restart, length] : lengths_) best_.restart_lengths.push_back(length);
    return std::move(best_);
  }

 private:
  std::map<std::size_t, double> lengths_;
  std::size_t winner_ = 0;
  FitResult best_;
};

std::size_t restart_count(const Network& network, const SearchOptions& options) {
  check_resources(options);
  return options.restarts > 0 ? options.restarts : default_restarts(network, options.effort);
}

// One search serves a plain model and its overlapping form. These are the models to search.
std::vector<Model> searched_models(const std::vector<Model>& models) {
  std::vector<Model> searched;
  for (const Model model : models) {
    const auto is_kin = [&](Model other) { return plain_form(other) == plain_form(model); };
    const auto kin = std::find_if(searched.begin(), searched.end(), is_kin);
    if (kin == searched.end()) {
      // No second thread can help PP, so it goes first.
      searched.insert(model == Model::kPp ? searched.begin() : searched.end(), model);
    } else if (allows_overlap(model)) {
      *kin = model;
    }
  }
  return searched;
}

}  // namespace

std::vector<FitResult> fit_models(const Network& network, const std::vector<Model>& models,
                                  const SearchOptions& options, const Host& host,
                                  const std::vector<Group>& group_counts) {
  check_labels(network, options);
  if (group_counts.empty()) check_groups(network, options.types, options.groups);
  for (const Group count : group_counts) check_groups(network, options.types, {count, count});
  for (const Model model : models) check_objective(network, {model, options.encoding});

  const std::vector<Model> searched = searched_models(models);
  const std::size_t jobs = restart_count(network, options) * searched.size();
  const std::size_t fits_per_model = std::max<std::size_t>(1, group_counts.size());
  Executor executor(host, options.threads, options.time_limit);
  std::map<std::pair<Model, std::size_t>, Contest> contests;
  const auto job_at = [&](std::size_t job) {
    Turn turn;
    turn.model = searched[job % searched.size()];
    if (group_counts.empty()) turn.groups = options.groups;
    turn.group_counts = group_counts;
    turn.earlier = static_cast<int>(job / searched.size());
    turn.is_quick = options.hurries_pp && turn.model == Model::kPp;
    turn.is_first = turn.earlier == 0;
    if (turn.is_first)
      turn.waiting_models = static_cast<int>(searched.size() - 1 - job) / executor.width();
    turn.progress_share = 1 / static_cast<double>(jobs);
    return SearchJob{network, options, std::move(turn)};
  };
  executor.run(jobs, job_at, [&](std::size_t job, JobResult result) {
    std::size_t place = 0;
    for (FitResult& fit : std::get<TurnResult>(result)) {
      Contest& contest = contests[{fit.model, place++ % fits_per_model}];
      contest.enter(job / searched.size(), std::move(fit));
    }
  });

  std::vector<FitResult> fits;
  for (const Model model : models) {
    for (std::size_t place = 0; place < fits_per_model; ++place)
      fits.push_back(std::move(contests.at({model, place})).result(executor.control().timed_out()));
  }
  std::vector<Relatedness> shortest;
  for (const FitResult& fit : fits) keep_shortest(shortest, fit.relatedness);
  for (FitResult& fit : fits) fit.relatedness = shortest;
  return fits;
}

FitResult best_of_restarts(const Network& network, Model model, const SearchOptions& options,
                           const Monitor& monitor,
                           const std::function<Labelling(SearchContext&)>& search) {
  const std::size_t restarts = restart_count(network, options);
  Control control(monitor, options.time_limit);
  Contest contest;
  std::mutex mutex;
  run_tasks(restarts, options.threads, control, [&](std::size_t restart, Team& team) {
    if (restart > 0 && control.out_of_time()) return;
    SearchContext context = SearchContext::of(
        options, restart_stream(plain_form(model), options.first_restart + restart), control, team);
    context.groups = {};
    context.progress_share = 1 / static_cast<double>(restarts);
    FitResult fit = scored_fit(network, search(context), {model, options.encoding});
    const std::lock_guard<std::mutex> lock(mutex);
    contest.enter(restart, std::move(fit));
  });
  return std::move(contest).result(control.timed_out());
}

}  // namespace igraphsbm
