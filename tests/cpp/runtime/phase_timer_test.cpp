#include "runtime/phase_timer.h"

#include <gtest/gtest.h>

#include "infer/restarts.h"
#include "support/planted.h"

namespace igraphsbm::test {
namespace {

std::int64_t calls(const PhaseTimes& times, std::size_t level, Phase phase) {
  return times.at(level)[static_cast<std::size_t>(phase)].calls;
}

TEST(PhaseTimer, ChargesAPhaseToTheLevelThatIsBeingSearched) {
  PhaseTimer timer;
  {
    const PhaseScope above(&timer, Phase::kLevelAbove);
    const PhaseScope sweep(&timer, Phase::kSweep);
  }
  const PhaseScope merge(&timer, Phase::kMerge);
  EXPECT_EQ(calls(timer.times(), 1, Phase::kSweep), 1);
  EXPECT_EQ(calls(timer.times(), 0, Phase::kSweep), 0);
  EXPECT_EQ(calls(timer.times(), 0, Phase::kMerge), 1);
}

TEST(PhaseTimer, CoversEveryRestartAndChangesNoResult) {
  const Network network = plant_ring(8, 12, 8, 1).network;
  SearchOptions options;
  options.effort = Effort::kFast;
  options.restarts = 3;
  options.threads = 2;
  const FitResult untimed = fit_models(network, {Model::kDc}, options)[0];
  PhaseTimes times;
  options.phase_times = &times;
  EXPECT_EQ(fit_models(network, {Model::kDc}, options)[0].restart_lengths, untimed.restart_lengths);
  EXPECT_EQ(calls(times, 0, Phase::kOther), 3);
  EXPECT_GT(calls(times, 1, Phase::kSweep), 0);
}

}  // namespace
}  // namespace igraphsbm::test
