#include "search/assortative/value_splits.h"

#include <array>
#include <utility>
#include <vector>

#include "search/comparing.h"
#include "search/moves/tuning.h"
#include "util/buckets.h"

namespace igraphsbm::assortative {
namespace {

class Cut {
 public:
  Cut(Communities& state, std::vector<Vertex> members, CommunityMove& move)
      : state_(state),
        members_(std::move(members)),
        move_(move),
        halves_{state.labels()[members_[0]], state.vacant()} {}

  // Whether it has paid. If not, the community is left as it was.
  bool attempt() {
    const double before = state_.length();
    for (std::size_t i = 0; i < members_.size() / 2; ++i) flip(members_[i]);
    for (int pass = 0; pass < tuning::bisection::kPasses; ++pass) {
      if (descend() < tuning::bisection::kGainWorthAPass) break;
    }
    if (state_.length() < before - tolerance(before)) return true;
    for (const Vertex v : members_) {
      if (state_.labels()[v] == halves_[1]) flip(v);
    }
    return false;
  }

 private:
  Group other_half(Vertex v) const { return halves_[state_.labels()[v] == halves_[0] ? 1 : 0]; }

  void flip(Vertex v) {
    state_.gather(move_, v);
    state_.move(move_, other_half(v));
  }

  // Returns the gain. Neither half is emptied.
  double descend() {
    const double before = state_.length();
    for (const Vertex v : members_) {
      if (state_.group(state_.labels()[v]).size == 1) continue;
      state_.gather(move_, v);
      if (state_.price(move_, other_half(v)) < 0) state_.move(move_, other_half(v));
    }
    return before - state_.length();
  }

  Communities& state_;
  std::vector<Vertex> members_;
  CommunityMove& move_;
  std::array<Group, 2> halves_;
};

}  // namespace

bool split_by_values(Communities& state, SearchContext& context) {
  const Group bound = state.label_bound();
  const Buckets members(state.labels(), bound);
  CommunityMove move;
  bool has_split = false;
  for (Group r = 0; r < bound && state.group_count() < context.groups.max; ++r) {
    if (members[r].size() < 2 || context.should_stop()) continue;
    std::vector<Vertex> shuffled(members[r].begin(), members[r].end());
    context.random.shuffle(shuffled);
    has_split = Cut(state, std::move(shuffled), move).attempt() || has_split;
  }
  return has_split;
}

}  // namespace igraphsbm::assortative
