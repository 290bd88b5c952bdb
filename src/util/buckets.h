// Items sorted into buckets by a key, in linear time.
#pragma once

#include <cstdint>
#include <numeric>
#include <vector>

#include "util/prefetch.h"
#include "util/types.h"

namespace igraphsbm {

class Buckets {
 public:
  // key_of(item) must be below `buckets` for each item from 0 to items - 1.
  template <class KeyOf>
  Buckets(std::size_t items, std::size_t buckets, const KeyOf& key_of)
      : starts_(buckets + 1), items_(items) {
    for (std::size_t item = 0; item < items; ++item) ++starts_[key_of(item)];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (std::size_t item = items; item-- > 0;) {
      items_[--starts_[key_of(item)]] = static_cast<std::int32_t>(item);
    }
  }

  Buckets(const Labels& labels, Group buckets)
      : Buckets(labels.size(), buckets, [&](std::size_t item) { return labels[item]; }) {}

  // Replaces each item by names[item]. The names must rise.
  void rename(const std::vector<std::int32_t>& names) {
    for (std::int32_t& item : items_) item = names[item];
  }

  std::size_t size() const { return starts_.size() - 1; }
  // In rising order.
  Span<std::int32_t> operator[](std::size_t bucket) const {
    return {items_.data() + starts_[bucket], starts_[bucket + 1] - starts_[bucket]};
  }
  // Every item from that bucket on.
  Span<std::int32_t> from(std::size_t bucket) const {
    return {items_.data() + starts_[bucket], items_.size() - starts_[bucket]};
  }

  // Every item, bucket by bucket.
  const std::vector<std::int32_t>& order() const { return items_; }

  // Asks the processor for the record of an item that comes a little after `place` in `bucket`.
  template <class Record>
  void prefetch_after(std::size_t bucket, std::size_t place, const Record* records) const {
    constexpr std::size_t kLead = 16;
    const std::size_t coming = starts_[bucket] + place + kLead;
    if (coming < items_.size()) prefetch_line(records + items_[coming]);
  }

 private:
  std::vector<std::uint32_t> starts_;
  std::vector<std::int32_t> items_;
};

}  // namespace igraphsbm
