// The sums of the values in each class of edges, with their cost. Its owner says what a class is.
#pragma once

#include <vector>

#include "runtime/random.h"
#include "state/values/value_links.h"
#include "util/hash_table.h"

namespace igraphsbm {

// A move as the values see it. Each thread needs its own, and it must be filled anew after any
// move.
struct ValueMove {
  void begin(Group from) {
    source = from;
    links.clear();
    departure.clear();
  }

  Group source = kNoGroup;
  ValueLinks links;
  // By column: the change in the cost of its bins as the edges leave, once that is known, and then
  // with their arrival.
  std::vector<double> departure;
  std::vector<double> change;
};

class ValueTable {
 public:
  // One bin of one class.
  struct Cell {
    ValueSums sums;
    double cost = 0;

    bool empty() const { return sums.edges == 0; }
  };

  // `problem` must outlive the table.
  explicit ValueTable(const ValueProblem& problem)
      : problem_(&problem), costs_(problem.column_count()) {}

  const ValueProblem& problem() const { return *problem_; }

  // A class is named by any two numbers.
  static Hash key(Group a, Group b, Bin bin) {
    const Hash pair = (static_cast<Hash>(a) << 32U) + static_cast<std::uint32_t>(b);
    return scramble(pair + static_cast<Hash>(bin) * 0x9e3779b97f4a7c15ULL);
  }
  const Cell& operator[](Hash key) const { return cells_[key]; }

  // `change` may not be zero.
  void add(Hash key, Bin bin, const ValueSums& change) {
    cells_.update(key, [&](Cell& cell) {
      const double before = cell.cost;
      cell.sums += change;
      cell.cost = problem_->cost(bin, cell.sums);
      costs_[problem_->column_of(bin)] += cell.cost - before;
    });
  }
  void clear() {
    cells_.clear();
    costs_.assign(costs_.size(), 0);
  }

  // Whether the bin's column is now shorter by pair than pooled.
  bool is_by_pair(Bin bin) const {
    const std::size_t c = problem_->column_of(bin);
    return problem_->length(c, costs_[c]) < 0;
  }

  double length() const { return problem_->length(costs_); }
  // The change in length, given that in the cost of each column's bins.
  double price(const std::vector<double>& change) const {
    double price = 0;
    for (std::size_t c = 0; c < costs_.size(); ++c) {
      price += problem_->length(c, costs_[c] + change[c]) - problem_->length(c, costs_[c]);
    }
    return price;
  }

 private:
  const ValueProblem* problem_;
  HashTable<Cell, 66> cells_;
  // By column.
  std::vector<double> costs_;
};

}  // namespace igraphsbm
