// The threads that share the short parallel loops of one task. More may join while it runs.
#pragma once

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <mutex>
#include <numeric>
#include <utility>
#include <vector>

namespace igraphsbm {

class Team {
 public:
  // body(index, member): `member` is below size(), and no two threads have the same one.
  using Body = std::function<void(std::size_t, int)>;

  // At first its only member is the thread that runs its loops. Any member may call `poll` in a
  // long loop or a wait, and what that throws counts as a failure of the loop.
  explicit Team(int size, std::function<void()> poll = {})
      : poll_(std::move(poll)), stretches_(size) {}

  // A team of the calling thread alone, which any number of threads may use at once.
  static Team& solo();

  // The most members that it can have, and those that it has now.
  int size() const { return static_cast<int>(stretches_.size()); }
  int members() const { return members_; }

  // Another thread takes a free place with enlist(), and then stays in help() until dismiss().
  int enlist() { return members_++; }
  void help(int member);
  void dismiss();

  void poll() const {
    if (poll_) poll_();
  }

  // Runs the body for each index below `count`, in any order. Rethrows the first exception.
  void for_each(std::size_t count, const Body& body);

  // Calls visit(first, last) for ranges that together cover the items. `steps` is their work.
  template <class Visit>
  void for_ranges(std::size_t items, std::size_t steps, const Visit& visit) {
    constexpr std::size_t kStepsPerPoll = 1'000'000;
    const std::size_t parts = std::max(parts_for(steps), std::min(items, steps / kStepsPerPoll));
    if (parts == 1) return visit(0, items);
    for_each(parts, [&](std::size_t part, int /*member*/) {
      if (steps > kStepsPerPoll) poll();
      visit(items * part / parts, items * (part + 1) / parts);
    });
  }

  // value_of(item) for each item.
  template <class ValueOf>
  auto map(std::size_t items, std::size_t steps, const ValueOf& value_of) {
    std::vector<decltype(value_of(items))> values(items);
    for_ranges(items, steps, [&](std::size_t first, std::size_t last) {
      for (std::size_t item = first; item < last; ++item) values[item] = value_of(item);
    });
    return values;
  }

  // Of term(item), added in the same order whatever the team's size.
  template <class Term>
  double sum(std::size_t items, std::size_t steps, const Term& term) {
    const std::vector<double> terms = map(items, steps, term);
    return std::accumulate(terms.begin(), terms.end(), 0.0);
  }

  // The vectors that list(first, last) gives for ranges that cover the items, joined in order.
  template <class List>
  auto collect(std::size_t items, std::size_t steps, const List& list) {
    std::vector<decltype(list(items, items))> lists(parts_for(steps));
    for_each(lists.size(), [&](std::size_t part, int /*member*/) {
      lists[part] = list(items * part / lists.size(), items * (part + 1) / lists.size());
    });
    std::size_t size = 0;
    for (const auto& part : lists) size += part.size();
    auto all = std::move(lists[0]);
    all.reserve(size);
    for (std::size_t part = 1; part < lists.size(); ++part)
      all.insert(all.end(), lists[part].begin(), lists[part].end());
    return all;
  }

  // The time so far, by the clock on the wall, in which its threads have shared a loop.
  double shared_seconds() const { return shared_seconds_; }

  // How many parts to cut a loop into, given its steps of a few nanoseconds each.
  std::size_t parts_for(std::size_t steps) const {
    constexpr std::size_t kStepsWorthSharing = 4000;
    constexpr std::size_t kPartsPerMember = 8;
    if (members() == 1) return 1;
    return std::min(1 + steps / kStepsWorthSharing, kPartsPerMember * members());
  }

 private:
  void work(int member);
  std::size_t claim(int member);
  template <class Work>
  void guarded(const Work& work);

  std::function<void()> poll_;
  std::atomic<int> members_{1};
  double shared_seconds_ = 0;
  const Body* body_ = nullptr;
  // Each member works through a stretch of its own, and then helps with the others'. Neighbouring
  // indices tend to read the same data, which thus stays in one cache.
  struct alignas(64) Stretch {
    std::atomic<std::size_t> next{0};
    std::size_t end = 0;
  };
  std::vector<Stretch> stretches_;
  // Whoever takes one off is sure to find an index in some stretch.
  std::atomic<std::int64_t> unclaimed_{0};
  std::atomic<std::int64_t> unfinished_{0};
  std::atomic<bool> dismissed_{false};
  std::mutex mutex_;
  std::condition_variable posted_;
  std::exception_ptr failure_;
};

}  // namespace igraphsbm
