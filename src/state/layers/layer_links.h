// The edges of something that moves, by layer and by the group at their other end.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

#include "state/layers/layer_graph.h"
#include "state/tree_level.h"

namespace igraphsbm {

class LayerLinks {
 public:
  struct Link {
    Group group;
    int side;
    Count edges;
  };
  // Edges in one layer. Those with both ends in what moves have kNoGroup.
  struct Loose {
    Group layer;
    Link link;
  };

  // As Links.
  struct InLayer {
    Group layer;
    Count inner;
    Span<Link> links;

    Count to(Group group, int side) const {
      for (const Link& link : links) {
        if (link.group == group && link.side == side) return link.edges;
      }
      return 0;
    }
  };

  // Calls visit(InLayer) for each layer in which what moves has an edge.
  template <class Visit>
  void for_each(const Visit& visit) const {
    std::size_t first = 0;
    for (const Run& run : runs_) {
      visit(InLayer{run.layer, run.inner, {links_.data() + first, run.end - first}});
      first = run.end;
    }
  }

  // Each of the three fills it anew, with groups below `bound`. Here label_of(node) is kNoGroup for
  // `nodes` themselves.
  template <class LabelOf>
  void gather(const LayerGraph& layers, Span<Vertex> nodes, Group bound, const LabelOf& label_of) {
    copies_.clear();
    for (const Vertex v : nodes) {
      for (Vertex copy = layers.first_copy(v); copy < layers.first_copy(v + 1); ++copy)
        copies_.push_back({layers.layer_of(copy), copy});
    }
    if (nodes.size() > 1) std::sort(copies_.begin(), copies_.end());
    const Graph& graph = layers.graph();
    fill(copies_, bound, [&](const Copy& copy) {
      inner_ends_ += 2 * graph.loops(copy.number);
      for (int side = 0; side < graph.sides(); ++side) {
        for (const Arc& arc : graph.arcs(copy.number, side))
          add({label_of(layers.node_of(arc.to)), side, arc.weight}, 1);
      }
    });
  }

  // list(take) calls take(Loose) for the edges, in any order.
  template <class List>
  void collect(Group bound, const List& list) {
    loose_.clear();
    list([&](const Loose& edges) { loose_.push_back(edges); });
    std::sort(loose_.begin(), loose_.end(), [](const Loose& a, const Loose& b) {
      return std::tie(a.layer, a.link.group) < std::tie(b.layer, b.link.group);
    });
    fill(loose_, bound, [&](const Loose& edges) { add(edges.link, 2); });
  }

  // The links of the level below, whose groups are `children`.
  void lift(const LayerLinks& below, const TreeLevel& children, Group bound) {
    clear(bound);
    below.for_each([&](const InLayer& in) {
      inner_ends_ = 2 * in.inner;
      for (const auto& [t, side, edges] : in.links) tallies_[side].add(children.parent(t), edges);
      close(in.layer);
    });
  }

 private:
  struct Run {
    Group layer;
    std::uint32_t end;
    Count inner;
  };
  struct Copy {
    Group layer;
    Vertex number;

    bool operator<(const Copy& b) const {
      return std::tie(layer, number) < std::tie(b.layer, b.number);
    }
  };

  void clear(Group bound) {
    runs_.clear();
    links_.clear();
    for (Tally& tally : tallies_) tally.reset(bound);
  }

  // `ends`: how many of an inner edge's two ends the link stands for.
  void add(const Link& link, int ends) {
    if (link.group == kNoGroup) {
      inner_ends_ += ends * link.edges;
    } else {
      tallies_[link.side].add(link.group, link.edges);
    }
  }

  // What has been added is all of that layer.
  void close(Group layer) {
    for (const int side : {kOut, kIn}) {
      Tally& tally = tallies_[side];
      for (const Group t : tally.labels()) links_.push_back({t, side, tally[t]});
      tally.reset(0);
    }
    runs_.push_back(
        {layer, static_cast<std::uint32_t>(links_.size()), std::exchange(inner_ends_, 0) / 2});
  }

  // `items` are sorted by layer.
  template <class Item, class Add>
  void fill(const std::vector<Item>& items, Group bound, const Add& add_item) {
    clear(bound);
    for (std::size_t i = 0; i < items.size(); ++i) {
      add_item(items[i]);
      if (i + 1 == items.size() || items[i + 1].layer != items[i].layer) close(items[i].layer);
    }
  }

  std::vector<Run> runs_;
  std::vector<Link> links_;
  // Of the layer that is being filled.
  std::array<Tally, 2> tallies_;
  Count inner_ends_ = 0;
  std::vector<Copy> copies_;
  std::vector<Loose> loose_;
};

}  // namespace igraphsbm
