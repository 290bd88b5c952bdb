// The state of the sampler of link communities: each edge's community, and the counts that follow.
#pragma once

#include <cstdint>
#include <vector>

#include "state/overlap/problem.h"
#include "util/tally.h"

namespace igraphsbm::overlap {

// A node is a vertex, or one side of it. Each edge is a link that its end of higher degree owns.
// Loops and weights are left to the exact search.
class LinkCounts {
 public:
  struct Link {
    std::int32_t owner;
    std::int32_t other;
    std::int32_t edge;
    // kNoGroup in the background.
    Group community;
  };

  // How many of a node's links are in one community.
  struct Entry {
    Group community;
    std::int32_t count;
  };

  struct Change {
    std::uint32_t link;
    Group community;
  };

  // `communities` has one for each edge.
  LinkCounts(const OverlapProblem& problem, Labels communities, bool by_side);

  std::size_t node_count() const { return nodes_.size(); }
  std::size_t community_count() const { return sizes_.size(); }
  const Link& link(std::size_t number) const { return links_[number]; }
  // A node owns the links from this number up to the next node's.
  std::uint32_t first_link(std::size_t node) const { return first_links_[node]; }
  Span<Entry> entries(std::size_t node) const {
    return {entries_.data() + nodes_[node].first, nodes_[node].used};
  }

  // A link between nodes a and b joins community c with weight (k_ac + alpha) (k_bc + alpha) f_c.
  double alpha() const { return alpha_; }
  double factor(Group community) const { return factors_[community]; }
  // The same, for a link that is in it now.
  double factor_without_one(Group community) const { return factor_at(sizes_[community] - 1); }
  // The weight with which it joins none, but the background, whose links follow the degrees alone.
  double stray_weight(const Link& link) const {
    return background_ * nodes_[link.owner].degree * nodes_[link.other].degree;
  }

  // Without the background every stray edge would give one of its ends another community.
  void open_background();
  // The changes of one owner must come together.
  void apply(Span<Change> changes);

  // By half-edge. An edge of the background has each end in the main community of its node.
  Labels communities() const;

 private:
  // Its entries are entries_[first] onwards.
  struct Node {
    std::uint32_t first = 0;
    std::uint32_t used = 0;
    std::uint32_t degree = 0;
  };

  std::int32_t node_of(HalfEdge h) const {
    return problem_.vertex(h) * sides_ + (sides_ == 2 ? problem_.side(h) : 0);
  }
  double factor_at(std::int32_t size) const {
    const double ends = 2.0 * size / sides_ + alpha_ * problem_.vertex_count();
    return (size + 0.5) / (ends * ends);
  }
  double background_per_link() const;
  void list_links();
  void count(const Link& link, std::int32_t change);
  void recount_owner(std::size_t node, Span<Change> changes);
  Group main_community(std::size_t node) const;

  const OverlapProblem& problem_;
  int sides_;
  // By edge, as they began.
  Labels first_communities_;
  double alpha_;
  std::vector<Node> nodes_;
  std::vector<Entry> entries_;
  std::vector<Link> links_;
  std::vector<std::uint32_t> first_links_;
  std::vector<std::int32_t> sizes_;
  std::vector<double> factors_;
  // Its links, with those that seed it, over the square of all ends. 0 until it is open.
  double background_ = 0;
  Tally arriving_;
  Tally leaving_;
};

}  // namespace igraphsbm::overlap
