// What one level's code needs to know of each block pair: its number of edges.
#pragma once

#include <vector>

#include "graph/graph.h"
#include "state/links.h"
#include "util/count_table.h"

namespace igraphsbm {

class BlockTable {
 public:
  // `blocks` has a node for each group. There is room for one more.
  BlockTable(const Graph& blocks, Team& team);

  bool directed() const { return directed_; }
  int sides() const { return side_count(directed_); }

  // The edges between r and each other group, and those inside r.
  const CountRow& row(Group r, int side) const { return between_[row_index(r, side)]; }
  Count inner(Group r) const { return inner_[r]; }
  // The ends on `side` of r that lead to t. An undirected edge inside r has two.
  Count ends_between(Group r, int side, Group t) const {
    return r == t ? inner_ends(inner(r), directed_)[side] : row(r, side)[t];
  }

  void move_edges(const Links& links, Group source, Group target) {
    add_links(source, links, -1);
    add_links(target, links, 1);
  }
  // Makes room for labels below `label_bound`.
  void grow(Group label_bound);

 private:
  std::size_t row_index(Group r, int side) const {
    return static_cast<std::size_t>(r) * sides() + side;
  }
  void add_links(Group r, const Links& links, Count sign);

  bool directed_;
  CountTable between_;
  std::vector<Count> inner_;
};

}  // namespace igraphsbm
