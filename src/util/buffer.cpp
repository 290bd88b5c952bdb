#include "util/buffer.h"

#include <algorithm>
#include <map>
#include <memory>
#include <mutex>
#include <utility>

namespace igraphsbm {
namespace {

// Allocators keep smaller blocks themselves.
constexpr std::size_t kLargeBytes = std::size_t{1} << 21U;
// A kept block serves a request of down to this part of its size.
constexpr std::size_t kLoosestFit = 4;

class Pool {
 public:
  static Pool& shared() {
    static Pool pool;
    return pool;
  }

  void open() {
    const std::lock_guard<std::mutex> lock(mutex_);
    ++users_;
  }

  void close() {
    const std::lock_guard<std::mutex> lock(mutex_);
    if (--users_ > 0) return;
    shrink_to(0);
    most_lent_ = 0;
  }

  void* take(std::size_t bytes) {
    const std::lock_guard<std::mutex> lock(mutex_);
    auto fit = kept_.lower_bound(bytes);
    if (fit == kept_.end() || fit->first / kLoosestFit > bytes) {
      // What is kept never raises the peak of what was in use.
      shrink_to(std::max(most_lent_, lent_bytes_ + bytes) - lent_bytes_ - bytes);
      fit = kept_.emplace(bytes, Block(::operator new(bytes)));
      kept_bytes_ += bytes;
    }
    kept_bytes_ -= fit->first;
    lent_bytes_ += fit->first;
    most_lent_ = std::max(most_lent_, lent_bytes_);
    return lent_.insert(kept_.extract(fit))->second.get();
  }

  void give(const void* block) {
    const std::lock_guard<std::mutex> lock(mutex_);
    const auto lent = std::find_if(lent_.begin(), lent_.end(),
                                   [&](const auto& entry) { return entry.second.get() == block; });
    lent_bytes_ -= lent->first;
    kept_bytes_ += lent->first;
    kept_.insert(lent_.extract(lent));
    if (users_ == 0) shrink_to(0);
  }

 private:
  struct Release {
    void operator()(void* block) const { ::operator delete(block); }
  };
  using Block = std::unique_ptr<void, Release>;

  void shrink_to(std::size_t bytes) {
    for (; kept_bytes_ > bytes; kept_.erase(kept_.begin())) kept_bytes_ -= kept_.begin()->first;
  }

  std::mutex mutex_;
  int users_ = 0;
  // By size. Both are a few dozen at most.
  std::multimap<std::size_t, Block> kept_;
  std::multimap<std::size_t, Block> lent_;
  std::size_t kept_bytes_ = 0;
  std::size_t lent_bytes_ = 0;
  std::size_t most_lent_ = 0;
};

}  // namespace

BufferRecycling::BufferRecycling() { Pool::shared().open(); }

BufferRecycling::~BufferRecycling() { Pool::shared().close(); }

void* BufferRecycling::take(std::size_t bytes) {
  return bytes < kLargeBytes ? ::operator new(bytes) : Pool::shared().take(bytes);
}

void BufferRecycling::give(void* block, std::size_t bytes) noexcept {
  bytes < kLargeBytes ? ::operator delete(block) : Pool::shared().give(block);
}

}  // namespace igraphsbm
