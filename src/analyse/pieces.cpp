#include "analyse/pieces.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "model/summary.h"

namespace igraphsbm {

Pieces pieces_of(const Fit& fit, std::int64_t level) {
  const Labels ancestors = ancestors_at(fit.network(), fit.result.labelling, level);
  const Group groups = label_count(ancestors);
  std::vector<Labels> members(groups);
  for (const Membership& member : memberships(fit.network(), fit.result.labelling)) {
    Labels& own = members[ancestors[member.group]];
    if (own.empty() || own.back() != member.vertex) own.push_back(member.vertex);
  }

  const Recoding edges = own_edges(fit.coding->data(), fit.coding->edge_model());
  const Graph graph(*edges.network);
  Labels member_of(graph.node_count(), kNoGroup);
  Labels reached_in = member_of;
  Pieces pieces;
  for (Group r = 0; r < groups; ++r) {
    for (const Vertex v : members[r]) member_of[v] = r;
    std::vector<Labels> own;
    // Of the edge ends, those that stay in the group less those that leave it.
    Count inward = 0;
    for (const Vertex first : members[r]) {
      if (std::exchange(reached_in[first], r) == r) continue;
      Labels& piece = own.emplace_back(Labels{first});
      for (std::size_t i = 0; i < piece.size(); ++i) {
        for (const Arc arc : graph.arcs(piece[i])) {
          const bool stays = member_of[arc.to] == r;
          inward += stays ? 1 : -1;
          if (stays && std::exchange(reached_in[arc.to], r) != r) piece.push_back(arc.to);
        }
      }
      std::sort(piece.begin(), piece.end());
    }
    std::stable_sort(own.begin(), own.end(),
                     [](const Labels& a, const Labels& b) { return a.size() > b.size(); });
    if (inward >= 0 && own.size() > 2 && 2 * own[0].size() < members[r].size())
      pieces.bins.push_back(r);
    pieces.groups.insert(pieces.groups.end(), own.size(), r);
    std::move(own.begin(), own.end(), std::back_inserter(pieces.members));
  }
  return pieces;
}

}  // namespace igraphsbm
