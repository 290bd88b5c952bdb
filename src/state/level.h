// One level of a hierarchy: its part of the tree, its block table, and the code for that table.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "model/edges/codes.h"
#include "state/block_table.h"
#include "state/layers/layer_table.h"
#include "state/tree_level.h"

namespace igraphsbm {

// A move as one level sees it: the edges that leave a group, and the members that go with them.
struct LevelMove {
  Links links;
  Group source = kNoGroup;
  Count leaving = 0;
  // Only if the level has layers.
  LayerLinks layer_links;
};

class Level : public TreeLevel, public BlockTable {
 public:
  // `blocks` has a node for each group. `parents` is empty at the root.
  Level(const Graph& blocks, std::vector<Count> sizes, Labels parents, EdgeCode code, Team& team)
      : TreeLevel(std::move(sizes), std::move(parents)), BlockTable(blocks, team), code_(code) {}

  EdgeCode code() const { return code_; }
  bool is_emptied_by(const LevelMove& move) const { return size(move.source) == move.leaving; }

  // `target` gains `joining` members.
  void move(const LevelMove& move, Group target, Count joining) {
    move_edges(move.links, move.source, target);
    move_members(move.source, move.leaving, target, joining);
    grow(label_bound());
    if (!layers) return;
    layers->move(move.layer_links, move.source, target);
    layers->grow(label_bound());
  }

  // What a group's edges with the others would cost more, if it had one member fewer or one more.
  struct Resizes {
    double shrinking = 0;
    double growing = 0;
  };
  // By group. Hierarchy keeps it either current or empty.
  std::vector<Resizes> resizes;
  // Where the layers of DCL are thin, these pay for the edges, and the block table only guides the
  // proposals.
  std::optional<LayerTable> layers;

 private:
  EdgeCode code_;
};

}  // namespace igraphsbm
