#include "runtime/tasks.h"

#include <algorithm>
#include <condition_variable>
#include <system_error>
#include <vector>

namespace igraphsbm {
namespace {

class TaskRunner {
 public:
  TaskRunner(std::size_t count, Control& control, const std::function<void(std::size_t)>& task)
      : count_(count), control_(control), task_(task) {}

  void run(std::size_t threads) {
    guarded([&] {
      start_workers(threads);
      if (workers_.empty()) take_tasks();
      serve_monitor();
    });
    for (std::thread& worker : workers_) worker.join();
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  template <class Work>
  void guarded(const Work& work) {
    try {
      work();
    } catch (...) {
      const std::lock_guard<std::mutex> lock(mutex_);
      if (!failure_) failure_ = std::current_exception();
      control_.cancel();
    }
  }

  void start_workers(std::size_t threads) {
    if (threads < 2) return;
    workers_.reserve(threads);
    try {
      while (workers_.size() < threads) workers_.emplace_back([this] { work(); });
    } catch (const std::system_error&) {
      // The system has no more threads to give. Fewer reach the same result.
    }
  }

  void work() {
    guarded([this] { take_tasks(); });
    const std::lock_guard<std::mutex> lock(mutex_);
    ++finished_;
    changed_.notify_one();
  }

  void take_tasks() {
    for (std::size_t i = next_++; i < count_; i = next_++) {
      control_.checkpoint();
      task_(i);
    }
  }

  void serve_monitor() {
    constexpr std::chrono::milliseconds kPatience(20);
    while (true) {
      control_.checkpoint();
      std::unique_lock<std::mutex> lock(mutex_);
      if (changed_.wait_for(lock, kPatience, [&] { return finished_ == workers_.size(); })) return;
    }
  }

  std::size_t count_;
  Control& control_;
  const std::function<void(std::size_t)>& task_;
  std::vector<std::thread> workers_;
  std::atomic<std::size_t> next_{0};
  std::mutex mutex_;
  std::condition_variable changed_;
  std::size_t finished_ = 0;
  std::exception_ptr failure_;
};

}  // namespace

void run_tasks(std::size_t count, int threads, Control& control,
               const std::function<void(std::size_t)>& task) {
  TaskRunner(count, control, task).run(std::min(count, static_cast<std::size_t>(threads)));
}

}  // namespace igraphsbm
