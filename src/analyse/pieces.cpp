#include "analyse/pieces.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "model/summary.h"

namespace igraphsbm {
namespace {

// Cuts one set of vertices after another, at a cost of that set's edges.
class Cutter {
 public:
  explicit Cutter(const Network& network)
      : graph_(network), member_of_(graph_.node_count(), kNoGroup), reached_in_(member_of_) {}

  // The largest first.
  std::vector<Labels> cut(const Labels& members) {
    ++set_;
    inward_ = 0;
    for (const Vertex v : members) member_of_[v] = set_;
    std::vector<Labels> pieces;
    for (const Vertex v : members) {
      if (reaches_first(v)) pieces.push_back(piece_of(v));
    }
    std::stable_sort(pieces.begin(), pieces.end(),
                     [](const Labels& a, const Labels& b) { return a.size() > b.size(); });
    return pieces;
  }

  // Of the last set.
  bool keeps_most_edges() const { return inward_ >= 0; }

 private:
  bool reaches_first(Vertex v) { return std::exchange(reached_in_[v], set_) != set_; }

  Labels piece_of(Vertex first) {
    Labels piece{first};
    for (std::size_t i = 0; i < piece.size(); ++i) {
      for (const Arc arc : graph_.arcs(piece[i])) {
        const bool stays = member_of_[arc.to] == set_;
        inward_ += stays ? 1 : -1;
        if (stays && reaches_first(arc.to)) piece.push_back(arc.to);
      }
    }
    std::sort(piece.begin(), piece.end());
    return piece;
  }

  Graph graph_;
  Labels member_of_;
  Labels reached_in_;
  Group set_ = kNoGroup;
  // The set's edge ends that stay in it, less those that leave it.
  Count inward_ = 0;
};

}  // namespace

Pieces pieces_of(const Fit& fit, std::int64_t level) {
  const Labels ancestors = ancestors_at(fit.network(), fit.result.labelling, level);
  const Group groups = label_count(ancestors);
  std::vector<Labels> members(groups);
  for (const Membership& member : memberships(fit.network(), fit.result.labelling)) {
    Labels& own = members[ancestors[member.group]];
    if (own.empty() || own.back() != member.vertex) own.push_back(member.vertex);
  }

  Cutter cutter(*own_edges(fit.coding->data(), fit.coding->edge_model()).network);
  Pieces pieces;
  for (Group r = 0; r < groups; ++r) {
    std::vector<Labels> own = cutter.cut(members[r]);
    if (cutter.keeps_most_edges() && own.size() > 2 && 2 * own[0].size() < members[r].size())
      pieces.bins.push_back(r);
    pieces.groups.insert(pieces.groups.end(), own.size(), r);
    std::move(own.begin(), own.end(), std::back_inserter(pieces.members));
  }
  return pieces;
}

}  // namespace igraphsbm
