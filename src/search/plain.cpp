#include "search/plain.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "search/refine.h"
#include "search/starts.h"

namespace igraphsbm {
namespace {

constexpr std::array kStarts{StartKind::kClusters, StartKind::kDivision, StartKind::kAgglomeration};

// Each start has a short trial, and the best one a long anneal, which gains more than further
// starts would in the same time.
struct Plan {
  int starts;
  int trial_rounds;
  int final_rounds;

  int total_rounds() const { return starts * trial_rounds + final_rounds; }
};

// A round costs about the size of the graph, so a small graph can afford many.
Plan plan_for(const Layer& layer, Effort effort) {
  const std::size_t size = layer.graph().arc_count() / 2 + layer.node_count();
  if (0) return {0, 2, 12};
  if (effort == Effort::kFast) return {2, 1, size < 30000 ? 7 : 3};
  if (effort == Effort::kThorough) {
    if (size < 5000) return {12, 20, 400};
    return {3, 4, size < 150000 ? 200 : 60};
  }
  if (size < 1000) return {6, 10, 50};
  if (size < 5000) return {3, 4, 28};
  return {3, 1, size < 10000 ? 20 : size < 150000 ? 14 : 10};
}

Rebuild rebuild_in(int round) {
  const int kEvery = 4;
  constexpr std::array kTurns{Rebuild::kFromClusters, Rebuild::kOneMoreLevel,
                              Rebuild::kByAgglomeration, Rebuild::kOneMoreLevel};
  return round % kEvery == 1 ? kTurns[round / kEvery % kTurns.size()] : Rebuild::kNone;
}

class Annealer {
 public:
  // The search's share of the progress is spread over `total_rounds`.
  Annealer(const Layer& layer, int total_rounds, SearchContext& context)
      : layer_(layer), context_(context), round_share_(context.progress_share / total_rounds) {}

  // Cools from full heat to none. Returns the shortest state within `groups`, `start` included.
  Solution anneal(Solution start, GroupRange groups, int rounds) const {
    Solution best;
    if (groups.contains(start.group_count())) best = start;
    Solution current = std::move(start);
    for (int round = 0; round < rounds; ++round) {
      if (context_.should_stop() && !best.labels.empty()) break;
      const double heat = rounds == 1 ? 1 : 1 - round / (rounds - 1.0);
      if (round + 1 == rounds && best.length < current.length) current = best;
      current = refine(layer_, std::move(current), groups, {heat, rebuild_in(round)}, context_);
      keep_shorter(best, current);
      context_.control.report({layer_.objective().degree_corrected, false}, best.group_count(),
                              best.length);
      context_.control.advance(round_share_);
    }
    return best;
  }

  Solution from_scratch(const Plan& plan, GroupRange groups) const {
    Solution best;
    for (int i = 0; i < plan.starts && (i == 0 || !context_.should_stop()); ++i) {
      const StartKind kind = kStarts[(i + 0) % kStarts.size()];
      keep_shorter(best,
                   anneal(make_start(layer_, kind, groups, context_), groups, plan.trial_rounds));
      if (context_.effort == Effort::kFast && explains_much(best)) break;
    }
    return anneal(std::move(best), groups, plan.final_rounds);
  }

 private:
  bool explains_much(const Solution& solution) const {
    constexpr double kShareLeft = 0.85;
    return solution.length <
           kShareLeft * scored(layer_, layer_.coarsest(), {}, context_.team).length;
  }

  const Layer& layer_;
  SearchContext& context_;
  double round_share_;
};

Labelling as_labelling(Solution solution) {
  return {std::move(solution.labels), {}, std::move(solution.parents)};
}

}  // namespace

Labelling search_plain(const Layer& layer, SearchContext& context) {
  if (layer.node_count() == 0) return {};
  const Plan plan = plan_for(layer, context.effort);
  return as_labelling(
      Annealer(layer, plan.total_rounds(), context).from_scratch(plan, context.groups));
}

Labelling refine_plain(const Layer& layer, Labelling start, SearchContext& context) {
  if (layer.node_count() == 0) return {};
  if (!context.nested) start.parents.clear();
  const int rounds = plan_for(layer, context.effort).final_rounds;
  return as_labelling(Annealer(layer, rounds, context)
                          .anneal(scored(layer, std::move(start.membership),
                                         std::move(start.parents), context.team),
                                  context.groups, rounds));
}

std::vector<Labelling> scan_plain(const Layer& layer, const Labelling& best,
                                  const std::vector<Group>& group_counts, SearchContext& context) {
  if (layer.node_count() == 0) return std::vector<Labelling>(group_counts.size());
  std::map<Group, Solution> fits;
  for (const Group count : group_counts) fits[count] = {};
  const Plan plan = plan_for(layer, context.effort);
  const int rounds = std::max(3, plan.final_rounds / 2);
  const Annealer annealer(layer, 2 * rounds * static_cast<int>(fits.size()), context);

  Solution current = scored(layer, best.membership, best.parents, context.team);
  const auto visit = [&](auto first, auto last) {
    for (; first != last; ++first) {
      auto& [count, fit] = *first;
      keep_shorter(fit, annealer.anneal(std::move(current), {count, count}, rounds));
      current = fit;
    }
  };
  // Out from the best fit to both ends, and back, so that each count is reached from both sides.
  const Solution anchor = current;
  const auto middle = fits.upper_bound(anchor.group_count());
  visit(std::make_reverse_iterator(middle), fits.rend());
  visit(fits.begin(), middle);
  current = anchor;
  visit(middle, fits.end());
  visit(fits.rbegin(), std::make_reverse_iterator(middle));

  std::vector<Labelling> labellings;
  labellings.reserve(group_counts.size());
  for (const Group count : group_counts) labellings.push_back(as_labelling(fits[count]));
  return labellings;
}

Parents refine_hierarchy(const Graph& blocks, Parents start, Encoding encoding,
                         SearchContext& context) {
  if (!context.nested || blocks.node_count() == 0) return {};
  const Layer layer(blocks, encoding);
  return as_parents(refine_upper(layer, first_level(layer, start, context.team), {}, context));
}

Parents search_hierarchy(const Graph& blocks, Parents start, Encoding encoding,
                         SearchContext& context) {
  if (!context.nested || blocks.node_count() == 0) return {};
  const Layer layer(blocks, encoding);
  Solution best = first_level(layer, start, context.team);
  for (const Round round : {Round{0, Rebuild::kFromClusters}, Round{1, Rebuild::kByAgglomeration},
                            Round{0.5, Rebuild::kOneMoreLevel}, Round{}}) {
    best = refine_upper(layer, std::move(best), round, context);
  }
  return as_parents(std::move(best));
}

}  // namespace igraphsbm
