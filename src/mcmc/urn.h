// Items in groups, from which one is drawn in proportion to its weight, or moved, in constant time.
#pragma once

#include <cstdint>
#include <vector>

#include "runtime/random.h"
#include "util/prefetch.h"
#include "util/types.h"

namespace igraphsbm {

// What a chain moves: a vertex, a half-edge, or a group of the level below.
using Item = std::int32_t;

class Urn {
 public:
  // Empties the urn, and makes room for items below `item_bound`.
  void reset(std::size_t item_bound);
  void insert(Item item, Count weight, Group group);
  void move(Item item, Group target);

  Item item_count() const { return item_count_; }
  Count total_weight() const { return total_weight_; }
  Group label(Item item) const { return labels_[item]; }
  Count weight(Item item) const { return weights_[item]; }

  void prefetch(Item item) const {
    prefetch_line(&labels_[item]);
    prefetch_line(&weights_[item]);
    prefetch_line(&positions_[item]);
  }

  // Those that are not empty.
  const Labels& groups() const { return groups_; }
  Item group_size(Group r) const { return bags_[r].size; }
  Count group_weight(Group r) const { return bags_[r].weight; }
  void append_members(Group r, std::vector<Item>& items) const;

  // The group's weight must be positive.
  Item draw(Group r, Random& random) const {
    const std::vector<Bin>& bins = bags_[r].bins;
    std::size_t rank = bins.size() - 1;
    for (Count x = random.below(bags_[r].weight); x >= bins[rank].weight; --rank) {
      x -= bins[rank].weight;
    }
    while (true) {
      const Item item = random.pick(bins[rank].items);
      if (rank == 1 || random.below(heaviest(rank)) < weights_[item]) return item;
    }
  }

 private:
  // Items whose weights are within a factor of two, so that most draws by rejection succeed.
  struct Bin {
    std::vector<Item> items;
    Count weight = 0;
  };

  struct Bag {
    std::vector<Bin> bins;
    Count weight = 0;
    Item size = 0;
    std::int32_t position = 0;
  };

  // 0, 1, 2, 4, 8, ...
  static Count heaviest(std::size_t rank) { return (Count{1} << rank) / 2; }
  static std::size_t rank_of(Count weight);
  void add(Item item, Group group);
  void remove(Item item);

  Labels labels_;
  std::vector<Count> weights_;
  std::vector<std::int32_t> positions_;
  std::vector<Bag> bags_;
  Labels groups_;
  Item item_count_ = 0;
  Count total_weight_ = 0;
};

}  // namespace igraphsbm
