#include "state/level_graph.h"

#include <utility>

#include "model/terms.h"

namespace igraphsbm {
namespace {

template <class Code>
double row_cost(const Graph& blocks, const std::vector<Count>& sizes, Group r) {
  double cost = inner_cost<Code>(sizes[r], blocks.loops(r), blocks.directed());
  const Span<Arc> arcs = blocks.arcs(r, kOut);
  Count edges = 0;
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    const Group s = arcs[i].to;
    edges += arcs[i].weight;
    // A huge count is spread over a run of arcs.
    if (i + 1 < arcs.size() && arcs[i + 1].to == s) continue;
    if (blocks.directed() || r < s) cost += Code::cost(sizes[r] * sizes[s], edges);
    edges = 0;
  }
  return cost;
}

}  // namespace

void LevelGraph::climb(const Parents& parents, std::size_t l, Team& team) {
  const Labels parent = l < parents.size() ? parents[l] : Labels(sizes_.size(), 0);
  const Group bound =
      l + 1 < parents.size() ? static_cast<Group>(parents[l + 1].size()) : label_count(parent);
  std::vector<Count> children(bound);
  for (std::size_t r = 0; r < sizes_.size(); ++r) children[parent[r]] += sizes_[r] > 0 ? 1 : 0;
  above_ = graph().quotient(parent, bound, team);
  sizes_ = std::move(children);
  code_ = code_above(code_);
}

double LevelGraph::length(std::optional<Encoding> encoding, Team& team) const {
  double length = with_code(code_, [&](auto code) {
    return team.sum(sizes_.size(), graph().arc_count(), [&](std::size_t r) {
      return row_cost<decltype(code)>(graph(), sizes_, static_cast<Group>(r));
    });
  });
  if (!encoding) return length;
  Count items = 0;
  Count groups = 0;
  for (const Count size : sizes_) {
    items += size;
    groups += size > 0 ? 1 : 0;
    length -= log_factorial(size);
  }
  return length + partition_prior(items, groups, *encoding);
}

}  // namespace igraphsbm
