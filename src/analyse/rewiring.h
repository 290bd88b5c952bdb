// A Markov chain over the graphs that a fit finds as likely as its own.
#pragma once

#include <vector>

#include "model/labelling.h"
#include "runtime/control.h"
#include "runtime/random.h"
#include "util/hash_counts.h"

namespace igraphsbm {

// The moves make only what the graph has already: loops, a pair that is tied in several layers, or
// a pair that is tied twice in one.
class Rewiring {
 public:
  // Counted edges are listed one by one. Where that would make too many, a random share of them
  // stands for all: those are a draw from the same model, with lower rates.
  Rewiring(const Network& network, const Labelling& groups, Random& random);

  // The two ends of each edge in turn.
  const Labels& ends() const { return ends_; }
  // Within each layer.
  bool is_simple() const { return is_simple_; }

  // Each tries one move for every two edges, and returns the moves made for each edge.

  // Swaps two ends of one group, side and layer, which keeps every degree and block count.
  double swap_ends(Random& random, Control& control);
  // Hands an end to any vertex of its group, which keeps the block counts alone.
  double move_ends(Random& random, Control& control);

 private:
  template <class Draw, class Fetch, class Try>
  double sweep(Random& random, Control& control, const Draw& draw, const Fetch& fetch,
               const Try& try_move);
  // Whether no tie is there twice.
  bool list_ties();
  // Of the edge of that half-edge, if it ended at `vertex`.
  Hash tie(std::size_t half_edge, Vertex vertex) const;
  void prefetch_move(std::size_t half_edge, Vertex vertex) const;
  bool can_move(std::size_t half_edge, Vertex vertex) const;
  void move(std::size_t half_edge, Vertex vertex);

  bool directed_;
  Labels ends_;
  // By half-edge.
  Labels groups_;
  // By edge, if some pair is tied in several.
  Labels layers_;
  // The half-edges that may swap with one another, and the vertices of each group.
  Buckets pools_;
  Buckets members_;
  bool has_loops_ = false;
  bool is_simple_ = false;
  HashCounts ties_;
};

}  // namespace igraphsbm
