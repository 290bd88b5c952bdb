// A level above the bottom, whose items are the groups of the level below it.
#pragma once

#include <vector>

#include "mcmc/space.h"

namespace igraphsbm {

class UpperSpace final : public Space {
 public:
  UpperSpace(BottomSpace& bottom, std::size_t level, double beta)
      : Space(level, beta), bottom_(bottom) {}

  // Catches up with the moves of the other levels, and lists the items.
  void load(std::vector<Item>& items);

  const Hierarchy& hierarchy() const override { return bottom_.hierarchy(); }
  Group draw_facing(Item item, Random& random) const override;

  void gather(Items items) override { hierarchy().gather_child(move_, level(), items[0]); }
  const Links& links() const override { return move_.links(level()); }
  double price_rest(Group target) override {
    return beta() * bottom_.price_child(move_, level(), target);
  }

 private:
  const Level& children() const { return hierarchy().level(level() - 1); }
  void relabel(Group target) override { bottom_.move_child(move_, level(), target); }

  BottomSpace& bottom_;
  HierarchyMove move_;
};

}  // namespace igraphsbm
