// Threads that share the short parallel loops of one fit.
#pragma once

#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace igraphsbm {

class Team {
 public:
  // body(index, member): `member` is below size(), and no two threads have the same one.
  using Body = std::function<void(std::size_t, int)>;

  // The calling thread is a member, so a team of 1 starts no thread.
  explicit Team(int size);
  Team(const Team&) = delete;
  Team& operator=(const Team&) = delete;
  ~Team();

  int size() const { return static_cast<int>(helpers_.size()) + 1; }

  // Runs the body for each index below `count`, in any order. Rethrows the first exception.
  void for_each(std::size_t count, const Body& body);

 private:
  void help(int member);
  void work(int member);
  void dismiss();

  std::vector<std::thread> helpers_;
  const Body* body_ = nullptr;
  // Indices are handed out from the top down, so one word says both whether work is left and which.
  std::atomic<std::int64_t> unclaimed_{0};
  std::atomic<std::int64_t> unfinished_{0};
  std::atomic<bool> dismissed_{false};
  std::mutex mutex_;
  std::condition_variable posted_;
  std::exception_ptr failure_;
};

}  // namespace igraphsbm
