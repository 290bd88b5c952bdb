// The block counts of a level and of all the levels above it, with the price of any move.
#pragma once

#include <optional>
#include <vector>

#include "model/edges/codes.h"
#include "model/terms.h"
#include "state/level.h"

namespace igraphsbm {

// A move as the hierarchy sees it: half-edges that leave one group together, whoever they belong
// to. It also keeps what is known of its price, so each thread needs its own, and it must be
// filled anew after any move.
class HierarchyMove {
 public:
  void link(int side, Group other_end, Count edges) {
    levels_[0].links.by_side[side].add(other_end, edges);
    ends_[side] += edges;
  }
  void link(int side, Span<Arc> arcs, const Labels& labels) {
    ends_[side] += add_by_label(levels_[0].links.by_side[side], arcs, labels);
  }
  template <class Takes>
  void link(int side, Span<Arc> arcs, const Labels& labels, const Takes& takes) {
    ends_[side] += add_by_label(levels_[0].links.by_side[side], arcs, labels, takes);
  }
  // Edges with both ends in what moves.
  void link_inner(Count edges) {
    levels_[0].links.inner += edges;
    ends_ += inner_ends(edges, directed_);
  }

  // To be filled as well, if the hierarchy has layers.
  LayerLinks& layer_links() { return levels_[0].layer_links; }

  Group source() const { return levels_[0].source; }
  Count leaving() const { return levels_[0].leaving; }
  // After Hierarchy::gather_child().
  Group child(std::size_t l) const { return levels_[l - 1].source; }
  const Links& links(std::size_t l = 0) const { return levels_[l].links; }
  const Ends& ends() const { return ends_; }

 private:
  friend class Hierarchy;

  struct KnownPrice {
    Group target;
    Count joining;
    double delta;
  };

  // The move as one level sees it.
  struct AtLevel : LevelMove {
    bool has_links = false;
    bool has_price = false;
    double departure_price = 0;
    // Targets that share a parent share the price from there up.
    std::vector<KnownPrice> known_prices;
  };

  std::vector<AtLevel> levels_;
  std::size_t levels_in_use_ = 0;
  Ends ends_;
  bool directed_ = false;
};

// Covers the edge counts of every level, and the partition terms of all but the first. What else
// the first level costs depends on what its members are, and is left to the owner.
class Hierarchy {
 public:
  // `blocks` and `sizes` describe the first level, and `code` prices its edge counts. `parents`
  // must have an entry for each of its groups. A root is put on top. With no `encoding` the tree
  // of groups costs nothing, as for a layer, whose tree is paid for once.
  Hierarchy(const Graph& blocks, std::vector<Count> sizes, const Parents& parents, EdgeCode code,
            std::optional<Encoding> encoding, Team& team = Team::solo());
  // Before any move: gives each level the counts of each layer, whose nodes have these `labels`.
  void add_layers(const LayerGraph& layers, const Labels& labels, EdgeCode code);

  // The last level is the root.
  std::size_t depth() const { return levels_.size(); }
  const Level& level(std::size_t l) const { return levels_[l]; }
  const Level& first() const { return levels_[0]; }
  const Ends& ends(Group r) const { return ends_[r]; }

  // With the current labels, gaps included.
  Parents parents() const;
  // See Level::vacant(). `parent` may itself be empty, unless it is at the root's level.
  void place(std::size_t l, Group empty_group, Group parent) {
    levels_[l].place(empty_group, parent);
  }

  // As it was built. Its owner adds up the prices of the moves since.
  struct Lengths {
    double first = 0;
    double above = 0;

    double total() const { return first + above; }
  };
  const Lengths& built_lengths() const { return built_; }
  // From scratch, all that is covered.
  double length() const;

  // Until the next move, a price need not read the rows of a group that gains or loses one member.
  // This reads every row once, from level `lowest` up.
  void price_resizes(std::size_t lowest, Team& team);

  // Starts an empty move. `source` will lose `leaving` members when it moves.
  void begin(HierarchyMove& move, Group source, Count leaving) const;
  // Fills the move with a whole group.
  void gather_group(HierarchyMove& move, Group source) const;

  // The change in length if `move` goes to another group, which gains `joining` members. It takes
  // time in the groups that the move touches, and, where a group above the bottom changes size, in
  // the groups that one touches.
  double price(HierarchyMove& move, Group target, Count joining) const {
    return price_first(move, target, joining) + price_above(move, target);
  }
  double price_first(HierarchyMove& move, Group target, Count joining) const {
    return price_edges(first(), move.levels_[0], target, joining);
  }
  double price_above(HierarchyMove& move, Group target) const;
  // What the level above saves as the move leaves, before its arrival is paid for.
  double saving_above(HierarchyMove& move) const;

  void move(HierarchyMove& move, Group target, Count joining);

  // The same three steps for `child`, a group of level l - 1, that moves to another group of level
  // l. Of the move only links(l) may be read. The last returns the change in length.
  void gather_child(HierarchyMove& move, std::size_t l, Group child) const;
  double price_child(HierarchyMove& move, std::size_t l, Group target) const {
    return price_from(move, l, target, 1);
  }
  double move_child(HierarchyMove& move, std::size_t l, Group target);

 private:
  void move_from(HierarchyMove& move, std::size_t l, Group target, Count joining);
  HierarchyMove::AtLevel& at_level(HierarchyMove& move, std::size_t l) const;
  void lift_links(HierarchyMove& move, std::size_t l) const;
  template <class Code>
  static double departure_price(const Level& level, HierarchyMove::AtLevel& move);
  static double price_edges(const Level& level, HierarchyMove::AtLevel& move, Group target,
                            Count joining);
  double price_from(HierarchyMove& move, std::size_t l, Group target, Count joining) const;
  double price_partition(const Level& level, const LevelMove& move, Group target,
                         Count joining) const;

  std::vector<Level> levels_;
  std::vector<Ends> ends_;
  Lengths built_;
  bool has_resizes_ = false;
  std::optional<Encoding> encoding_;
};

}  // namespace igraphsbm
