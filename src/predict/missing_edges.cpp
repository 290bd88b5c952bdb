// The threshold algorithm of Fagin, Lotem and Naor. Each state lists pairs from the highest rate
// down, and each pair that comes up is scored over all the states. No other pair can have a mean
// above the mean of where the lists stand, so the search ends once enough have reached that.
#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <queue>
#include <stdexcept>
#include <tuple>
#include <vector>

#include "predict/rate_model.h"
#include "runtime/random.h"
#include "util/hash_counts.h"

namespace igraphsbm {
namespace {

// The search scores at most so many pairs, and one more for each edge and each pair asked for.
constexpr std::int64_t kBaseBudget = std::int64_t{1} << 20U;
// Pairs that tie with the lists' mean may differ from it by rounding.
constexpr double kTie = 1 + 1e-12;

// The pairs of one state, by a falling bound on their rates that is the rate itself without
// overlap. A rate has d_i d_j terms, so the bound is the largest term with each theta scaled by d.
// Under DCL, with d layers, it has min(d_i, d_j) terms, so the root of d will do.
// Under PP each type is one more group, whose blocks stand for every pair of different groups.
class RankedPairs {
 public:
  RankedPairs(const RateModel& model, bool directed)
      : rates_(model.rates()), directed_(directed), first_type_(model.group_count()) {
    const std::optional<AssortativeRates>& assortative = model.assortative();
    members_.resize(list(first_type_ + (assortative ? assortative->type_count() : 0), kOut));
    for (const auto& [v, r, out, in] : model.propensities()) {
      const auto size = static_cast<double>(model.mixture(v).size());
      const double scale = model.is_layered() ? std::sqrt(size) : size;
      enlist(r, {v, r, scale * out, scale * in});
      if (!assortative) continue;
      enlist(first_type_ + assortative->type(r), {v, r, out * assortative->outer_share(r, kOut),
                                                  in * assortative->outer_share(r, kIn)});
    }
    for (std::vector<Member>& members : members_) {
      std::stable_sort(members.begin(), members.end(),
                       [](const Member& a, const Member& b) { return a.weight > b.weight; });
    }
    if (assortative) add_crossings(*assortative);
    for (std::size_t block = 0; block < rates_.size(); ++block) {
      if (directed || rates_[block].from <= rates_[block].to) push(block, 0, 0);
    }
  }

  // No pair that is still to come has a higher rate. 0 once there are none.
  double bound() const { return cells_.empty() ? 0 : cells_.top().bound; }

  VertexPair pop() {
    const Cell cell = cells_.top();
    cells_.pop();
    push(cell.block, cell.row, next_column(cell));
    if (cell.column == 0) push(cell.block, cell.row + 1, 0);
    return {sources(cell.block)[cell.row].vertex, targets(cell.block)[cell.column].vertex};
  }

 private:
  struct Member {
    double weight;
    Vertex vertex;
    Group group;
    // In the list of a type, the next member that has another group.
    std::uint32_t run_end = 0;
  };

  // In the table of one block, which falls along each row and each column.
  struct Cell {
    double bound;
    std::size_t block;
    std::uint32_t row;
    std::uint32_t column;

    bool operator<(const Cell& b) const {
      return std::tie(bound, b.block, b.row, b.column) < std::tie(b.bound, block, row, column);
    }
  };

  std::size_t list(Group r, int side) const { return 2 * std::size_t(r) + (directed_ ? side : 0); }
  Span<Member> sources(std::size_t block) const { return members_[list(rates_[block].from, kOut)]; }
  Span<Member> targets(std::size_t block) const { return members_[list(rates_[block].to, kIn)]; }

  void enlist(Group r, const Propensity& theta) {
    const auto [v, group, out, in] = theta;
    if (out > 0) members_[list(r, kOut)].push_back({out, v, group});
    if (in > 0 && directed_) members_[list(r, kIn)].push_back({in, v, group});
  }

  void add_crossings(const AssortativeRates& assortative) {
    for (const auto& [a, b, scale] : assortative.scales())
      rates_.push_back({first_type_ + a, first_type_ + b, scale});
    for (Group type = 0; type < assortative.type_count(); ++type) {
      std::vector<Member>& columns = members_[list(first_type_ + type, kIn)];
      for (auto i = static_cast<std::uint32_t>(columns.size()); i-- > 0;) {
        const bool goes_on = i + 1 < columns.size() && columns[i + 1].group == columns[i].group;
        columns[i].run_end = goes_on ? columns[i + 1].run_end : i + 1;
      }
    }
  }

  // A block of types skips pairs of one group, of which there can be billions that it overrates.
  // Its first column stays, as that leads to the next row.
  std::uint32_t next_column(const Cell& cell) const {
    const Span<Member> columns = targets(cell.block);
    const std::uint32_t next = cell.column + 1;
    const bool skips = rates_[cell.block].from >= first_type_ && next < columns.size() &&
                       columns[next].group == sources(cell.block)[cell.row].group;
    return skips ? columns[next].run_end : next;
  }

  void push(std::size_t block, std::uint32_t row, std::uint32_t column) {
    if (row == sources(block).size() || column == targets(block).size()) return;
    const double weight = sources(block)[row].weight * targets(block)[column].weight;
    cells_.push({weight * rates_[block].rate, block, row, column});
  }

  std::vector<BlockRate> rates_;
  bool directed_;
  Group first_type_;
  std::vector<std::vector<Member>> members_;
  std::priority_queue<Cell> cells_;
};

// Edges, loops, and the pairs that have come up.
class KnownPairs {
 public:
  explicit KnownPairs(const Network& network) : directed_(network.directed()) {
    for (const Edge& edge : network.edges()) add({edge.from, edge.to});
  }

  // The pair in its standard order, if it is new.
  std::optional<VertexPair> add(VertexPair pair) {
    if (!directed_ && pair.from > pair.to) std::swap(pair.from, pair.to);
    const Hash key = scramble((static_cast<Hash>(pair.from) << 32U) + static_cast<Hash>(pair.to));
    if (pair.from == pair.to || counts_.add(key, 1) > 1) return std::nullopt;
    return pair;
  }

 private:
  bool directed_;
  HashCounts counts_;
};

struct IsLikelier {
  bool operator()(const PairScore& a, const PairScore& b) const {
    return std::tie(b.rate, a.pair.from, a.pair.to) < std::tie(a.rate, b.pair.from, b.pair.to);
  }
};

// The best pairs so far.
class Leaders {
 public:
  explicit Leaders(std::size_t count) : count_(count) {}

  double rate_to_beat() const { return worst_first_.size() < count_ ? 0 : worst_first_.top().rate; }

  void offer(const PairScore& score) {
    worst_first_.push(score);
    if (worst_first_.size() > count_) worst_first_.pop();
  }

  // Best first.
  std::vector<PairScore> take() {
    std::vector<PairScore> all;
    for (; !worst_first_.empty(); worst_first_.pop()) all.push_back(worst_first_.top());
    std::reverse(all.begin(), all.end());
    return all;
  }

 private:
  std::size_t count_;
  std::priority_queue<PairScore, std::vector<PairScore>, IsLikelier> worst_first_;
};

}  // namespace

void check_top(std::int64_t count) {
  if (count < 1 || count > std::numeric_limits<std::int32_t>::max()) {
    throw std::invalid_argument("`top` must lie between 1 and 2147483647.");
  }
}

MissingEdges missing_edges(const Network& network, const std::vector<Labelling>& states,
                           Model model, std::int64_t count, const Labels& types,
                           const Monitor& monitor) {
  check_top(count);
  const double weight = weight_of_each(states);
  Control control(monitor);
  std::vector<RateModel> models;
  std::vector<RankedPairs> lists;
  models.reserve(states.size());
  for (const Labelling& state : states) {
    control.checkpoint();
    lists.emplace_back(models.emplace_back(network, state, model, types), network.directed());
  }

  KnownPairs known(network);
  Leaders leaders(count);
  std::int64_t budget = kBaseBudget + count + static_cast<std::int64_t>(network.edges().size());
  while (true) {
    control.checkpoint();
    double threshold = 0;
    for (const RankedPairs& list : lists) threshold += weight * list.bound();
    const bool complete = threshold <= kTie * leaders.rate_to_beat();
    if (complete || budget < 0) return {leaders.take(), complete};
    for (RankedPairs& list : lists) {
      const auto pair = list.bound() > 0 ? known.add(list.pop()) : std::nullopt;
      if (!pair) continue;
      control.checkpoint();
      PairScore score{*pair};
      for (const RateModel& rates : models) rates.add_to(score, weight);
      if (score.rate > 0) leaders.offer(score);
      --budget;
    }
  }
}

}  // namespace igraphsbm
