#include "search/plain.h"

#include <algorithm>
#include <utility>

#include "search/agglomerate.h"
#include "search/refine.h"

namespace igraphsbm {
namespace {

Labelling as_labelling(Solution solution) {
  return {std::move(solution.labels), {}, std::move(solution.parents)};
}

int round_count(const Layer& layer, Effort effort) {
  const int rounds = effort == Effort::kFast ? 2 : effort == Effort::kDefault ? 10 : 100;
  return layer.graph().arc_count() < 5000 ? 3 * rounds : rounds;
}

Solution anneal(const Layer& layer, Solution current, GroupRange groups, SearchContext& context) {
  Solution best;
  if (groups.contains(current.group_count())) best = current;
  const int rounds = round_count(layer, context.effort);
  for (int round = 0; round < rounds && !(context.should_stop() && !best.labels.empty()); ++round) {
    const double heat = std::max(0.0, 1 - (round + 1.0) / (rounds - 1));
    const bool rebuilds = round % 4 == 0;
    current = refine(layer, std::move(current), groups, {heat, rebuilds}, context);
    keep_shorter(best, current);
    context.control.report({layer.objective().degree_corrected, false}, best.group_count(), best.length);
    context.control.advance(context.progress_share / rounds);
  }
  return best;
}

}  // namespace

Labelling search_plain(const Layer& layer, SearchContext& context) {
  if (layer.node_count() == 0) return {};
  return as_labelling(anneal(layer, agglomerate(layer, context.groups, context), context.groups, context));
}

Labelling refine_plain(const Layer& layer, Labelling start, SearchContext& context) {
  if (layer.node_count() == 0) return {};
  if (!context.nested) start.parents.clear();
  return as_labelling(anneal(layer, scored(layer, std::move(start.membership), std::move(start.parents)), context.groups, context));
}

std::vector<Labelling> scan_plain(const Layer& layer, const Labelling& best,
                                  const std::vector<Group>& group_counts, SearchContext& context) {
  if (layer.node_count() == 0) return std::vector<Labelling>(group_counts.size());
  std::vector<Labelling> fits;
  for (const Group count : group_counts) {
    fits.push_back(as_labelling(anneal(layer, scored(layer, best.membership, best.parents), {count, count}, context)));
  }
  return fits;
}

Parents refine_hierarchy(const Graph& blocks, Parents start, Encoding encoding,
                         SearchContext& context) {
  if (!context.nested || blocks.node_count() == 0) return {};
  const Layer layer(blocks, encoding);
  return as_parents(refine_upper(layer, first_level(layer, start), {}, context));
}

Parents search_hierarchy(const Graph& blocks, Parents start, Encoding encoding,
                         SearchContext& context) {
  if (!context.nested || blocks.node_count() == 0) return {};
  const Layer layer(blocks, encoding);
  Solution best = first_level(layer, start);
  for (int round = 0; round < 4; ++round) {
    best = refine_upper(layer, std::move(best), {round % 2 * 0.5, round % 2 == 0}, context);
  }
  return as_parents(std::move(best));
}

}  // namespace igraphsbm
