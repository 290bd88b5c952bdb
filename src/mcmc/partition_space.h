// The vertices under NDC, DC or DCL.
#pragma once

#include "mcmc/vertex_space.h"
#include "state/plain/partition.h"

namespace igraphsbm {

class PartitionSpace final : public VertexSpace {
 public:
  // `problem` must outlive the space.
  PartitionSpace(const PlainProblem& problem, const Labelling& labelling, double beta)
      : VertexSpace(problem.graph(), labelling.membership, beta),
        partition_(problem, labelling.membership, labelling.parents) {}

  const Hierarchy& hierarchy() const override { return partition_.hierarchy(); }
  bool admits(Group target, Item item) const override { return partition_.admits(target, item); }

  void prefetch_after(Items items, std::size_t turn) const override {
    VertexSpace::prefetch_after(items, turn);
    if (turn + kLead < items.size()) partition_.prefetch_node(items[turn + kLead]);
  }

  void gather(Items items) override { partition_.gather_node(move_, items[0]); }
  const Links& links() const override { return move_.links(); }
  double price_first(Group target) override {
    return beta() * partition_.price_first(move_, target);
  }
  double price_rest(Group target) override {
    return beta() * partition_.price_above(move_, target);
  }

  double length() const override { return partition_.length(); }
  Labelling labelling() const override { return {partition_.labels(), {}, hierarchy().parents()}; }
  double price_child(HierarchyMove& move, std::size_t level, Group target) override {
    return partition_.price_child(move, level, target, layer_move_);
  }
  void move_child(HierarchyMove& move, std::size_t level, Group target) override {
    partition_.move_child(move, level, target, layer_move_);
  }

 private:
  void relabel(Group target) override { partition_.move(move_, target); }

  Partition partition_;
  NodeMove move_;
  HierarchyMove layer_move_;
};

}  // namespace igraphsbm
