// The vertices under PP.
#pragma once

#include "mcmc/vertex_space.h"
#include "state/assortative/communities.h"

namespace igraphsbm {

// What the chains of PP share.
struct CommunityTarget {
  // `values` is null, or must outlive it.
  CommunityTarget(const Network& network, const ValueProblem* values);
  // `problem` points into `graph`.
  CommunityTarget(const CommunityTarget&) = delete;
  CommunityTarget& operator=(const CommunityTarget&) = delete;
  ~CommunityTarget() = default;

  Graph graph;
  CommunityProblem problem;
  double length_of_one_group;
};

// Every price comes from Communities. A flat Hierarchy follows the moves only because the proposals
// take their guide from its block table.
class CommunitySpace final : public VertexSpace {
 public:
  // `target` and `types` must outlive the space. `types` is empty, or has one for each vertex.
  CommunitySpace(const CommunityTarget& target, const Labels& types, const Labels& membership,
                 double beta);

  const Hierarchy& hierarchy() const override { return blocks_; }
  bool admits(Group target, Item item) const override {
    return types_.empty() || groups().size(target) == 0 ||
           types_[records_[target].member] == types_[item];
  }
  bool is_within_limit() const override { return !has_limit() || communities_.sparse_count() == 0; }

  void gather(Items items) override;
  const Links& links() const override { return edges_.links(); }
  bool leaves_limit(Group target) const override {
    return has_limit() && is_within_limit() &&
           communities_.thinning(move_, community_of(target)).count > 0;
  }
  double price_rest(Group target) override {
    return beta() * communities_.price(move_, community_of(target));
  }

  double length() const override { return target_.length_of_one_group + communities_.length(); }
  Labelling labelling() const override { return {communities_.labels(), {}, {}}; }

 private:
  // Of a group that is not empty.
  struct Record {
    // The two states choose their vacant labels apart, so each has its own numbers.
    Group community = kNoGroup;
    // The last to have joined, which stands for the group's type.
    Vertex member = 0;
  };

  bool has_limit() const { return target_.problem.has_limit(); }
  Group community_of(Group r) const {
    return groups().size(r) == 0 ? communities_.vacant() : records_[r].community;
  }
  void relabel(Group target) override;

  const CommunityTarget& target_;
  const Labels& types_;
  Communities communities_;
  Hierarchy blocks_;
  std::vector<Record> records_;
  // What was last gathered, as each state sees it.
  Vertex vertex_ = 0;
  CommunityMove move_;
  HierarchyMove edges_;
};

}  // namespace igraphsbm
