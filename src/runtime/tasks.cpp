#include "runtime/tasks.h"

#include <algorithm>
#include <condition_variable>
#include <memory>
#include <system_error>
#include <vector>

namespace igraphsbm {
namespace {

class TaskRunner {
 public:
  TaskRunner(std::size_t count, int threads, Control& control, const Task& task)
      : count_(count), threads_(threads), control_(control), task_(task) {}

  void run() {
    guarded([&] {
      // With nothing to run beside it, the calling thread serves the monitor from within the task.
      std::unique_lock<std::mutex> lock(mutex_);
      const bool leads = count_ == 1 || threads_ == 1;
      start_workers(leads ? threads_ - 1 : threads_);
      if (leads || workers_.empty()) take_tasks(lock);
      constexpr std::chrono::milliseconds kPatience(20);
      do {
        unlocked(lock, [&] { control_.checkpoint(); });
      } while (!changed_.wait_for(lock, kPatience, [&] { return finished_ == workers_.size(); }));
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

  template <class Work>
  void unlocked(std::unique_lock<std::mutex>& lock, const Work& work) {
    lock.unlock();
    guarded(work);
    lock.lock();
  }

  void start_workers(std::size_t count) {
    workers_.reserve(count);
    try {
      while (workers_.size() < count) workers_.emplace_back([this] { work(); });
    } catch (const std::system_error&) {
      // The system has no more threads to give. Fewer reach the same result.
    }
  }

  void work() {
    guarded([this] {
      std::unique_lock<std::mutex> lock(mutex_);
      take_tasks(lock);
      help_others(lock);
    });
    const std::lock_guard<std::mutex> lock(mutex_);
    ++finished_;
    changed_.notify_one();
  }

  void take_tasks(std::unique_lock<std::mutex>& lock) {
    while (next_ < count_ && !failure_) {
      const std::size_t index = next_++;
      const auto team = std::make_shared<Team>(threads_, [this] { control_.checkpoint(); });
      teams_.push_back(team);
      unlocked(lock, [&] {
        control_.checkpoint();
        task_(index, *team);
      });
      teams_.erase(std::find(teams_.begin(), teams_.end(), team));
      team->dismiss();
    }
  }

  void help_others(std::unique_lock<std::mutex>& lock) {
    const auto is_smaller = [](const auto& a, const auto& b) {
      return a->members() < b->members();
    };
    while (!teams_.empty()) {
      const auto team = *std::min_element(teams_.begin(), teams_.end(), is_smaller);
      const int member = team->enlist();
      unlocked(lock, [&] { team->help(member); });
    }
  }

  std::size_t count_;
  int threads_;
  Control& control_;
  const Task& task_;
  std::vector<std::thread> workers_;
  // Guards all that follows.
  std::mutex mutex_;
  std::condition_variable changed_;
  std::size_t next_ = 0;
  // Of the tasks that are running.
  std::vector<std::shared_ptr<Team>> teams_;
  std::size_t finished_ = 0;
  std::exception_ptr failure_;
};

}  // namespace

void run_tasks(std::size_t count, int threads, Control& control, const Task& task) {
  TaskRunner(count, threads, control, task).run();
}

}  // namespace igraphsbm
