// A guess at the best targets of a move, where the groups are too many to score them all.
#pragma once

#include <array>
#include <vector>

#include "runtime/random.h"
#include "search/moves/degree_habit.h"
#include "search/moves/shortlist.h"
#include "search/moves/tuning.h"
#include "state/plain/partition.h"
#include "util/prefetch.h"

namespace igraphsbm {

// A group's suitors are those that send the largest shares of their edges to it. Each group that a
// move reaches votes for its suitors. This holds for the partition as it stood when it was made.
class Suitors {
 public:
  // `partition` must outlive it.
  Suitors(const Partition& partition, Team& team);

  // Whether so many nodes have moved since that new lists are worth their time.
  bool is_stale() const;

  // Other than `r` itself. kNoGroup if it has none.
  Group keenest(Group r) const { return knows(r) ? keenest_[r] : kNoGroup; }

  // Up to `count` targets. `votes` is working space.
  Shortlist elect(const NodeMove& move, std::size_t count, Tally& votes, Random& random) const;

 private:
  struct Suitor {
    Group group = 0;
    // For each edge: how much likelier than chance it is from this group, as a scaled logarithm.
    std::int32_t votes = 0;
  };
  struct List {
    std::size_t size = 0;
    std::array<Suitor, tuning::guesses::kSuitors> suitors;

    void prefetch() const {
      prefetch_line(&size);
      prefetch_line(&suitors[suitors.size() / 2 - 1]);
      prefetch_line(&suitors.back());
    }
  };

  bool knows(Group r) const { return static_cast<std::size_t>(r) < keenest_.size(); }
  std::size_t first_list(int side) const { return side * keenest_.size(); }
  void list_suitors(Group r, const std::vector<float>& weights);

  const Partition* partition_;
  Count all_ends_ = 1;
  Count moves_before_;
  // By the side of a group that its suitors reach, and then by group.
  std::vector<List> lists_;
  Labels keenest_;
  std::vector<DegreeHabit> habits_;
};

}  // namespace igraphsbm
