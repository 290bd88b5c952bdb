#include "search/restarts.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <mutex>
#include <tuple>
#include <utility>

#include "runtime/tasks.h"
#include "search/check_options.h"

namespace igraphsbm {
namespace {

// The best of one fit over the restarts, whatever the order in which they end.
class Contest {
 public:
  explicit Contest(std::size_t restarts)
      : lengths_(restarts, std::numeric_limits<double>::infinity()) {}

  void enter(std::size_t restart, Fit fit) {
    lengths_[restart] = fit.terms.total();
    keep_shortest(relatedness_, fit.relatedness);
    if (std::tie(lengths_[restart], restart) > std::tie(lengths_[winner_], winner_)) return;
    winner_ = restart;
    best_ = std::move(fit);
  }

  Fit result(bool timed_out) && {
    best_.timed_out = timed_out;
    best_.relatedness = std::move(relatedness_);
    for (const double length : lengths_) {
      if (std::isfinite(length)) best_.restart_lengths.push_back(length);
    }
    return std::move(best_);
  }

 private:
  std::vector<double> lengths_;
  std::size_t winner_ = 0;
  Fit best_;
  std::vector<Relatedness> relatedness_;
};

}  // namespace

std::uint64_t restart_stream(Model model, std::uint64_t restart) {
  // NDC and DC take turns, and later models lie beyond all their restarts.
  return 2 * restart + index_of(model) % 2 + (std::uint64_t{index_of(model) / 2} << 32U);
}

std::vector<std::vector<Fit>> run_restarts(const Network& network,
                                           const std::vector<Model>& plain_models,
                                           const SearchOptions& options, const Monitor& monitor,
                                           const Restart& restart) {
  check_resources(options);
  const std::size_t restarts =
      options.restarts > 0 ? options.restarts : default_restarts(network, options.effort);
  const std::size_t tasks = restarts * plain_models.size();
  Control control(monitor, options.time_limit);
  std::vector<std::vector<Contest>> contests(plain_models.size());
  std::mutex mutex;

  run_tasks(tasks, options.threads, control, [&](std::size_t task) {
    const std::size_t index = task / plain_models.size();
    const std::size_t family = task % plain_models.size();
    // Past the time limit, only the first restart still runs, so that there is a fit to return.
    if (index > 0 && control.out_of_time()) return;
    const Objective objective{plain_models[family], options.encoding};
    Team team(std::max(1, options.threads / static_cast<int>(tasks)),
              [&] { control.checkpoint(); });
    SearchContext context = SearchContext::of(
        options, restart_stream(objective.model, options.first_restart + index), control, team);
    context.progress_share = 1 / static_cast<double>(tasks);
    if (index == 0)
      context.waiting_models = static_cast<int>(plain_models.size() - 1 - family) / options.threads;
    PhaseTimer timer(team);
    if (options.phase_times != nullptr) context.timer = &timer;
    std::vector<Fit> fits = [&] {
      const PhaseScope phase(context.timer, Phase::kOther);
      return restart(objective, context);
    }();
    const std::lock_guard<std::mutex> lock(mutex);
    if (options.phase_times != nullptr) add_times(*options.phase_times, timer.times());
    contests[family].resize(fits.size(), Contest(restarts));
    for (std::size_t i = 0; i < fits.size(); ++i) {
      contests[family][i].enter(index, std::move(fits[i]));
    }
  });

  std::vector<std::vector<Fit>> best(plain_models.size());
  for (std::size_t family = 0; family < best.size(); ++family) {
    for (Contest& contest : contests[family]) {
      best[family].push_back(std::move(contest).result(control.timed_out()));
    }
  }
  return best;
}

}  // namespace igraphsbm
