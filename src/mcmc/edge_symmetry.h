// Why several labellings of the half-edges are one state, and by how much to make up for it.
//
// A chain moves half-edges between nameless groups. A state stands for G / (S A) such labellings:
// G counts the ways to swap edges that are alike and to turn loops round, S those that change no
// label, and A the renamings of groups that some swap undoes. So that states have the density
// exp(-beta Sigma), labellings get S A times that.
#pragma once

#include <cstdint>
#include <vector>

#include "model/labelling.h"
#include "runtime/control.h"
#include "state/overlap/problem.h"
#include "util/hash_counts.h"

namespace igraphsbm {

// Half-edges are of one kind if a swap can exchange them: they are the same end of parallel edges
// of equal weight and values, or the two ends of an undirected loop.
class EndKinds {
 public:
  explicit EndKinds(const Network& network);

  // The first half-edge of its kind.
  HalfEdge operator[](HalfEdge h) const { return kinds_[h]; }
  bool is_swappable(HalfEdge h) const { return swappable_[h / 2]; }
  bool any_swappable() const { return any_swappable_; }

 private:
  std::vector<HalfEdge> kinds_;
  std::vector<bool> swappable_;
  bool any_swappable_ = false;
};

// Follows S as the labels change.
class IdleSwaps {
 public:
  // `kinds` must outlive it.
  IdleSwaps(const EndKinds& kinds, Labels labels);

  // Returns the change in ln S. Only swappable half-edges are followed.
  double relabel(HalfEdge h, Group target) {
    if (!kinds_.is_swappable(h)) return 0;
    const double lost = count(h, -1);
    labels_[h] = target;
    return count(h, 1) - lost;
  }

 private:
  double count(HalfEdge h, Count change);

  const EndKinds& kinds_;
  Labels labels_;
  HashCounts alike_;
};

// ln A, of a canonical() labelling. A renaming must keep the hierarchy too. It is 0 unless two
// groups have the same kinds of half-edges and nothing else, which takes linear time to rule out.
double log_idle_renamings(const Network& network, const EndKinds& kinds, const Labelling& labelling,
                          Control& control);

}  // namespace igraphsbm
