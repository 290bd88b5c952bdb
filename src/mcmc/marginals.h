// Each vertex's share in each group, summed over samples whose labels mean nothing by themselves.
#pragma once

#include <vector>

#include "model/summary.h"

namespace igraphsbm {

class Marginals {
 public:
  // `sums` is what sums() gave, or empty. `types` is empty, or has one for each vertex.
  Marginals(Vertex vertices, const std::vector<MixtureShare>& sums, const Labels& types = {});

  // Matches the groups of `shares` one to one with those of the sums so far, largest overlap
  // first, and adds them. Returns the label that each has got. A label keeps to one type.
  Labels add(const std::vector<MixtureShare>& shares);

  // By vertex, and then from the largest down.
  std::vector<MixtureShare> sums() const;

 private:
  struct Entry {
    Group label;
    double sum;
  };

  struct Overlap {
    double size;
    Group group;
    Group label;
  };

  std::vector<Overlap> overlaps(const std::vector<MixtureShare>& shares, Group groups) const;
  Labels match(const std::vector<MixtureShare>& shares) const;
  void give_spare_labels(Labels& labels, const Labels& group_types,
                         const std::vector<bool>& taken) const;
  void credit(Vertex v, Group label, double share);

  std::vector<std::vector<Entry>> rows_;
  // Of each vertex, with no gaps, and of each label.
  Labels types_;
  Group type_count_;
  Labels label_types_;
};

}  // namespace igraphsbm
