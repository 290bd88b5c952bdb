#include "search/moves/half_counts.h"

#include <algorithm>

#include "model/edges/codes.h"

namespace igraphsbm {

void HalfCounts::load(const Partition& partition, Group group) {
  constexpr std::int32_t kNoColumn = -1;
  problem_ = &partition.problem();
  const Graph& graph = problem_->graph();
  const std::size_t bound = partition.groups().label_bound();
  members_.clear();
  outer_.clear();
  inner_.clear();
  // One group may be most of the graph, and growing by doubling would take thrice its memory.
  std::size_t arcs = 0;
  for (const Vertex v : partition.members(group)) arcs += graph.arcs(v).size();
  members_.reserve(partition.members(group).size());
  outer_.reserve(arcs);
  inner_.reserve(arcs);
  column_sizes_.clear();
  column_of_.resize(std::max(column_of_.size(), 2 * bound), kNoColumn);
  std::vector<std::size_t> keys;
  for (const Vertex v : partition.members(group)) {
    graph.prefetch_after(partition.members(group), members_.size());
    for (int side = 0; side < graph.sides(); ++side) {
      tally_.reset(bound);
      for (const Arc& arc : graph.arcs(v, side)) {
        const Group t = partition.labels()[arc.to];
        if (t == group) {
          inner_.push_back({partition.position(arc.to), side, arc.weight});
        } else {
          tally_.add(t, arc.weight);
        }
      }
      for (const Group t : tally_.labels()) {
        const std::size_t key = 2 * static_cast<std::size_t>(t) + side;
        if (column_of_[key] == kNoColumn) {
          column_of_[key] = static_cast<std::int32_t>(keys.size());
          keys.push_back(key);
          column_sizes_.push_back(partition.groups().size(t));
        }
        outer_.push_back({column_of_[key], tally_[t]});
      }
    }
    members_.push_back({v, graph.ends(v), static_cast<std::uint32_t>(outer_.size()),
                        static_cast<std::uint32_t>(inner_.size())});
  }
  for (const std::size_t key : keys) column_of_[key] = kNoColumn;
}

Span<HalfCounts::Outer> HalfCounts::outer(std::int32_t i) const {
  const std::uint32_t first = i == 0 ? 0 : members_[i - 1].outer_end;
  return {outer_.data() + first, members_[i].outer_end - first};
}

Span<HalfCounts::Inner> HalfCounts::inner(std::int32_t i) const {
  const std::uint32_t first = i == 0 ? 0 : members_[i - 1].inner_end;
  return {inner_.data() + first, members_[i].inner_end - first};
}

std::size_t HalfCounts::cut_by_column(HalfOf& cut, Random& random) const {
  if (outer_.empty()) return 0;
  const std::int32_t column = random.pick(outer_).column;
  std::size_t taken = 0;
  for (std::int32_t i = 0; i < static_cast<std::int32_t>(members_.size()); ++i) {
    for (const Outer& link : outer(i)) cut[i] |= static_cast<std::uint8_t>(link.column == column);
    taken += cut[i];
  }
  return taken;
}

std::size_t HalfCounts::cut_by_degree(HalfOf& cut, Random& random) const {
  const Count bar = random.pick(members_).ends.total();
  std::size_t taken = 0;
  for (std::size_t i = 0; i < members_.size(); ++i)
    taken += cut[i] = static_cast<std::uint8_t>(members_[i].ends.total() > bar);
  return taken;
}

void HalfCounts::count(const HalfOf& cut) {
  half_of_ = &cut;
  columns_.assign(column_sizes_.size(), {});
  histograms_.resize(std::max<std::size_t>(histograms_.size(), problem_->degree_bin_count()));
  for (const Member& member : members_) {
    for (const Group bin : problem_->degree_bins(member.node)) histograms_[bin] = {};
  }
  totals_ = {};
  for (std::int32_t i = 0; i < static_cast<std::int32_t>(members_.size()); ++i) {
    const int half = half_of(i);
    ++totals_.size[half];
    totals_.ends[half] += members_[i].ends;
    totals_.between[half][half] += problem_->graph().loops(members_[i].node);
    for (const Group bin : problem_->degree_bins(members_[i].node)) {
      totals_.repeats[half] += log_count(++histograms_[bin][half]);
    }
    for (const Outer& link : outer(i)) columns_[link.column][half] += link.edges;
    for (const Inner& link : inner(i)) {
      const bool counts = problem_->graph().directed() ? link.side == kOut : link.member > i;
      if (counts) totals_.between[half][half_of(link.member)] += link.edges;
    }
  }
  totals_.cost =
      with_code(problem_->code(), [&](auto code) { return cost<decltype(code)>(totals_); });
}

template <class Code>
double HalfCounts::cost(const Totals& totals) const {
  const bool directed = problem_->graph().directed();
  const Count slots = totals.size[0] * totals.size[1];
  const auto& between = totals.between;
  double sum = directed ? Code::cost(slots, between[0][1]) + Code::cost(slots, between[1][0])
                        : Code::cost(slots, between[0][1] + between[1][0]);
  for (int half = 0; half < 2; ++half) {
    const Count size = totals.size[half];
    sum += inner_cost<Code>(size, between[half][half], directed) +
           problem_->group_cost(size, totals.ends[half], totals.repeats[half]);
  }
  return sum;
}

double HalfCounts::cost() const {
  return with_code(problem_->code(), [&](auto code) {
    double sum = totals_.cost;
    for (std::size_t c = 0; c < columns_.size(); ++c) {
      sum += decltype(code)::cost(totals_.size[0] * column_sizes_[c], columns_[c][0]) +
             decltype(code)::cost(totals_.size[1] * column_sizes_[c], columns_[c][1]);
    }
    return sum;
  });
}

template <class Code>
double HalfCounts::price_columns(std::int32_t i) const {
  const int from = half_of(i);
  const int to = 1 - from;
  const Count from_size = totals_.size[from];
  const Count to_size = totals_.size[to];
  double delta = 0;
  for (const auto& [c, edges] : outer(i)) {
    delta += Code::rise((to_size + 1) * column_sizes_[c], columns_[c][to], edges) -
             Code::rise((from_size - 1) * column_sizes_[c], columns_[c][from] - edges, edges);
  }
  if (!Code::kUsesSizes) return delta;
  for (std::size_t c = 0; c < columns_.size(); ++c) {
    const Count size = column_sizes_[c];
    delta += Code::resize(from_size * size, (from_size - 1) * size, columns_[c][from]) +
             Code::resize(to_size * size, (to_size + 1) * size, columns_[c][to]);
  }
  return delta;
}

HalfCounts::Totals HalfCounts::totals_after_flip(std::int32_t i) const {
  const int from = half_of(i);
  const int to = 1 - from;
  const Member& member = members_[i];
  Totals after = totals_;
  --after.size[from];
  ++after.size[to];
  after.ends[from] -= member.ends;
  after.ends[to] += member.ends;
  for (const Group bin : problem_->degree_bins(member.node)) {
    after.repeats[from] -= log_count(histograms_[bin][from]);
    after.repeats[to] += log_count(histograms_[bin][to] + 1);
  }
  std::array<std::array<Count, 2>, 2> links{};
  for (const Inner& link : inner(i)) links[link.side][half_of(link.member)] += link.edges;
  for (int half = 0; half < 2; ++half) {
    after.between[from][half] -= links[kOut][half];
    after.between[to][half] += links[kOut][half];
    after.between[half][from] -= links[kIn][half];
    after.between[half][to] += links[kIn][half];
  }
  const Count loops = problem_->graph().loops(member.node);
  after.between[from][from] -= loops;
  after.between[to][to] += loops;
  return after;
}

double HalfCounts::price_flip(std::int32_t i) {
  flipped_ = totals_after_flip(i);
  return with_code(problem_->code(), [&](auto code) {
    flipped_.cost = cost<decltype(code)>(flipped_);
    return flipped_.cost - totals_.cost + price_columns<decltype(code)>(i);
  });
}

void HalfCounts::flip(std::int32_t i) {
  const int from = half_of(i);
  const int to = 1 - from;
  for (const auto& [c, edges] : outer(i)) {
    columns_[c][from] -= edges;
    columns_[c][to] += edges;
  }
  for (const Group bin : problem_->degree_bins(members_[i].node)) {
    --histograms_[bin][from];
    ++histograms_[bin][to];
  }
  totals_ = flipped_;
}

}  // namespace igraphsbm
