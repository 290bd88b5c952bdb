// Where a search spends its time, by phase and by level of the hierarchy.
#pragma once

#include <array>
#include <chrono>
#include <cstdint>
#include <vector>

#include "runtime/team.h"

namespace igraphsbm {

enum class Phase {
  kOther,
  kBuild,
  kScore,
  kClusterStart,
  kAgglomerationStart,
  kNucleation,
  kSpectrum,
  kBeliefs,
  kSubgroups,
  kParts,
  kSplit,
  kSweep,
  kSets,
  kMerge,
  // Entering it goes up one level.
  kLevelAbove,
  kOverlapStart,
  kOverlapAnneal,
  kOverlapRegroup,
  kOverlapRefactorize,
};

// In the order of the enum.
inline constexpr std::array kPhaseNames{"other",
                                        "build",
                                        "score",
                                        "cluster start",
                                        "agglomeration start",
                                        "nucleation",
                                        "spectrum",
                                        "belief propagation",
                                        "subgroups",
                                        "parts",
                                        "split",
                                        "sweep",
                                        "sets",
                                        "merge",
                                        "hierarchy",
                                        "overlap start",
                                        "overlap anneal",
                                        "overlap regroup",
                                        "overlap refactorize"};
static_assert(kPhaseNames.size() == static_cast<std::size_t>(Phase::kOverlapRefactorize) + 1);

struct PhaseTime {
  std::int64_t calls = 0;
  // Without the phases that ran inside it, so that all add up to the whole.
  double seconds = 0;
  // The part of those in which the team's threads all worked.
  double shared_seconds = 0;
};

// By level from the bottom, and then by phase.
using PhaseTimes = std::vector<std::array<PhaseTime, kPhaseNames.size()>>;

// Threads may add to one sum.
void add_times(PhaseTimes& sum, const PhaseTimes& times);

// Belongs to one thread. What a team does for that thread counts by the clock on the wall.
class PhaseTimer {
 public:
  explicit PhaseTimer(const Team& team = Team::solo())
      : team_(team), shared_since_(team.shared_seconds()) {}

  const PhaseTimes& times() const { return times_; }

 private:
  friend class PhaseScope;

  struct Place {
    Phase phase = Phase::kOther;
    std::size_t level = 0;
  };

  // Returns the place to go back to.
  Place enter(Phase phase);
  void switch_to(Place place) noexcept;

  const Team& team_;
  double shared_since_;
  PhaseTimes times_{1};
  Place place_;
  std::chrono::steady_clock::time_point since_ = std::chrono::steady_clock::now();
};

// Charges its lifetime to a phase. With no timer it reads no clock.
class PhaseScope {
 public:
  PhaseScope(PhaseTimer* timer, Phase phase) : timer_(timer) {
    if (timer_ != nullptr) outer_ = timer_->enter(phase);
  }
  PhaseScope(const PhaseScope&) = delete;
  PhaseScope& operator=(const PhaseScope&) = delete;
  ~PhaseScope() {
    if (timer_ != nullptr) timer_->switch_to(outer_);
  }

 private:
  PhaseTimer* timer_;
  PhaseTimer::Place outer_;
};

}  // namespace igraphsbm
