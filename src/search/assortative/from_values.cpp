#include "search/assortative/from_values.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "search/assortative/assortative.h"
#include "search/assortative/tuning.h"
#include "search/assortative/value_splits.h"
#include "search/starts/belief_propagation.h"
#include "search/starts/tuning.h"
#include "search/values/tuning.h"
#include "search/values/value_starts.h"

namespace igraphsbm::assortative {
namespace {

class ValueSearch {
 public:
  ValueSearch(CommunityAnnealer& annealer, const Labels& blind)
      : annealer_(annealer),
        problem_(annealer.problem()),
        context_(annealer.context()),
        blind_(blind),
        starts_(problem_.values()->network(), problem_.graph(), problem_.values()->columns(),
                context_) {}

  const Labels& best() const {
    return annealer_.best().labels.empty() ? blind_ : annealer_.best().labels;
  }

  bool has_many_blind() const { return label_count(blind_) > tuning::beliefs::kMostGroups; }

  // Whether what the best communities leave unexplained gives a clearly shorter state at once.
  bool shows_other_structure() {
    const ValueStarts::Roles roles = starts_.roles(best(), Strength::kClear, Sight::kLevels);
    constexpr double kLag = -tuning::by_pair::kGainWorthATurn;
    const bool cuts_pay = annealer_.try_out(roles.within, kLag);
    return annealer_.try_out(roles.alone, kLag) || cuts_pay;
  }

  void try_starts() {
    const Graph& graph = problem_.graph();
    const Strength least = has_room_for_faint() ? Strength::kFaint : Strength::kClear;
    const Labels roles = starts_.roles({}, least, Sight::kLevelsAndSpreads).alone;
    annealer_.try_out(roles);
    if (has_room_for_faint() && can_propagate(graph, label_count(roles))) {
      const EdgeKinds kinds = starts_.arc_kinds();
      annealer_.try_out(
          propagate_beliefs(graph, roles, {DegreeModel::kHistogram, 0, &kinds}, context_));
    }
    starts_.for_each_highlight(has_room_for_faint(), [&](const Graph& edges) {
      annealer_.try_out(quick_communities(edges, nullptr, context_));
    });
  }

  void divide_while_it_pays() {
    // A quick search looks for no communities where neither the edges nor the starts have any.
    if (context_.effort == Effort::kFast && can_trust_starts(problem_.graph(), context_) &&
        label_count(best()) == 1)
      return;
    bool has_gained = true;
    while (has_gained && has_room_for_faint())
      has_gained = annealer_.try_out(annealer_.nucleate(with_largest_dissolved()).labels);
    do {
      has_gained = annealer_.try_out(split().value_or(Labels()));
    } while (has_gained);
  }

  // The best communities, each cut in two where that pays, unless it pays nowhere.
  std::optional<Labels> split() const {
    Communities state(problem_, best());
    if (!split_by_values(state, context_)) return std::nullopt;
    return state.labels();
  }

 private:
  // Many communities leave no room, unless the values alone have found them.
  bool has_room_for_faint() const {
    return -annealer_.best().length < tuning::deepening::kFaintBelow * problem_.node_count() &&
           !has_many_blind();
  }

  // The vertices whose community has not yet formed gather in one, whose values are like the rest.
  Labels with_largest_dissolved() const {
    Labels labels = best();
    Tally sizes;
    Group next = label_count(labels);
    sizes.reset(next);
    for (const Group r : labels) sizes.add(r, 1);
    const Group largest = sizes.commonest();
    for (Group& label : labels) label = label == largest ? next++ : label;
    return compacted(std::move(labels));
  }

  CommunityAnnealer& annealer_;
  const CommunityProblem& problem_;
  SearchContext& context_;
  const Labels& blind_;
  ValueStarts starts_;
};

}  // namespace

void search_from_values(CommunityAnnealer& annealer, const Labels& blind, CommunityPlan plan) {
  ValueSearch search(annealer, blind);
  const int rounds = std::max(2, plan.rounds / tuning::communities::kValueRoundsDivisor);
  if (annealer.best().labels.empty()) annealer.try_out(blind);
  // Many communities that the edges show are seldom overturned, and the starts cost more than all
  // else.
  if (search.has_many_blind()) {
    annealer.anneal(search.split().value_or(search.best()), rounds);
    if (annealer.context().effort != Effort::kThorough && !search.shows_other_structure()) return;
  }
  search.try_starts();
  search.divide_while_it_pays();
  // In a full matrix a random half of two joined communities has no edges to guide it.
  for (bool has_cut = annealer.problem().is_dense(); has_cut;)
    has_cut = search.shows_other_structure();
  for (int i = 0; i < plan.starts; ++i) annealer.anneal(search.best(), rounds);
}

}  // namespace igraphsbm::assortative
