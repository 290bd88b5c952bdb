// A sparse matrix of rates, row by row.
#pragma once

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>
#include <vector>

#include "predict/predict.h"

namespace igraphsbm {

// Where the records of each key begin, and where the last end. They must be sorted by it.
template <class Record>
std::vector<std::size_t> starts_by(const std::vector<Record>& records, std::int32_t Record::*key,
                                   std::size_t keys) {
  std::vector<std::size_t> firsts(keys + 1);
  for (const Record& record : records) ++firsts[record.*key + 1];
  std::partial_sum(firsts.begin(), firsts.end(), firsts.begin());
  return firsts;
}

// Of records that are sorted by their keys, the one that has `wanted`, or null.
template <class Record>
const Record* find_by(Span<Record> records, std::int32_t Record::*key, std::int32_t wanted) {
  const Record* const found = std::partition_point(
      records.begin(), records.end(), [&](const Record& record) { return record.*key < wanted; });
  return found != records.end() && found->*key == wanted ? found : nullptr;
}

class RateRows {
 public:
  RateRows() = default;
  // `rates` may come in any order.
  RateRows(std::vector<BlockRate> rates, Group rows) : rates_(std::move(rates)) {
    std::sort(rates_.begin(), rates_.end(), [](const BlockRate& a, const BlockRate& b) {
      return std::tie(a.from, a.to) < std::tie(b.from, b.to);
    });
    firsts_ = starts_by(rates_, &BlockRate::from, rows);
  }

  RateRows transposed() const {
    std::vector<BlockRate> rates = rates_;
    for (BlockRate& block : rates) std::swap(block.from, block.to);
    return {std::move(rates), row_count()};
  }

  Group row_count() const { return static_cast<Group>(firsts_.size()) - 1; }
  // By `from` and then by `to`.
  const std::vector<BlockRate>& all() const { return rates_; }
  Span<BlockRate> row(Group from) const {
    return {rates_.data() + firsts_[from], firsts_[from + 1] - firsts_[from]};
  }
  double at(Group from, Group to) const {
    const BlockRate* const found = find_by(row(from), &BlockRate::to, to);
    return found != nullptr ? found->rate : 0;
  }

 private:
  std::vector<BlockRate> rates_;
  std::vector<std::size_t> firsts_{0};
};

}  // namespace igraphsbm
