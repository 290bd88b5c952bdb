// The edge ends of each group, by the group that they face, and what these counts tell.
#pragma once

#include <array>
#include <vector>

#include "analyse/outline.h"
#include "util/tally.h"

namespace igraphsbm {

// Of the group at a random end of a random edge. docs/reading.md has the formulas.
struct Information {
  // H, in nats.
  double entropy = 0;
  // I, the part of H that the group at the other end and the edge's kind give away.
  double told = 0;
  // U, the category utility: how much more often the other end is guessed with the group known.
  double utility = 0;

  // The share of H that stays untold: 0 for unconnected groups, and 1 for groups drawn by lot.
  double blur() const { return entropy > 0 ? 1 - told / entropy : 1; }
};

class EndTable {
 public:
  // A channel is a kind of end and its side.
  struct Cell {
    Group faced;
    std::int32_t channel;
    Count ends;
  };

  // `groups` is a state of the outline's network. An edge label can be chosen to match the far end,
  // which tells nothing. So a vertex in several groups deals its labels out among its edges by lot.
  EndTable(const Outline& outline, const Labelling& groups);

  // With each group r made part of group coarser[r].
  EndTable merged(const Labels& coarser) const;

  Group group_count() const { return static_cast<Group>(rows_.size()); }
  Count ends(Group r) const { return rows_[r].ends.total(); }
  std::size_t cell_count(Group r) const { return rows_[r].cells.size(); }
  // A few of the group's cells with the most ends, the fullest first.
  Span<Cell> fullest_cells(Group r, std::size_t most) const;
  static constexpr std::size_t kRankedCells = 16;

  Information information() const;
  // An I that groups which tell nothing hardly reach: two nats in all for each pair of groups and
  // kind that has edges, which is four times their mean, and odds of a hundred.
  double told_by_chance() const;

  // What merging one group with others would take away, at a cost of the others' cells.
  class Losses {
   public:
    explicit Losses(const EndTable& table) : table_(table) {}
    void focus_on(Group r);
    Information with(Group s);

   private:
    const EndTable& table_;
    Group r_ = kNoGroup;
    Tally cells_;
    std::vector<Count> inner_;
  };

 private:
  struct Row {
    std::vector<Cell> cells;
    std::vector<Count> by_channel;
    Ends ends;
    // Of the cells' ends, by side.
    std::array<double, 2> squares{};
  };

  EndTable(std::int32_t channels, bool has_sides) : channels_(channels), has_sides_(has_sides) {}

  Group key(Group faced, std::int32_t channel) const { return faced * channels_ + channel; }
  int side_of(std::int32_t channel) const { return has_sides_ ? channel % 2 : kOut; }
  double ends_of_a_side() const { return static_cast<double>(total_) / side_count(has_sides_); }
  void add_row(const Tally& ends_by_key);

  std::int32_t channels_;
  bool has_sides_;
  std::vector<Row> rows_;
  Count total_ = 0;
};

}  // namespace igraphsbm
