#include "infer/executor.h"

#include <map>
#include <mutex>

#include "runtime/tasks.h"

namespace igraphsbm {
namespace {

JobResult perform(Job job, Control& control, Team& team) {
  if (const auto* search = std::get_if<SearchJob>(&job))
    return take_turn(search->network, search->turn, search->options, control, team);
  auto& sampling = std::get<ChainJob>(job);
  run_chain(sampling.target, sampling.chain, sampling.run, control, sampling.progress_share);
  return std::move(sampling.chain);
}

// Tells `control` what a search in another process could not.
void report(const TurnResult& fits, Control& control) {
  if (fits.empty() || fits[0].timed_out) control.time_out();
  for (const FitResult& fit : fits)
    control.report(model_name(fit.model), label_count(fit.labelling.membership), fit.length());
}

}  // namespace

Host Host::part(double from, double to) const {
  Host step = *this;
  if (!monitor) return step;
  step.monitor = [whole = monitor, from, to](Progress progress) {
    progress.fraction = from + (to - from) * progress.fraction;
    return whole(progress);
  };
  return step;
}

void Executor::run(std::size_t count, const JobAt& job_at, const Collect& collect) {
  if (workers_ != nullptr) return run_on_workers(count, job_at, collect);
  std::mutex mutex;
  run_tasks(count, threads_, control_, [&](std::size_t index, Team& team) {
    JobResult result = perform(job_at(index), control_, team);
    const std::lock_guard<std::mutex> lock(mutex);
    collect(index, std::move(result));
  });
}

void Executor::run_on_workers(std::size_t count, const JobAt& job_at, const Collect& collect) {
  // The share of the call's work that each running job stands for.
  std::map<std::size_t, double> running;
  for (std::size_t next = 0; next < count || !running.empty(); control_.checkpoint()) {
    if (next < count && static_cast<int>(running.size()) < width()) {
      const Job job = job_at(next);
      const auto* search = std::get_if<SearchJob>(&job);
      if (search == nullptr || search->turn.is_first || !control_.out_of_time()) {
        workers_->submit(next, job, control_.time_left());
        running[next] = search != nullptr ? search->turn.progress_share
                                          : std::get<ChainJob>(job).progress_share;
      }
      ++next;
      continue;
    }
    auto [index, result] = workers_->wait();
    control_.advance(running.at(index));
    running.erase(index);
    if (const auto* fits = std::get_if<TurnResult>(&result)) report(*fits, control_);
    collect(index, std::move(result));
  }
}

}  // namespace igraphsbm
