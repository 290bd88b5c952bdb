// A Markov chain over the graphs that a fit finds as likely as its own.
#pragma once

#include <vector>

#include "model/labelling.h"
#include "runtime/control.h"
#include "runtime/random.h"
#include "util/hash_counts.h"

namespace igraphsbm {

// No graph of the chain has more loops and repeated pairs than the first, nor loops if that has
// none. So a simple graph stays simple, and a stray repeat does not make it a multigraph.
class Rewiring {
 public:
  // Counted edges are listed one by one. Where that would make too many, a random share of them
  // stands for all: those are a draw from the same model, with lower rates.
  // In a simple graph the `unobserved` pairs get no edge.
  Rewiring(const Network& network, const Labelling& groups, Random& random,
           Span<Edge> unobserved = {});

  // The two ends of each edge in turn.
  const Labels& ends() const { return ends_; }
  bool is_simple() const { return own_surplus_ == 0; }

  // Each tries one move for every two edges, and returns the moves made for each edge.

  // Swaps two ends of one group, side and layer, which keeps every degree and block count.
  double swap_ends(Random& random, Control& control);
  // Hands an end to any vertex of its group, which keeps the block counts alone.
  double move_ends(Random& random, Control& control);

 private:
  template <class Draw, class Fetch, class Try>
  double sweep(Random& random, Control& control, const Draw& draw, const Fetch& fetch,
               const Try& try_move);
  Hash tie(Vertex from, Vertex to) const;
  // Of the edge of that half-edge, if it ended at `vertex`.
  Hash tie_if(std::size_t half_edge, Vertex vertex) const;
  void prefetch_move(std::size_t half_edge, Vertex vertex) const;
  bool can_move(std::size_t half_edge, Vertex vertex) const;
  void move(std::size_t half_edge, Vertex vertex);
  void count_edge(std::size_t half_edge, Count change);

  bool directed_;
  Labels ends_;
  // By half-edge.
  Labels groups_;
  // The half-edges that may swap with one another, and the vertices of each group.
  Buckets pools_;
  Buckets members_;
  // The edges of each pair, in any layer.
  HashCounts ties_;
  bool has_loops_ = false;
  // The edges that are loops or repeats, now and at first.
  Count surplus_ = 0;
  Count own_surplus_ = 0;
};

}  // namespace igraphsbm
