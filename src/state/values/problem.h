// The edge values that a state follows. Any number of states can share it.
//
// A state's length leaves out what the columns would cost if they were pooled. So the values add
// only what the groups change, and states that follow different columns can be compared.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

#include "graph/network.h"
#include "model/kernels.h"
#include "model/model.h"

namespace igraphsbm {

// Each class of edges keeps its sums in bins: one for a column of numbers and, for categories, one
// for all the edges and one for each category. Directions have one for all the arcs
// and one for the arcs that lead each way, and two more that stand for these between groups.
using Bin = std::int32_t;

// An edge as one of its ends sees it.
struct EdgeEnd {
  Vertex to;
  // That end, numbered as in Network.
  std::uint32_t half_edge;
};

class ValueProblem {
 public:
  // The model itself: every column takes the shorter of its two codes. `network` must outlive it.
  explicit ValueProblem(const Network& network);
  // One basin of the search: `columns` are coded by pair whatever that costs, and the rest pooled.
  ValueProblem(const Network& network, const std::vector<std::size_t>& columns);

  const Network& network() const { return *network_; }
  // Those that are followed, which leaves out any with one value.
  std::size_t column_count() const { return columns_.size(); }
  const Column& column(std::size_t c) const { return *columns_[c].column; }
  std::vector<const Column*> columns() const;

  // A loop is listed twice.
  Span<EdgeEnd> ends(Vertex v) const {
    return {ends_.data() + starts_[v], starts_[v + 1] - starts_[v]};
  }

  // Calls visit(bin, sums) for what the edge adds to its class.
  template <class Visit>
  void for_each_bin(std::size_t edge, const Visit& visit) const {
    for (const Followed& column : columns_) {
      if (column.scores != nullptr) {
        const Score& score = column.scores[edge];
        visit(column.first_bin, ValueSums{1, {on_grid(score.z), on_grid(score.square)}});
        continue;
      }
      if (column.first_bin == first_direction_bin_) {
        if (column.column->ids()[edge] == 0) continue;
        visit(column.first_bin, ValueSums{1, {}});
        visit(column.first_bin + 1, ValueSums{1, {}});
        continue;
      }
      const ValueSums sums{is_weighted_ ? network_->edges()[edge].weight : 1, {}};
      visit(column.first_bin, sums);
      visit(column.first_bin + 1 + column.column->ids()[edge], sums);
    }
  }

  // Whether the bin tells the two ends of an edge apart.
  bool is_directed(Bin bin) const { return is_directed_ || bin == first_direction_bin_ + 1; }
  // What stands for the bin in the block pair of two groups.
  Bin in_pair(Bin bin, Group r, Group s) const {
    return bin >= first_direction_bin_ && r != s ? bin + 2 : bin;
  }
  bool is_of_directions(Bin bin) const { return bin >= first_direction_bin_; }

  std::size_t column_of(Bin bin) const { return column_of_[bin]; }
  double cost(Bin bin, const ValueSums& sums) const {
    const Followed& column = columns_[column_of_[bin]];
    if (column.scores != nullptr) return kernel_cost(column.kernel, sums, column.mean);
    if (is_of_directions(bin)) return direction_cost(bin - column.first_bin, sums.edges);
    return bin == column.first_bin ? categories_cost(sums.edges, column.column->distinct_count())
                                   : -log_factorial(sums.edges);
  }

  // What column c adds to a state's length, if all its bins cost `by_pair`.
  double length(std::size_t c, double by_pair) const {
    const double excess = by_pair - columns_[c].pooled;
    return is_forced_ ? excess : std::min(excess, 0.0);
  }
  double length(const std::vector<double>& by_pair) const {
    double sum = 0;
    for (std::size_t c = 0; c < by_pair.size(); ++c) sum += length(c, by_pair[c]);
    return sum;
  }

 private:
  struct Followed {
    const Column* column;
    // Null for categories.
    const Score* scores;
    Kernel kernel;
    double mean;
    Bin first_bin;
    // The cost of its bins if all edges are one class.
    double pooled;
  };

  // Sums of such numbers are never rounded, so an undone move restores them exactly.
  double on_grid(double x) const { return (x + grid_offset_) - grid_offset_; }

  static double direction_cost(Bin kind, Count arcs) {
    if (kind < 2) return kind == 0 ? kLog2 * static_cast<double>(arcs) : 0;
    return kind == 2 ? log_factorial(arcs + 1) : -log_factorial(arcs);
  }

  void follow(const Column& column);
  void list_ends();

  const Network* network_;
  bool is_forced_ = true;
  bool is_weighted_;
  bool is_directed_;
  // The directions are followed last. Without them this lies beyond every bin.
  Bin first_direction_bin_ = std::numeric_limits<Bin>::max() - 1;
  double grid_offset_;
  std::vector<Followed> columns_;
  std::vector<std::uint32_t> column_of_;
  std::vector<std::uint32_t> starts_;
  std::vector<EdgeEnd> ends_;
};

// The columns that have more than one value.
std::vector<std::size_t> varying_columns(const Network& network);

// What the length of a state leaves out: the network's fixed length, and its columns if pooled. The
// layers of DCL are not values.
double pooled_length(const Network& network, Model model);

}  // namespace igraphsbm
