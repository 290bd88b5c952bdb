#include "graph/repeated_edges.h"

#include <algorithm>
#include <array>
#include <utility>

#include "runtime/random.h"
#include "util/prefetch.h"

namespace igraphsbm {
namespace {

// Counts edges by a hash of their two ends, up to 2, in two bits.
class PairSieve {
 public:
  explicit PairSieve(const Network& network)
      : network_(network), words_(1 + network.edges().size() / kEdgesPerWord) {
    for_each_cell(0, network.edges().size(), [&](std::size_t, Cell cell) {
      Word& word = words_[cell.word];
      word |= cell.once | (word & cell.once) << 1U;
    });
  }

  // Calls visit(edge, whether another has its hash) for the edges from `first` up to `last`.
  template <class Visit>
  void for_each(std::size_t first, std::size_t last, const Visit& visit) const {
    for_each_cell(first, last, [&](std::size_t e, Cell cell) {
      visit(e, (words_[cell.word] & cell.once << 1U) != 0);
    });
  }

 private:
  using Word = std::uint64_t;
  static constexpr Word kCellsPerWord = 32;
  static constexpr std::size_t kEdgesPerWord = 4;

  struct Cell {
    std::size_t word = 0;
    // The lower of its two bits.
    Word once = 0;
  };

  // A chunk's words are asked for together, as each misses the cache.
  template <class Visit>
  void for_each_cell(std::size_t first, std::size_t last, const Visit& visit) const {
    constexpr std::size_t kChunk = 64;
    std::array<Cell, kChunk> cells;
    for (; first < last; first += kChunk) {
      const std::size_t count = std::min(kChunk, last - first);
      for (std::size_t i = 0; i < count; ++i) {
        const Word hash = hash_of(network_.edges()[first + i]);
        cells[i] = {static_cast<std::size_t>((hash >> 32U) * words_.size() >> 32U),
                    Word{1} << 2 * (hash % kCellsPerWord)};
        prefetch_line(&words_[cells[i].word]);
      }
      for (std::size_t i = 0; i < count; ++i) visit(first + i, cells[i]);
    }
  }

  Word hash_of(Edge edge) const {
    if (!network_.directed() && edge.from > edge.to) std::swap(edge.from, edge.to);
    return scramble(static_cast<Word>(edge.from) << 32U | static_cast<Word>(edge.to));
  }

  const Network& network_;
  std::vector<Word> words_;
};

}  // namespace

std::vector<std::int32_t> maybe_repeated_edges(const Network& network, Team& team) {
  const std::vector<Edge>& edges = network.edges();
  const PairSieve sieve(network);
  return team.collect(edges.size(), edges.size(), [&](std::size_t first, std::size_t last) {
    std::vector<std::int32_t> listed;
    sieve.for_each(first, last, [&](std::size_t e, bool is_shared) {
      if (is_shared || edges[e].weight > 1 || edges[e].from == edges[e].to)
        listed.push_back(static_cast<std::int32_t>(e));
    });
    return listed;
  });
}

}  // namespace igraphsbm
