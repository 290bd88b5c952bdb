#include "search/moves/suitors.h"

#include <algorithm>
#include <limits>

#include "search/moves/tuning.h"

namespace igraphsbm {
namespace {

constexpr Count kVotesPerNat = 64;

// The logarithm is of a whole number, and so mostly comes from the table.
std::int32_t votes_for(double times_chance) {
  const auto scaled = static_cast<Count>(kVotesPerNat * (1 + times_chance));
  return 1 +
         static_cast<std::int32_t>(kVotesPerNat * (log_count(scaled) - log_count(kVotesPerNat)));
}

}  // namespace

Suitors::Suitors(const Partition& partition, Team& team)
    : partition_(&partition),
      moves_before_(partition.moved_nodes()),
      lists_(static_cast<std::size_t>(partition.groups().label_bound()) *
             partition.groups().sides()),
      keenest_(partition.groups().label_bound(), kNoGroup),
      habits_(keenest_.size()) {
  const Hierarchy& hierarchy = partition.hierarchy();
  std::vector<float> weights(keenest_.size());
  std::size_t entries = 0;
  for (Group r = 0; knows(r); ++r) {
    all_ends_ += hierarchy.ends(r).total();
    weights[r] = 1 / static_cast<float>(hierarchy.ends(r).total() + 1);
    entries += partition.groups().row(r, kOut).size();
  }
  team.for_ranges(keenest_.size(), 4 * entries, [&](std::size_t first, std::size_t last) {
    for (auto r = static_cast<Group>(first); r < static_cast<Group>(last); ++r) {
      if (partition.groups().size(r) == 0) continue;
      habits_[r] = degree_habit(partition, r);
      list_suitors(r, weights);
    }
  });
}

bool Suitors::is_stale() const {
  return static_cast<double>(partition_->moved_nodes() - moves_before_) >
         tuning::guesses::kStaleAfter * partition_->problem().node_count();
}

void Suitors::list_suitors(Group r, const std::vector<float>& weights) {
  const Level& groups = partition_->groups();
  const double chance = 1 / (weights[r] * static_cast<double>(all_ends_));
  float largest = 0;
  for (int side = 0; side < groups.sides(); ++side) {
    Shortlist shares(tuning::guesses::kSuitors, 0);
    const auto offer = [&](Group s, Count edges) {
      shares.offer(s, static_cast<float>(edges) * weights[s]);
    };
    groups.row(r, side).for_each(offer);
    if (!shares.entries().empty() && shares.entries()[0].score > largest) {
      largest = shares.entries()[0].score;
      keenest_[r] = shares.entries()[0].group;
    }
    offer(r, groups.ends_between(r, side, r));
    List& list = lists_[first_list(side) + r];
    for (const auto [s, share] : shares.entries())
      list.suitors[list.size++] = {s, votes_for(share / chance)};
  }
}

Shortlist Suitors::elect(const NodeMove& move, std::size_t count, Tally& votes,
                         Random& random) const {
  using namespace tuning::guesses;
  votes.reset(keenest_.size());
  const bool directed = partition_->groups().directed();
  for (int side = 0; side < side_count(directed); ++side) {
    const Tally& links = move.links().by_side[side];
    const List* reached = &lists_[first_list(opposite_side(side, directed))];
    const Span<Group> voters(links.labels().begin(), std::min(links.labels().size(), kMostVoters));
    for (const Group t : voters) {
      if (knows(t)) reached[t].prefetch();
    }
    for (const Group t : voters) {
      if (!knows(t)) continue;
      const Count edges = links[t];
      const List& list = reached[t];
      votes.add_all(Span<Suitor>(list.suitors.data(), list.size),
                    [&](Suitor suitor) { return std::pair(suitor.group, suitor.votes * edges); });
    }
  }
  Shortlist elected(count, std::numeric_limits<float>::lowest());
  for (const Group s : votes.labels()) {
    const float nats = static_cast<float>(votes[s]) / kVotesPerNat;
    const float score = nats + habits_[s].score(move);
    if (score + kVoteBlur * nats > elected.bar() && partition_->can_join(move, s))
      elected.offer(s, score + kVoteBlur * nats * static_cast<float>(random.uniform()));
  }
  return elected;
}

}  // namespace igraphsbm
