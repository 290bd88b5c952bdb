#include "runtime/team.h"

#include <chrono>
#include <thread>
#include <utility>

namespace igraphsbm {

Team& Team::solo() {
  static Team team(1);
  return team;
}

void Team::dismiss() {
  {
    const std::lock_guard<std::mutex> lock(mutex_);
    dismissed_ = true;
  }
  posted_.notify_all();
}

template <class Work>
void Team::guarded(const Work& work) {
  try {
    work();
  } catch (...) {
    const std::lock_guard<std::mutex> lock(mutex_);
    if (!failure_) failure_ = std::current_exception();
  }
}

void Team::for_each(std::size_t count, const Body& body) {
  const int present = members();
  if (present == 1 || count < 2) {
    for (std::size_t index = 0; index < count; ++index) body(index, 0);
    return;
  }
  const auto start = std::chrono::steady_clock::now();
  {
    const std::lock_guard<std::mutex> lock(mutex_);
    body_ = &body;
    for (int member = 0; member < present; ++member) {
      stretches_[member].next = count * member / present;
      stretches_[member].end = count * (member + 1) / present;
    }
    unfinished_ = static_cast<std::int64_t>(count);
    unclaimed_ = static_cast<std::int64_t>(count);
  }
  posted_.notify_all();
  work(0);
  while (unfinished_ > 0) {
    guarded([&] { poll(); });
    std::this_thread::yield();
  }
  shared_seconds_ +=
      std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
}

void Team::work(int member) {
  while (unclaimed_-- > 0) {
    guarded([&] { (*body_)(claim(member), member); });
    --unfinished_;
  }
}

std::size_t Team::claim(int member) {
  for (std::size_t owner = member;; owner = (owner + 1) % members()) {
    Stretch& stretch = stretches_[owner];
    if (stretch.next >= stretch.end) continue;
    if (const std::size_t index = stretch.next++; index < stretch.end) return index;
  }
}

// Loops follow each other faster than a sleeping thread wakes, so a helper stays alert for a while.
void Team::help(int member) {
  constexpr std::chrono::milliseconds kAlertFor(2);
  const auto is_wanted = [this] { return unclaimed_ > 0 || dismissed_; };
  while (!dismissed_) {
    const auto doze_at = std::chrono::steady_clock::now() + kAlertFor;
    while (!is_wanted() && std::chrono::steady_clock::now() < doze_at) std::this_thread::yield();
    if (!is_wanted()) {
      std::unique_lock<std::mutex> lock(mutex_);
      posted_.wait(lock, is_wanted);
    }
    work(member);
  }
}

}  // namespace igraphsbm
