#include <gtest/gtest.h>

#include <atomic>
#include <stdexcept>
#include <thread>
#include <vector>

#include "runtime/tasks.h"
#include "runtime/team.h"

namespace igraphsbm::test {
namespace {

TEST(Team, RunsEachIndexOnceInEveryLoop) {
  Team team(3);
  std::vector<int> visits(50);
  for (int loop = 0; loop < 200; ++loop) {
    team.for_each(visits.size(), [&](std::size_t index, int member) {
      visits[index] += member < team.size() ? 1 : 0;
    });
  }
  EXPECT_EQ(visits, std::vector<int>(50, 200));
}

TEST(Team, RethrowsAFailureAndCarriesOn) {
  Team team(2);
  const auto fail = [](std::size_t, int) { throw std::runtime_error("failed"); };
  EXPECT_THROW(team.for_each(10, fail), std::runtime_error);
  std::atomic<int> done{0};
  team.for_each(10, [&](std::size_t, int) { ++done; });
  EXPECT_EQ(done, 10);
}

TEST(Tasks, AFailureCancelsTheOthersAndIsTheOneReported) {
  Control control;
  const auto task = [&](std::size_t index) {
    if (index == 1) throw std::runtime_error("failed");
    while (true) control.checkpoint();
  };
  EXPECT_THROW(run_tasks(2, 2, control, task), std::runtime_error);
}

TEST(Tasks, TheMonitorRunsOnTheCallingThreadAlone) {
  std::vector<std::thread::id> callers;
  Control control([&](const Progress&) {
    callers.push_back(std::this_thread::get_id());
    return callers.size() < 2;
  });
  const auto task = [&](std::size_t) {
    while (true) control.checkpoint();
  };
  EXPECT_THROW(run_tasks(4, 2, control, task), Interrupted);
  EXPECT_EQ(callers, std::vector<std::thread::id>(2, std::this_thread::get_id()));
}

}  // namespace
}  // namespace igraphsbm::test
