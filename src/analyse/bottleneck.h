// Merges groups two by two, losing little of what one end of an edge tells of the other: an
// agglomerative information bottleneck (Slonim and Tishby 1999).
//
// While some merge can raise the utility, the next is that which loses the least I for the H that
// it frees, of those that lose less utility than is to be gained. That leaves small groups with few
// ties to the rest for last. So from there on the next is that which loses the least I, and a few
// groups are a few large ones.
//
// It costs a few dozen passes over the table's cells.
#pragma once

#include <utility>
#include <vector>

#include "analyse/end_table.h"
#include "runtime/control.h"

namespace igraphsbm {

class Bottleneck {
 public:
  struct Stage {
    Group groups;
    Information information;
  };

  explicit Bottleneck(EndTable table);

  // Goes on until each class is one group. `classes` has a label for each of the first groups, and
  // may not part two that have been merged.
  void merge_within(const Labels& classes, Control& control);
  // The same, but only for merges that lose less than `limit` of I for the H that they free.
  void merge_blurred(const Labels& classes, double limit, Control& control);

  // In their order. Each names one of the first groups from either part.
  const std::vector<std::pair<Group, Group>>& merges() const { return merges_; }
  // Where each of the first groups is once there are `groups`, in compact labels.
  Labels merged_to(Group groups) const;

  const Stage& first_stage() const { return first_; }
  const Stage& last_stage() const { return last_; }
  // The earliest of the greatest utility.
  const Stage& best_stage() const { return best_; }

 private:
  struct Offer;

  std::vector<Offer> offers_within(const Labels& classes, Control& control) const;
  // One round of merges. Returns whether any had a price below `limit`.
  bool take_cheapest(std::vector<Offer> offers, double limit);

  EndTable table_;
  // For each group of the table, one of the first groups in it.
  Labels founders_;
  std::vector<std::pair<Group, Group>> merges_;
  Stage first_;
  Stage best_;
  Stage last_;
};

}  // namespace igraphsbm
