// A team with all its members, for the tests of shared loops.
#pragma once

#include <thread>
#include <vector>

#include "runtime/team.h"

namespace igraphsbm::test {

class FullTeam : public Team {
 public:
  explicit FullTeam(int size, const std::function<void()>& poll = {}) : Team(size, poll) {
    while (members() < size) helpers_.emplace_back([this, member = enlist()] { help(member); });
  }
  FullTeam(const FullTeam&) = delete;
  FullTeam& operator=(const FullTeam&) = delete;
  ~FullTeam() {
    dismiss();
    for (std::thread& helper : helpers_) helper.join();
  }

 private:
  std::vector<std::thread> helpers_;
};

}  // namespace igraphsbm::test
