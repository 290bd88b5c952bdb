// Progress, cancellation and the time limit of one call, shared by all its threads.
#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstdint>
#include <exception>
#include <functional>
#include <limits>
#include <mutex>
#include <thread>

namespace igraphsbm {

struct Progress {
  // The share of the work that is done, from 0 to 1.
  double fraction = 0;
  // The best state so far. `groups` is 0 until there is one.
  const char* model = "";
  std::int64_t groups = 0;
  double length = std::numeric_limits<double>::infinity();
};

// Called some twenty times a second, and only on the thread that entered the core, so it may call
// R or igraph. Returning false cancels the work.
using Monitor = std::function<bool(const Progress&)>;

// Leaves the core, with every thread joined, after a monitor has returned false.
class Interrupted : public std::exception {
 public:
  const char* what() const noexcept override { return "interrupted"; }
};

class Control {
 public:
  explicit Control(Monitor monitor = {}, double seconds = std::numeric_limits<double>::infinity());

  // Long loops call this every few milliseconds, on any thread. Throws Interrupted if cancelled.
  // The first call on the entering thread always reaches the monitor.
  void checkpoint();
  void cancel() { cancelled_ = true; }

  // Makes the time run out this much earlier, unless more is set aside already.
  void set_aside(double seconds);
  // Whether the time limit has passed: a search that sees this returns the best state it has.
  bool out_of_time();
  // For when work in another process has run out of time.
  void time_out() { timed_out_ = true; }
  // Whether out_of_time() has ever said so.
  bool timed_out() const { return timed_out_; }

  // Adds to the share of the work that is done.
  void advance(double fraction);
  // Offers a state to the progress report, which keeps the shortest.
  void report(const char* model, std::int64_t groups, double length);

  // In seconds.
  double elapsed() const;
  double time_left() const { return std::max(0.0, time_limit_ - elapsed()); }

 private:
  Monitor monitor_;
  double time_limit_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::thread::id caller_ = std::this_thread::get_id();
  double next_poll_ = 0;
  std::atomic<double> set_aside_{0};
  std::atomic<bool> cancelled_{false};
  std::atomic<bool> timed_out_{false};
  std::mutex mutex_;
  Progress progress_;
};

}  // namespace igraphsbm
