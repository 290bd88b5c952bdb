#include "search/values/basins.h"

#include <algorithm>
#include <utility>

#include "state/values/problem.h"

namespace igraphsbm {

Basins::Basins(const Network& network) { plan({varying_columns(network), false}); }

std::optional<Basins::Basin> Basins::next() {
  if (next_ == planned_.size()) return std::nullopt;
  return planned_[next_++];
}

// A column of noise makes every block pair dearer. It merges groups that the other columns show,
// and can hide them altogether.
void Basins::report(const std::vector<std::size_t>& related, bool has_won) {
  const std::vector<std::size_t> searched = planned_[next_ - 1].columns;
  plan({related, true});
  if (has_won || next_ > 1) return;
  for (const std::size_t c : searched) plan({{c}, false});
}

void Basins::plan(Basin basin) {
  const auto is_same = [&](const Basin& other) { return other.columns == basin.columns; };
  if (basin.columns.empty() || std::any_of(planned_.begin(), planned_.end(), is_same)) return;
  const auto place =
      basin.goes_on ? planned_.begin() + static_cast<std::ptrdiff_t>(next_) : planned_.end();
  planned_.insert(place, std::move(basin));
}

std::vector<std::size_t> related_columns(const Fit& fit) {
  std::vector<std::size_t> columns;
  for (std::size_t c = 0; c < fit.relatedness.size(); ++c) {
    if (fit.relatedness[c].related < fit.relatedness[c].unrelated) columns.push_back(c);
  }
  return columns;
}

}  // namespace igraphsbm
