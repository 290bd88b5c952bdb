// Moves of one vertex's half-edges. Its half-edges in one group are a membership, and those of a
// membership that face one group, on one side and with like values, are a pair bundle. The
// likelihood rewards keeping a pair bundle together, so pair bundles are what memberships are cut
// into.
#pragma once

#include <cstdint>
#include <vector>

#include "search/overlap/visit.h"
#include "search/overlap/workspace.h"

namespace igraphsbm::overlap {

class BundleMover {
 public:
  explicit BundleMover(OverlapWorkspace& work) : work_(work) {}

  // Offers moves to each membership of `v`: as a whole, in the part that suits a target best, and
  // pair bundle by pair bundle.
  void study(Vertex v, Visit& visit);
  // If it is still worth making.
  void make(const Offer& offer, Span<HalfEdge> half_edges);

 private:
  struct PairBundle {
    Group faced;
    int side;
    Count weight;
    // Its place in order_.
    std::uint32_t first;
    std::uint32_t last;
    // The logarithm of the rate at which the source expects such an edge.
    double log_rate;
  };

  struct Preference {
    double gain;
    std::uint32_t pair_bundle;
  };

  struct Keyed {
    std::uint64_t key;
    int kind;
    HalfEdge half_edge;
  };

  void study_isolated();
  void sort_half_edges();
  void list_pair_bundles(std::size_t first, std::size_t last);
  void list_targets(Span<HalfEdge> membership);
  void add_target(Group target);
  double log_rate(Group group, const PairBundle& pair_bundle, Count left_out) const;
  bool offer_part(Group target);
  void offer_pair_bundles();
  double estimate(const Ends& moved, double gain, Group target) const;
  double largest_saving() const;
  double price_below(Group target, double ceiling);
  bool offer_best(Span<HalfEdge> half_edges, Span<Group> targets, double ceiling);
  // No half-edges stand for an isolated vertex.
  void gather(Span<HalfEdge> half_edges);
  bool is_open(Group target) const;
  bool closes_source() const { return bundle_.leaves() && work_.mixtures().size(source_) == 1; }
  bool must_stay() const;
  double rebate_lost(Group target) const;
  double draw_ceiling() const { return work_.draw_ceiling(visit_->temperature, visit_->random); }

  OverlapWorkspace& work_;
  Visit* visit_ = nullptr;
  Vertex vertex_ = 0;
  Group source_ = kNoGroup;
  HalfEdgeMove bundle_;
  std::vector<Keyed> keyed_;
  std::vector<HalfEdge> order_;
  std::vector<PairBundle> pair_bundles_;
  std::vector<Preference> preferences_;
  std::vector<HalfEdge> part_;
  Labels targets_;
};

}  // namespace igraphsbm::overlap
