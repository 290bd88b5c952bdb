// Operations on lists of labels.
#pragma once

#include "util/types.h"

namespace igraphsbm {

// One more than the largest label.
Group label_count(const Labels& labels);
// 0, 1, ..., count - 1.
Labels identity_labels(Group count);
// map[label] for each label.
Labels compose(Labels labels, const Labels& map);
// Of a permutation.
Labels inverse(const Labels& permutation);
// Renumbered from 0, by first appearance.
Labels compacted(Labels labels);
// The same, for labels of any size.
Labels renumbered(Labels labels);
// Compact labels that agree where both `a` and `b` do. `b` may be empty.
Labels intersection(const Labels& a, const Labels& b);
// For each of the compact `fine` labels, the coarse one that most of its members have.
Labels majority_parents(const Labels& fine, const Labels& coarse);

// Gives labels new numbers, from 0, in the order in which it meets them.
class Renumbering {
 public:
  explicit Renumbering(Group bound) : new_labels_(bound, kNoGroup) {}

  void apply(Labels& labels) {
    for (Group& label : labels) {
      if (new_labels_[label] == kNoGroup) {
        new_labels_[label] = count();
        old_labels_.push_back(label);
      }
      label = new_labels_[label];
    }
  }

  Group count() const { return static_cast<Group>(old_labels_.size()); }
  const Labels& old_labels() const { return old_labels_; }

 private:
  Labels new_labels_;
  Labels old_labels_;
};

}  // namespace igraphsbm
