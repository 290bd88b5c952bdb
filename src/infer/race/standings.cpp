#include "infer/race/standings.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "infer/race/tuning.h"
#include "model/estimates.h"
#include "model/summary.h"
#include "search/comparing.h"
#include "search/overlap/tuning.h"

namespace igraphsbm {

Field ranking(const std::vector<Row>& rows) {
  Field order(rows.size());
  std::iota(order.begin(), order.end(), 0);
  const auto key = [&](std::size_t i) {
    return std::pair(rows[i].cost() + (rows[i].is_collapsed() ? kSameLength : 0), i);
  };
  std::sort(order.begin(), order.end(), [&](auto a, auto b) { return key(a) < key(b); });
  return order;
}

Standings::Standings(const Networks& networks, std::vector<Row> rows, Effort effort)
    : networks_(networks),
      rows_(std::move(rows)),
      has_raced_(rows_.size()),
      overlapping_(rows_.size()) {
  using namespace tuning::selection;
  for (Row& row : rows_) {
    Record& record = row.record;
    if (record.trail.empty() && !row.fit.timed_out) record.trail = row.fit.restart_lengths;
    if (effort == Effort::kFast && record.first_doubt > 0) continue;
    // The values' term is mostly a constant, which no search changes.
    record.first_doubt = (effort == Effort::kFast ? kFastDoubt : kFirstDoubt) *
                         std::abs(row.length() - row.fit.terms.values);
    // Light overlap has had only a part of its steps, and the rest may gain as much again.
    if (effort == Effort::kDefault && row.has_overlap() && !is_deep(row))
      record.first_doubt = std::max(record.first_doubt, gain_from_overlap(row));
  }
  for (const Row& row : rows_) offer(row.network, {row.fit});
}

std::vector<Row> Standings::take(int restarts) && {
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    std::vector<double>& lengths = rows_[i].fit.restart_lengths;
    if (has_raced_[i] && static_cast<int>(lengths.size()) < restarts) {
      lengths.push_back(rows_[i].length());
    } else if (!lengths.empty()) {
      *std::min_element(lengths.begin(), lengths.end()) = rows_[i].length();
    }
  }
  return std::move(rows_);
}

Field Standings::contenders() const {
  Field field = ranking(rows_);
  const Row& leader = rows_[field[0]];
  const auto is_out = [&](std::size_t i) { return rows_[i].is_settled_against(leader); };
  field.erase(std::remove_if(field.begin() + 1, field.end(), is_out), field.end());
  return field;
}

const Labelling& Standings::own_start(std::size_t row) const {
  const std::optional<FitResult>& overlapping = overlapping_[row];
  const bool is_near =
      rows_[row].is_collapsed() && overlapping &&
      overlap_lag(row) < tuning::memberships::kNearInFixedCosts * fixed_cost(rows_[row]);
  return is_near ? overlapping->labelling : rows_[row].fit.labelling;
}

void Standings::offer(std::size_t network, const TurnResult& fits) {
  for (const FitResult& fit : fits) {
    const Group groups = group_count(*networks_[network], fit.labelling);
    const Model form = fit.labelling.edge_labels.empty() ? plain_form(fit.model) : fit.model;
    const double length = fit.terms.total();
    for (Row& row : rows_) {
      if (row.network != network) continue;
      FitResult& own = row.fit;
      keep_shortest(own.relatedness, fit.relatedness);
      const bool suits =
          row.groups.contains(groups) && (form == own.model || form == plain_form(own.model));
      if (suits) own.learn_from(fit);
      if (!suits || length + tolerance(length) >= row.length()) continue;
      own.labelling = fit.labelling;
      own.terms = fit.terms;
    }
  }
}

void Standings::record_restart(std::size_t row, const TurnResult& fits, bool was_cut) {
  for (Row& kin : rows_) {
    if (!kin.is_kin_of(rows_[row])) continue;
    kin.fit.timed_out = kin.fit.timed_out || was_cut;
    for (const FitResult& fit : fits) {
      if (fit.model != kin.fit.model) continue;
      kin.fit.restart_lengths.push_back(fit.terms.total());
      if (!was_cut) kin.record.trail.push_back(fit.terms.total());
    }
  }
}

void Standings::record_turn(std::size_t row, TurnResult fits, bool was_cut) {
  Row& own = rows_[row];
  own.fit.timed_out = own.fit.timed_out || was_cut;
  if (was_cut) return;
  has_raced_[row] = true;
  own.record.trail.push_back(own.length());
  if (!allows_overlap(own.fit.model)) return;
  overlapping_[row] = fits.size() > 1 ? std::optional(std::move(fits[1])) : std::nullopt;
  // Overlap that pays for itself has no more than its fixed cost to make up. If its state is
  // further behind, that is the fault of the groups.
  const double lag = overlap_lag(row);
  own.record.overlap_lags.push_back(std::isinf(lag) ? lag : std::min(lag, fixed_cost(own)));
}

bool Standings::is_deep(const Row& row) const {
  return mean_mixture_size(network_of(row), row.fit.labelling) >= tuning::race::kDeepFrom;
}

double Standings::gain_from_overlap(const Row& row) const {
  const auto plain = std::find_if(rows_.begin(), rows_.end(), [&](const Row& other) {
    return other.is_kin_of(row) && !allows_overlap(other.fit.model);
  });
  return plain == rows_.end() ? 0 : plain->length() - row.length();
}

double Standings::overlap_lag(std::size_t row) const {
  const std::optional<FitResult>& overlapping = overlapping_[row];
  if (!overlapping) return std::numeric_limits<double>::infinity();
  return std::max(0.0, overlapping->terms.total() - rows_[row].length());
}

double Standings::fixed_cost(const Row& row) const {
  const Network& network = network_of(row);
  return fixed_cost_of_overlap(network.vertex_count(), group_count(network, row.fit.labelling),
                               row.fit.encoding);
}

}  // namespace igraphsbm
