#include "runtime/phase_timer.h"

#include <algorithm>
#include <mutex>
#include <utility>

namespace igraphsbm {

void add_times(PhaseTimes& sum, const PhaseTimes& times) {
  static std::mutex mutex;
  const std::lock_guard<std::mutex> lock(mutex);
  sum.resize(std::max(sum.size(), times.size()));
  for (std::size_t level = 0; level < times.size(); ++level) {
    for (std::size_t phase = 0; phase < kPhaseNames.size(); ++phase) {
      sum[level][phase].calls += times[level][phase].calls;
      sum[level][phase].seconds += times[level][phase].seconds;
      sum[level][phase].shared_seconds += times[level][phase].shared_seconds;
    }
  }
}

PhaseTimer::Place PhaseTimer::enter(Phase phase) {
  const Place outer = place_;
  const Place inner{phase, outer.level + (phase == Phase::kLevelAbove ? 1 : 0)};
  times_.resize(std::max(times_.size(), inner.level + 1));
  ++times_[inner.level][static_cast<std::size_t>(phase)].calls;
  switch_to(inner);
  return outer;
}

void PhaseTimer::switch_to(Place place) noexcept {
  const auto now = std::chrono::steady_clock::now();
  const double shared = team_.shared_seconds();
  PhaseTime& time = times_[place_.level][static_cast<std::size_t>(place_.phase)];
  time.seconds += std::chrono::duration<double>(now - std::exchange(since_, now)).count();
  time.shared_seconds += shared - std::exchange(shared_since_, shared);
  place_ = place;
}

}  // namespace igraphsbm
