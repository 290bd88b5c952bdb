// Moves of whole groups, after Peixoto (2020), arXiv:2003.07070.
//
// A split is proposed by one Gibbs sweep between two groups, whose probability is known. That sweep
// starts from a launch state, which depends only on the union of the two. The launch is therefore
// an auxiliary variable, and a merge can price the split that would undo it from a fresh one.
#pragma once

#include <vector>

#include "mcmc/walk.h"

namespace igraphsbm {

class MergeSplit {
 public:
  explicit MergeSplit(Walk& walk) : walk_(walk), space_(walk.space()), urn_(space_.urn()) {}

  // A chain must try these two equally often.
  Outcome merge();
  Outcome split();
  // Divides the items of two groups between them anew.
  Outcome resplit();

 private:
  // The items of one owner, as a range of items_.
  struct Run {
    std::size_t first;
    std::size_t size;
  };

  bool choose_siblings();
  bool load();
  Labels labels() const;
  bool separates_owners(const Labels& labels) const;

  void begin_turn(const std::vector<Run>& runs, std::size_t turn);
  void move(Items items, Group target, double price);
  void assign(const Labels& wanted);
  void launch();
  double gibbs_sweep(const std::vector<Run>& runs, const Labels* wanted = nullptr);
  const std::vector<Run>& last_runs() const { return by_item_ ? singles_ : owners_; }
  Outcome conclude(bool accepted, const Labels& before);
  // The states on the way to a proposal may lie anywhere.
  bool has_left_limit() const { return was_within_limit_ && !space_.is_within_limit(); }
  Outcome withdraw(const Labels& before);

  Walk& walk_;
  Space& space_;
  const Urn& urn_;
  Group kept_ = kNoGroup;
  Group other_ = kNoGroup;
  // Of both groups, in rising order. Every Labels here runs parallel to it.
  std::vector<Item> items_;
  std::vector<Run> owners_;
  std::vector<Run> singles_;
  // Whether the proposal may part the half-edges of one vertex.
  bool by_item_ = false;
  bool was_within_limit_ = true;
  // Since load().
  double energy_ = 0;
  std::vector<Item> moving_;
  std::vector<Item> coming_;
};

}  // namespace igraphsbm
