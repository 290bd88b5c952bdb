// One level's edge counts in each layer, and what they cost. A move reads only the layers in which
// it has edges. The others enter through the sizes of its groups, and then only by how often each
// count occurs.
#pragma once

#include <utility>
#include <vector>

#include "model/edges/codes.h"
#include "state/layers/layer_links.h"
#include "state/tree_level.h"
#include "util/count_table.h"
#include "util/frequencies.h"

namespace igraphsbm {

// `groups` gives the sizes throughout.
class LayerTable {
 public:
  // With no edges yet, and room for labels below `label_bound`.
  LayerTable(bool directed, Group layer_count, Group label_bound, EdgeCode code);
  // The table of the parents of `groups`.
  LayerTable above(const TreeLevel& groups, Group label_bound) const;

  // An edge is added at its end with the lower label, so the highest labels need not be visited.
  template <class LabelOf>
  void add_node(const LayerGraph& layers, Vertex v, const LabelOf& label_of) {
    const Graph& graph = layers.graph();
    const Group r = label_of(v);
    for (Vertex copy = layers.first_copy(v); copy < layers.first_copy(v + 1); ++copy) {
      const Group layer = layers.layer_of(copy);
      Count inner = graph.loops(copy);
      for (int side = 0; side < graph.sides(); ++side) {
        for (const Arc& arc : graph.arcs(copy, side)) {
          const Group t = label_of(layers.node_of(arc.to));
          if (r < t) add(r, side, t, layer, arc.weight);
          if (r == t && copy < arc.to) inner += arc.weight;
        }
      }
      add(r, kOut, r, layer, inner);
    }
  }

  double length(const TreeLevel& groups) const;

  // The edges of a whole group, with map(t) in place of each other group t.
  template <class Map>
  void gather(LayerLinks& links, Group r, Group bound, const Map& map) const {
    links.collect(bound, [&](const auto& take) {
      for (int side = 0; side < sides(); ++side) {
        row(r, side).for_each([&](Group t, Count pair) {
          counts_[pair].for_each([&](Group layer, Count edges) {
            take({layer, {t == r ? kNoGroup : map(t), side, edges}});
          });
        });
      }
    });
  }

  // As their namesakes in block_pricing.h.
  double price_departure(const TreeLevel& groups, const LayerLinks& links, Group source,
                         Count leaving) const;
  double price_arrival(const TreeLevel& groups, const LayerLinks& links, Group source,
                       Count leaving, Group target, Count joining) const;
  double price_resize(const TreeLevel& groups, Group r, Count change) const;
  // See Hierarchy::price_resizes().
  void price_resizes(const TreeLevel& groups, Team& team);
  void forget_resizes() { resizes_.clear(); }

  void move(const LayerLinks& links, Group source, Group target);
  // Makes room for labels below `label_bound`.
  void grow(Group label_bound);

 private:
  // The number of every pair that has no edges.
  static constexpr Count kNoPair = 0;

  // With the size of the source after the departure, and that of the target before and after.
  struct Arrival {
    Group source;
    Group target;
    Count staying;
    Count before;
    Count after;
  };

  int sides() const { return side_count(directed_); }
  std::size_t row_index(Group r, int side) const {
    return static_cast<std::size_t>(r) * sides() + side;
  }
  // The number of the pair of r with each group. That with itself is on the side kOut.
  const CountRow& row(Group r, int side) const { return pairs_[row_index(r, side)]; }
  Count slots(Group r, Count size, Group t, Count other_size) const {
    return r == t ? inner_slots(size, directed_) : size * other_size;
  }
  // Calls visit(r, t, pair) once for each pair that has edges.
  template <class Visit>
  void for_each_pair(const Visit& visit) const;

  void add(Group r, int side, Group t, Group layer, Count edges);
  void add_links(Group r, const LayerLinks& links, Count sign);
  void list_pair(Group r, int side, Group t, Count change);
  Count new_pair();

  template <class Code>
  double price_slots(Count pair, Count before, Count after) const;
  template <class Code>
  double price_inner(Count size, Count edges, Count more) const;
  template <class Code>
  double price_arrival_in(const TreeLevel& groups, const LayerLinks::InLayer& in,
                          const Arrival& arrival) const;

  bool directed_;
  Group layer_count_;
  Group label_bound_ = 0;
  EdgeCode code_;
  bool uses_sizes_;
  CountTable pairs_;
  // By pair: its edges in each layer and, if the code uses sizes, how often each such count occurs.
  CountTable counts_;
  std::vector<Frequencies> frequencies_;
  std::vector<Count> spare_pairs_;
  // Empty, or by group: the prices of one member fewer and of one more.
  std::vector<std::pair<double, double>> resizes_;
};

}  // namespace igraphsbm
