// A Markov chain over the graphs that a fit finds as likely as its own.
#pragma once

#include <vector>

#include "model/labelling.h"
#include "runtime/control.h"
#include "runtime/random.h"
#include "util/hash_counts.h"

namespace igraphsbm {

// A simple graph stays simple, within each layer, and a multigraph allows every move.
class Rewiring {
 public:
  // Counted edges are listed one by one. Where that would make too many, a random share of them
  // stands for all: those are a draw from the same model, with lower rates.
  Rewiring(const Network& network, const Labelling& groups, Random& random);

  // The two ends of each edge in turn.
  const Labels& ends() const { return ends_; }
  bool is_simple() const { return is_simple_; }

  // Each tries one move for every edge, and returns the share that were made.

  // Swaps two ends of one group, side and layer, which keeps every degree and block count.
  double swap_ends(Random& random, Control& control);
  // Hands an end to any vertex of its group, which keeps the block counts alone.
  double move_ends(Random& random, Control& control);

 private:
  template <class Try>
  double sweep(Random& random, Control& control, const Try& try_move);
  // Of the edge of that half-edge, if it ended at `vertex`.
  Hash tie(std::size_t half_edge, Vertex vertex) const;
  bool can_move(std::size_t half_edge, Vertex vertex) const;
  void move(std::size_t half_edge, Vertex vertex);

  bool directed_;
  Labels ends_;
  // By half-edge, and by edge if there are layers.
  Labels groups_;
  Labels layers_;
  // The half-edges that may swap with one another, and the vertices of each group.
  Buckets pools_;
  Buckets members_;
  bool is_simple_ = true;
  HashCounts ties_;
};

}  // namespace igraphsbm
