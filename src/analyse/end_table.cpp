#include "analyse/end_table.h"

#include <algorithm>
#include <limits>
#include <stdexcept>
#include <tuple>
#include <utility>

#include "util/log_math.h"

namespace igraphsbm {
namespace {

double squared(Count count) { return static_cast<double>(count) * static_cast<double>(count); }
double per(double amount, Count count) {
  return count == 0 ? 0 : amount / static_cast<double>(count);
}

// The entropy, times a + b, that is lost when two counts become one. Sums of stirling() stand for
// sums of n ln n throughout, as their linear terms cancel.
double mixing(Count a, Count b) { return stirling(a + b) - stirling(a) - stirling(b); }

Labels dealt_labels(const Network& network, Labels labels) {
  const Buckets half_edges = half_edges_by_vertex(network);
  Random random(0);
  for (std::size_t v = 0; v < half_edges.size(); ++v) {
    const Span<std::int32_t> own = half_edges[v];
    for (std::size_t i = own.size(); i > 1; --i)
      std::swap(labels[own[i - 1]], labels[own[random.below(i)]]);
  }
  return labels;
}

}  // namespace

EndTable::EndTable(const Outline& outline, const Labelling& groups)
    : EndTable(outline.kind_count() * side_count(outline.has_sides()), outline.has_sides()) {
  const Network& network = outline.network();
  const Group count = igraphsbm::group_count(network, groups);
  if (count > std::numeric_limits<Group>::max() / channels_)
    throw std::length_error("There are too many groups for the kinds of edges between them.");
  Labels labels(network.half_edge_count());
  for (std::size_t h = 0; h < labels.size(); ++h) labels[h] = groups.label_of(network, h);
  if (!groups.edge_labels.empty()) labels = dealt_labels(network, std::move(labels));
  const Buckets half_edges(labels, count);
  const int sides = side_count(has_sides_);
  Tally row;
  for (Group r = 0; r < count; ++r) {
    row.reset(key(count, 0));
    for (const std::size_t h : half_edges[r]) {
      row.add(key(labels[h ^ 1U], outline.kind_of(h) * sides + outline.side_of(h)),
              network.is_weighted() ? network.weight_of(h) : 1);
    }
    add_row(row);
  }
}

EndTable EndTable::merged(const Labels& coarser) const {
  EndTable table(channels_, has_sides_);
  const Group groups = label_count(coarser);
  const Buckets parts(coarser, groups);
  Tally row;
  for (Group r = 0; r < groups; ++r) {
    row.reset(key(groups, 0));
    for (const Group part : parts[r]) {
      for (const Cell& cell : rows_[part].cells)
        row.add(key(coarser[cell.faced], cell.channel), cell.ends);
    }
    table.add_row(row);
  }
  return table;
}

void EndTable::add_row(const Tally& ends_by_key) {
  Row& row = rows_.emplace_back();
  row.by_channel.resize(channels_);
  row.cells.reserve(ends_by_key.labels().size());
  for (const Group key : ends_by_key.labels()) {
    const Cell cell{key / channels_, key % channels_, ends_by_key[key]};
    row.cells.push_back(cell);
    row.by_channel[cell.channel] += cell.ends;
    row.ends[side_of(cell.channel)] += cell.ends;
    row.squares[side_of(cell.channel)] += squared(cell.ends);
  }
  total_ += row.ends.total();
  // By insertion, which unlike std::partial_sort leaves the rest in one order on every platform.
  const auto is_fuller = [](const Cell& a, const Cell& b) { return a.ends > b.ends; };
  const auto first = row.cells.begin();
  const auto ranked = static_cast<std::ptrdiff_t>(kRankedCells);
  for (auto cell = first; cell != row.cells.end(); ++cell) {
    const auto last = first + std::min(cell - first, ranked - 1);
    if (last != cell && !is_fuller(*cell, *last)) continue;
    std::iter_swap(last, cell);
    std::rotate(std::upper_bound(first, last, *last, is_fuller), last, last + 1);
  }
}

Span<EndTable::Cell> EndTable::fullest_cells(Group r, std::size_t most) const {
  return {rows_[r].cells.data(), std::min({most, kRankedCells, rows_[r].cells.size()})};
}

Information EndTable::information() const {
  if (total_ == 0) return {};
  Ends all;
  double entropy = 0;
  double untold = 0;
  double utility = 0;
  for (const Row& row : rows_) {
    all += row.ends;
    for (const int side : {kOut, kIn}) {
      entropy -= stirling(row.ends[side]);
      utility += per(row.squares[side], row.ends[side]);
    }
    for (const Count ends : row.by_channel) {
      untold += stirling(ends);
      utility -= squared(ends) / ends_of_a_side();
    }
    for (const Cell& cell : row.cells) untold -= stirling(cell.ends);
  }
  entropy = rows_.size() == 1 ? 0 : entropy + stirling(all[kOut]) + stirling(all[kIn]);
  return {per(entropy, total_), per(entropy - untold, total_), per(utility, total_)};
}

double EndTable::told_by_chance() const {
  constexpr Count kOdds = 100;
  double cells = 0;
  for (const Row& row : rows_) cells += static_cast<double>(row.cells.size());
  return 2 * per(cells + log_count(kOdds), total_);
}

void EndTable::Losses::focus_on(Group r) {
  r_ = r;
  cells_.reset(table_.key(table_.group_count(), 0));
  for (const Cell& cell : table_.rows_[r].cells)
    cells_.add(table_.key(cell.faced, cell.channel), cell.ends);
}

Information EndTable::Losses::with(Group s) {
  const Row& a = table_.rows_[r_];
  const Row& b = table_.rows_[s];
  Information loss;
  std::array<double, 2> squares{a.squares[kOut] + b.squares[kOut], a.squares[kIn] + b.squares[kIn]};
  const auto join = [&](std::int32_t channel, Count one, Count other) {
    const double product = 2 * static_cast<double>(one) * static_cast<double>(other);
    const double mixed = mixing(one, other);
    squares[table_.side_of(channel)] += product;
    loss.told -= mixed;
    return std::pair(product, mixed);
  };

  // The four cells between the two groups become one.
  inner_.resize(table_.channels_);
  for (std::int32_t channel = 0; channel < table_.channels_; ++channel) {
    const Count own = cells_[table_.key(r_, channel)];
    const Count facing = cells_[table_.key(s, channel)];
    join(channel, own, facing);
    inner_[channel] = own + facing;
    const Count one = a.by_channel[channel];
    const Count other = b.by_channel[channel];
    loss.told += mixing(one, other);
    loss.utility += 2 * static_cast<double>(one) * static_cast<double>(other) /
                    std::max(1.0, table_.ends_of_a_side());
  }
  for (const auto& [faced, channel, ends] : b.cells) {
    if (faced == r_ || faced == s) {
      join(channel, inner_[channel], ends);
      inner_[channel] += ends;
    } else if (const Count own = cells_[table_.key(faced, channel)]; own > 0) {
      // The same two cells become one in the row of the group that they face.
      const auto [product, mixed] = join(channel, own, ends);
      const int far_side = opposite_side(table_.side_of(channel), table_.has_sides_);
      loss.told -= mixed;
      loss.utility -= per(product, table_.rows_[faced].ends[far_side]);
    }
  }
  for (const int side : {kOut, kIn}) {
    loss.entropy += mixing(a.ends[side], b.ends[side]);
    loss.utility += per(a.squares[side], a.ends[side]) + per(b.squares[side], b.ends[side]) -
                    per(squares[side], a.ends[side] + b.ends[side]);
  }
  const Count total = table_.total_;
  return {per(loss.entropy, total), per(loss.told + loss.entropy, total), per(loss.utility, total)};
}

}  // namespace igraphsbm
