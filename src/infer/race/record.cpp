#include "infer/race/record.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "infer/race/tuning.h"
#include "model/model.h"

namespace igraphsbm {
namespace {

// A search gains about as much each time that its effort is doubled, and slowly less. So the last
// two doublings stand for all that are to come.
std::vector<double>::const_iterator recent(const std::vector<double>& searches) {
  return searches.begin() + (static_cast<std::ptrdiff_t>(searches.size()) - 1) / 4;
}

double recent_gain(const Record& record, double length) {
  return std::max(0.0, *std::max_element(recent(record.trail), record.trail.end()) - length);
}

}  // namespace

double reach(const Record& record, double length) {
  if (record.trail.empty()) return std::numeric_limits<double>::infinity();
  // A few searches can agree by chance.
  const auto searches = static_cast<double>(record.trail.size());
  return recent_gain(record, length) + record.first_doubt / (searches * searches);
}

bool is_idle(const Record& record) {
  using tuning::selection::kIdleSearches;
  const std::vector<double>& trail = record.trail;
  return trail.size() > kIdleSearches &&
         *std::min_element(trail.begin(), trail.end() - kIdleSearches) < trail.back() + kSameLength;
}

bool is_overlap_behind(const Record& record, double length) {
  const std::vector<double>& lags = record.overlap_lags;
  if (lags.size() < tuning::selection::kFewestOverlapTurns) return false;
  const double least = *std::min_element(recent(lags), lags.end());
  // The states with overlap have a scatter of their own.
  double scatter = 0;
  for (auto lag = recent(lags); lag != lags.end(); ++lag) {
    if (std::isfinite(*lag)) scatter = std::max(scatter, *lag - least);
  }
  return least > reach(record, length) + scatter;
}

bool is_settled(const Record& record, double length, double gap, bool is_collapsed) {
  if (gap > kSameLength) return gap > reach(record, length);
  if (is_collapsed) return is_overlap_behind(record, length);
  return record.trail.size() >= tuning::selection::kFewestAgreeing &&
         recent_gain(record, length) < kSameLength;
}

}  // namespace igraphsbm
