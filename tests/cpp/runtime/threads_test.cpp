#include <gtest/gtest.h>

#include <atomic>
#include <stdexcept>
#include <thread>
#include <vector>

#include "runtime/tasks.h"
#include "runtime/team.h"
#include "support/full_team.h"

namespace igraphsbm::test {
namespace {

TEST(Team, RunsEachIndexOnceInEveryLoop) {
  FullTeam team(3);
  std::vector<int> visits(50);
  for (int loop = 0; loop < 200; ++loop) {
    team.for_each(visits.size(), [&](std::size_t index, int member) {
      visits[index] += member < team.size() ? 1 : 0;
    });
  }
  EXPECT_EQ(visits, std::vector<int>(50, 200));
}

TEST(Team, RethrowsAFailureAndCarriesOn) {
  FullTeam team(2);
  const auto fail = [](std::size_t, int) { throw std::runtime_error("failed"); };
  EXPECT_THROW(team.for_each(10, fail), std::runtime_error);
  std::atomic<int> done{0};
  team.for_each(10, [&](std::size_t, int) { ++done; });
  EXPECT_EQ(done, 10);
}

TEST(Team, SumsInOneOrderWhateverItsSize) {
  constexpr std::size_t kItems = 100000;
  const auto term = [](std::size_t item) { return 1 / (1.0 + static_cast<double>(item)); };
  FullTeam team(3);
  ASSERT_GT(team.parts_for(kItems), 1U);
  EXPECT_EQ(team.sum(kItems, kItems, term), Team::solo().sum(kItems, kItems, term));
  EXPECT_NEAR(team.sum(kItems, kItems, term), 12.0901461, 1e-6);
}

TEST(Team, CollectsInTheOrderOfTheItems) {
  const auto multiples_of_3 = [](std::size_t first, std::size_t last) {
    std::vector<std::size_t> listed;
    for (std::size_t item = first; item < last; ++item) {
      if (item % 3 == 0) listed.push_back(item);
    }
    return listed;
  };
  constexpr std::size_t kSteps = 1'000'000;
  FullTeam team(3);
  ASSERT_GT(team.parts_for(kSteps), 4U);
  for (const std::size_t items : {0, 4, 1000})
    EXPECT_EQ(team.collect(items, kSteps, multiples_of_3), multiples_of_3(0, items));
}

TEST(Team, PollsWhileItWaitsForAHelper) {
  std::atomic<bool> has_helper_begun{false};
  std::atomic<bool> has_polled{false};
  FullTeam team(2, [&] {
    if (!has_helper_begun) return;
    has_polled = true;
    throw Interrupted();
  });
  const auto body = [&](std::size_t, int member) {
    if (member > 0) has_helper_begun = true;
    while (!(member > 0 ? has_polled : has_helper_begun)) std::this_thread::yield();
  };
  EXPECT_THROW(team.for_each(2, body), Interrupted);
}

// The long task can end only once a second thread has taken a part of its loop.
TEST(Tasks, AThreadThatHasFinishedHelpsAnother) {
  Control control;
  std::thread::id finished;
  std::thread::id helper;
  std::atomic<bool> has_begun{false};
  std::atomic<bool> was_helped{false};
  const auto wait_for = [](const auto& is_done) {
    while (!is_done()) std::this_thread::yield();
  };
  run_tasks(2, 2, control, [&](std::size_t index, Team& team) {
    if (index == 0) {
      finished = std::this_thread::get_id();
      return wait_for([&] { return has_begun.load(); });
    }
    EXPECT_EQ(team.members(), 1);
    has_begun = true;
    wait_for([&] { return team.members() == 2; });
    team.for_each(2, [&](std::size_t, int member) {
      if (member == 0) return wait_for([&] { return was_helped.load(); });
      helper = std::this_thread::get_id();
      was_helped = true;
    });
  });
  EXPECT_EQ(helper, finished);
}

TEST(Tasks, AFailureCancelsTheOthersAndIsTheOneReported) {
  Control control;
  const auto task = [&](std::size_t index, Team&) {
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
  const auto task = [&](std::size_t, Team&) {
    while (true) control.checkpoint();
  };
  EXPECT_THROW(run_tasks(4, 2, control, task), Interrupted);
  EXPECT_EQ(callers, std::vector<std::thread::id>(2, std::this_thread::get_id()));
}

}  // namespace
}  // namespace igraphsbm::test
