#include "runtime/control.h"

#include <algorithm>
#include <utility>

namespace igraphsbm {

Control::Control(Monitor monitor, double seconds)
    : monitor_(std::move(monitor)), time_limit_(seconds) {}

void Control::checkpoint() {
  constexpr double kPollSeconds = 0.05;
  if (monitor_ && !cancelled_ && std::this_thread::get_id() == caller_ && elapsed() >= next_poll_) {
    std::unique_lock<std::mutex> lock(mutex_);
    const Progress snapshot = progress_;
    lock.unlock();
    if (!monitor_(snapshot)) cancel();
    next_poll_ = elapsed() + kPollSeconds;
  }
  if (cancelled_) throw Interrupted();
}

void Control::set_aside(double seconds) {
  const std::lock_guard<std::mutex> lock(mutex_);
  set_aside_ = std::max(set_aside_.load(), seconds);
}

bool Control::out_of_time() {
  if (!timed_out_ && elapsed() + set_aside_ >= time_limit_) timed_out_ = true;
  return timed_out_;
}

void Control::advance(double fraction) {
  const std::lock_guard<std::mutex> lock(mutex_);
  progress_.fraction = std::min(1.0, progress_.fraction + fraction);
}

void Control::report(const char* model, std::int64_t groups, double length) {
  const std::lock_guard<std::mutex> lock(mutex_);
  if (length < progress_.length) progress_ = {progress_.fraction, model, groups, length};
}

double Control::elapsed() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

}  // namespace igraphsbm
