// What the degrees in each layer cost, group by group. The vertices of degree 0 are never counted:
// they are the rest of the group, and enter through its size.
#pragma once

#include <vector>

#include "state/layers/layer_graph.h"
#include "util/count_table.h"
#include "util/frequencies.h"
#include "util/tally.h"

namespace igraphsbm {

// A channel is one side of one layer, and a bin one positive degree in one channel.
class LayerBins {
 public:
  struct Bin {
    Group channel;
    Count degree;
  };

  explicit LayerBins(const LayerGraph& layers);

  Group channel_count() const { return channel_count_; }
  Group bin_count() const { return static_cast<Group>(bins_.size()); }
  const Bin& operator[](Group bin) const { return bins_[bin]; }
  Span<Group> of(Vertex v) const {
    return {listed_.data() + firsts_[v], firsts_[v + 1] - firsts_[v]};
  }
  // The sum of ln degree! over all vertices and channels.
  double log_orderings() const { return log_orderings_; }

 private:
  Group channel_count_;
  std::vector<Bin> bins_;
  std::vector<std::size_t> firsts_{0};
  Labels listed_;
  double log_orderings_ = 0;
};

// The degrees of some vertices.
struct DegreeSet {
  void reset(const LayerBins& bins) {
    by_bin.reset(bins.bin_count());
    ends.reset(bins.channel_count());
    active.reset(bins.channel_count());
  }
  void add(const LayerBins& bins, Group bin, Count vertices) {
    by_bin.add(bin, vertices);
    ends.add(bins[bin].channel, vertices * bins[bin].degree);
    active.add(bins[bin].channel, vertices);
  }
  void gather(const LayerBins& bins, Span<Vertex> vertices) {
    reset(bins);
    for (const Vertex v : vertices) {
      for (const Group bin : bins.of(v)) add(bins, bin, 1);
    }
  }

  Tally by_bin;
  // By channel: the ends, and the vertices that have any.
  Tally ends;
  Tally active;
};

class LayerDegrees {
 public:
  // With empty groups. `bins` must outlive it.
  LayerDegrees(const LayerBins& bins, Group label_bound) : bins_(&bins) { grow(label_bound); }

  // Puts the vertices in an empty group, and returns its cost.
  double fill(Group r, Span<Vertex> vertices, DegreeSet& scratch);
  void gather(DegreeSet& set, Group r) const;

  // The change in cost if group r, which has `size` vertices, gains the `change` vertices of the
  // set. If that is negative it loses them.
  double price(Group r, Count size, const DegreeSet& set, Count change) const;
  void move(const DegreeSet& set, Group source, Group target) {
    add(source, set, -1);
    add(target, set, 1);
  }
  // Makes room for labels below `label_bound`.
  void grow(Group label_bound);

 private:
  // Over a group's channels.
  struct Totals {
    Frequencies ends;
    Frequencies active;
  };

  double price_resize(Group r, Count before, Count after) const;
  void add(Group r, const DegreeSet& set, Count sign);

  const LayerBins* bins_;
  // By group, as in DegreeSet.
  CountTable by_bin_;
  CountTable ends_;
  CountTable active_;
  std::vector<Totals> totals_;
};

}  // namespace igraphsbm
