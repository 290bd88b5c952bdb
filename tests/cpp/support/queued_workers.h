// Workers that stand for other processes. They run their jobs when asked to wait, the last first.
#pragma once

#include <utility>
#include <vector>

#include "infer/executor.h"

namespace igraphsbm::test {

class QueuedWorkers : public Workers {
 public:
  int count() const override { return 3; }

  void submit(std::size_t index, const Job& job, double seconds) override {
    if (const auto* search = std::get_if<SearchJob>(&job)) turns.push_back(search->turn);
    queue_.push_back({index, job, seconds});
  }

  std::pair<std::size_t, JobResult> wait() override {
    const Waiting last = queue_.back();
    queue_.pop_back();
    JobResult result;
    Executor({}, 1, last.seconds)
        .run(
            1, [&](std::size_t) { return last.job; },
            [&](std::size_t, JobResult ended) { result = std::move(ended); });
    return {last.index, std::move(result)};
  }

  // All that were submitted.
  std::vector<Turn> turns;

 private:
  struct Waiting {
    std::size_t index;
    Job job;
    double seconds;
  };

  std::vector<Waiting> queue_;
};

}  // namespace igraphsbm::test
