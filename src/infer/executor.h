// Hands the searches and the chains of a call to threads, or to workers in other processes.
#pragma once

#include <cstddef>
#include <functional>
#include <limits>
#include <memory>
#include <string>
#include <utility>
#include <variant>

#include "mcmc/mcmc.h"
#include "search/turn.h"

namespace igraphsbm {

struct SearchJob {
  const Network& network;
  const SearchOptions& options;
  Turn turn;
};

struct ChainJob {
  const Target& target;
  Chain chain;
  RunOptions run;
  double progress_share = 0;
};

// What a job gives depends on the job alone, and not on where or when it runs.
using Job = std::variant<SearchJob, ChainJob>;
using JobResult = std::variant<TurnResult, Chain>;

// Other processes, each of which passes its job to an Executor of its own.
class Workers {
 public:
  virtual ~Workers() = default;
  virtual int count() const = 0;
  // There is always a worker free. The job has `seconds` left.
  virtual void submit(std::size_t index, const Job& job, double seconds) = 0;
  // The index and the result of any job that has ended.
  virtual std::pair<std::size_t, JobResult> wait() = 0;
};

// What the calling program lends to the core. Each part may be empty, and is used on the calling
// thread only.
struct Host {
  Monitor monitor = {};
  std::shared_ptr<Workers> workers = {};
  // Tells the user of a choice that was made for them.
  std::function<void(const std::string&)> note = [](const std::string& /*text*/) {};

  // For a step that takes the work from the share `from` to the share `to`.
  Host part(double from, double to) const;
};

class Executor {
 public:
  Executor(const Host& host, int threads, double seconds = std::numeric_limits<double>::infinity())
      : workers_(host.workers), threads_(threads), control_(host.monitor, seconds) {}

  Control& control() { return control_; }
  // How many jobs run at once.
  int width() const { return workers_ == nullptr ? threads_ : workers_->count(); }

  // Runs job_at(i) for each i below `count`. Any thread may make a job, and one at a time collects
  // a result. A search that would begin too late gives no fits.
  using JobAt = std::function<Job(std::size_t)>;
  using Collect = std::function<void(std::size_t, JobResult)>;
  void run(std::size_t count, const JobAt& job_at, const Collect& collect);

 private:
  void run_on_workers(std::size_t count, const JobAt& job_at, const Collect& collect);

  std::shared_ptr<Workers> workers_;
  int threads_;
  Control control_;
};

}  // namespace igraphsbm
