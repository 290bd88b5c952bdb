// Threads that share the short parallel loops of one fit.
#pragma once

#include <algorithm>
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

  // A team of the calling thread alone, which any number of threads may use at once.
  static Team& solo();

  int size() const { return static_cast<int>(helpers_.size()) + 1; }

  // Runs the body for each index below `count`, in any order. Rethrows the first exception.
  void for_each(std::size_t count, const Body& body);

  // How many parts to cut a loop into, given its steps of a few nanoseconds each.
  std::size_t parts_for(std::size_t steps) const {
    constexpr std::size_t kStepsWorthSharing = 10000;
    constexpr std::size_t kPartsPerMember = 8;
    return size() == 1 ? 1 : std::min(1 + steps / kStepsWorthSharing, kPartsPerMember * size());
  }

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
