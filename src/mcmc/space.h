// One level of a chain's state, as the moves see it: items in groups, and the price of moving them.
#pragma once

#include <cstddef>

#include "mcmc/urn.h"
#include "model/labelling.h"
#include "runtime/random.h"
#include "state/hierarchy.h"

namespace igraphsbm {

// Items of one owner and one group that move together.
using Items = Span<Item>;

// The edge ends from which a proposal takes its guide: those that face a group, and `own` more that
// face whichever group the items are in.
struct Guides {
  const Links& facing;
  Count own;
};

// The chain's density on the items' labels is exp(-energy).
class Space {
 public:
  Space(std::size_t level, double beta) : level_(level), beta_(beta) {}
  Space(const Space&) = delete;
  Space& operator=(const Space&) = delete;
  virtual ~Space() = default;

  virtual const Hierarchy& hierarchy() const = 0;
  std::size_t level() const { return level_; }
  const Level& groups() const { return hierarchy().level(level_); }
  // An item weighs as much as it has edge ends.
  const Urn& urn() const { return urn_; }

  // The items of one owner have consecutive numbers.
  virtual Vertex owner(Item item) const { return item; }
  virtual bool has_half_edges() const { return false; }
  // Whether the types allow `item` in `target`.
  virtual bool admits(Group /*target*/, Item /*item*/) const { return true; }
  // Whether the state lies within the model's limit, if it has one. A chain that is within it stays
  // there, and one that starts outside is free until it enters.
  virtual bool is_within_limit() const { return true; }

  // The label that faces a random one of the item's ends, of which it must have some.
  virtual Group draw_facing(Item item, Random& random) const = 0;
  // The label that guides a proposal for `item`, or kNoGroup.
  virtual Group draw_guide(Item item, Random& random) {
    return urn_.weight(item) == 0 ? kNoGroup : draw_facing(item, random);
  }

  // For a loop over scattered items: starts to load what a later turn will read.
  virtual void prefetch_after(Items /*items*/, std::size_t /*turn*/) const {}

  // The members below are about the items that were last gathered, until they move.
  virtual void gather(Items items) = 0;
  virtual const Links& links() const = 0;
  // What the last draw_guide() drew from.
  virtual Guides guides() { return {links(), 2 * links().inner}; }
  // Whether the move leads from within the limit to outside it.
  virtual bool leaves_limit(Group /*target*/) const { return false; }
  // The change in energy. `target` may be groups().vacant().
  double price(Group target) { return price_first(target) + price_rest(target); }
  // Its two parts. The first is the quicker, and the way back has its exact opposite.
  virtual double price_first(Group /*target*/) { return 0; }
  virtual double price_rest(Group target) = 0;

  void move(Items items, Group target) {
    relabel(target);
    for (const Item item : items) urn_.move(item, target);
  }

 protected:
  double beta() const { return beta_; }
  Urn& mutable_urn() { return urn_; }

 private:
  virtual void relabel(Group target) = 0;

  std::size_t level_;
  double beta_;
  Urn urn_;
};

// The bottom level, which owns the state.
class BottomSpace : public Space {
 public:
  explicit BottomSpace(double beta) : Space(0, beta) {}

  // Less what the values would cost if they were pooled.
  virtual double length() const = 0;
  // With gaps, and with every level: pass it through canonical().
  virtual Labelling labelling() const = 0;
  // See Hierarchy::move_child(). A flat model is never asked.
  virtual double price_child(HierarchyMove& move, std::size_t level, Group target) {
    return hierarchy().price_child(move, level, target);
  }
  virtual void move_child(HierarchyMove& /*move*/, std::size_t /*level*/, Group /*target*/) {}
};

}  // namespace igraphsbm
