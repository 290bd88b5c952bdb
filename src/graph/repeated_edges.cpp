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
      : directed_(network.directed()), words_(1 + network.edges().size() / kEdgesPerWord) {
    for_each_cell(network.edges(),
                  [](std::size_t, Word& word, Word once) { word |= once | (word & once) << 1U; });
  }

  // Calls visit(edge, whether another has its hash).
  template <class Visit>
  void for_each(const std::vector<Edge>& edges, const Visit& visit) {
    for_each_cell(edges,
                  [&](std::size_t e, Word word, Word once) { visit(e, (word & once << 1U) != 0); });
  }

 private:
  using Word = std::uint64_t;
  static constexpr Word kCellsPerWord = 32;
  static constexpr std::size_t kEdgesPerWord = 4;

  // A chunk's words are asked for together, as each misses the cache.
  template <class Visit>
  void for_each_cell(const std::vector<Edge>& edges, const Visit& visit) {
    constexpr std::size_t kChunk = 64;
    std::array<std::pair<Word*, Word>, kChunk> cells;
    for (std::size_t first = 0; first < edges.size(); first += kChunk) {
      const std::size_t count = std::min(kChunk, edges.size() - first);
      for (std::size_t i = 0; i < count; ++i) {
        const Word hash = hash_of(edges[first + i]);
        cells[i] = {&words_[(hash >> 32U) * words_.size() >> 32U],
                    Word{1} << 2 * (hash % kCellsPerWord)};
        prefetch_line(cells[i].first);
      }
      for (std::size_t i = 0; i < count; ++i) visit(first + i, *cells[i].first, cells[i].second);
    }
  }

  Word hash_of(Edge edge) const {
    if (!directed_ && edge.from > edge.to) std::swap(edge.from, edge.to);
    return scramble(static_cast<Word>(edge.from) << 32U | static_cast<Word>(edge.to));
  }

  bool directed_;
  std::vector<Word> words_;
};

}  // namespace

std::vector<std::int32_t> maybe_repeated_edges(const Network& network) {
  const std::vector<Edge>& edges = network.edges();
  std::vector<std::int32_t> listed;
  PairSieve(network).for_each(edges, [&](std::size_t e, bool is_shared) {
    if (is_shared || edges[e].weight > 1 || edges[e].from == edges[e].to)
      listed.push_back(static_cast<std::int32_t>(e));
  });
  return listed;
}

}  // namespace igraphsbm
