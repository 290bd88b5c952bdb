// In a channel with e ends at a of a group's n vertices, DC pays ln e! + ln q(e, n) + ln n! -
// ln (n - a)!, less ln count! for each bin.
#include "state/layers/layer_degrees.h"

#include <algorithm>
#include <map>
#include <utility>

#include "model/integer_partitions.h"
#include "util/log_math.h"

namespace igraphsbm {
namespace {

// ln after! - ln before!. A move is priced as a resize and then a change of counts, between which
// n - a may be negative. That counts as 0.
double log_growth(Count before, Count after) {
  const Count low = std::max<Count>(0, std::min(before, after));
  const Count high = std::max({low, before, after});
  const double rise = log_rising(low + 1, high - low);
  return after > before ? rise : -rise;
}

}  // namespace

LayerBins::LayerBins(const LayerGraph& layers)
    : channel_count_(layers.layer_count() * layers.graph().sides()) {
  const Graph& graph = layers.graph();
  std::vector<std::map<Count, Group>> numbers(channel_count_);
  for (Vertex v = 0; v < layers.node_count(); ++v) {
    for (Vertex copy = layers.first_copy(v); copy < layers.first_copy(v + 1); ++copy) {
      const Ends degrees = graph.ends(copy);
      for (int side = 0; side < graph.sides(); ++side) {
        if (degrees[side] == 0) continue;
        const Bin bin{layers.layer_of(copy) * graph.sides() + side, degrees[side]};
        const auto [entry, is_new] = numbers[bin.channel].try_emplace(bin.degree, bin_count());
        if (is_new) bins_.push_back(bin);
        listed_.push_back(entry->second);
        log_orderings_ += log_factorial(bin.degree);
      }
    }
    firsts_.push_back(listed_.size());
  }
}

void LayerDegrees::grow(Group label_bound) {
  if (totals_.size() >= static_cast<std::size_t>(label_bound)) return;
  totals_.resize(label_bound);
  by_bin_.grow(label_bound, bins_->bin_count());
  ends_.grow(label_bound, bins_->channel_count());
  active_.grow(label_bound, bins_->channel_count());
}

double LayerDegrees::fill(Group r, Span<Vertex> vertices, DegreeSet& scratch) {
  scratch.gather(*bins_, vertices);
  const double cost = price(r, 0, scratch, static_cast<Count>(vertices.size()));
  add(r, scratch, 1);
  return cost;
}

void LayerDegrees::gather(DegreeSet& set, Group r) const {
  set.reset(*bins_);
  by_bin_[r].for_each([&](Group bin, Count vertices) { set.add(*bins_, bin, vertices); });
}

double LayerDegrees::price_resize(Group r, Count before, Count after) const {
  const double growth = log_growth(before, after);
  double delta = 0;
  for (const auto& [active, channels] : totals_[r].active.entries()) {
    delta += static_cast<double>(channels) * (growth - log_growth(before - active, after - active));
  }
  for (const auto& [ends, channels] : totals_[r].ends.entries()) {
    // No partition of so few ends has more parts than the group has vertices.
    if (ends <= std::min(before, after)) break;
    delta += static_cast<double>(channels) * (log_q(ends, after) - log_q(ends, before));
  }
  return delta;
}

double LayerDegrees::price(Group r, Count size, const DegreeSet& set, Count change) const {
  const Count sign = change > 0 ? 1 : -1;
  const Count after = size + change;
  double delta = price_resize(r, size, after);
  for (const Group channel : set.ends.labels()) {
    const Count ends = ends_[r][channel];
    const Count new_ends = ends + sign * set.ends[channel];
    const Count idle = after - active_[r][channel];
    delta += log_growth(ends, new_ends) + (log_q(new_ends, after) - log_q(ends, after)) -
             log_growth(idle, idle - sign * set.active[channel]);
  }
  for (const Group bin : set.by_bin.labels()) {
    const Count vertices = by_bin_[r][bin];
    delta -= log_growth(vertices, vertices + sign * set.by_bin[bin]);
  }
  return delta;
}

void LayerDegrees::add(Group r, const DegreeSet& set, Count sign) {
  const auto add_to = [&](CountTable& table, Frequencies& frequencies, const Tally& changes) {
    for (const Group channel : changes.labels()) {
      const Count before = table[r][channel];
      frequencies.replace(before, before + sign * changes[channel]);
      table.add(r, channel, sign * changes[channel]);
    }
  };
  add_to(ends_, totals_[r].ends, set.ends);
  add_to(active_, totals_[r].active, set.active);
  for (const Group bin : set.by_bin.labels()) by_bin_.add(r, bin, sign * set.by_bin[bin]);
}

}  // namespace igraphsbm
