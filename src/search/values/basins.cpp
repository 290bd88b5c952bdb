#include "search/values/basins.h"

#include <algorithm>

#include "state/values/problem.h"

namespace igraphsbm {

Basins::Basins(const Network& network, bool follow_the_groups) {
  Columns columns;
  for (const std::size_t c : varying_columns(network)) {
    if (follow_the_groups || !network.columns()[c].holds_directions()) columns.push_back(c);
  }
  plan(columns);
  // Returned ties take two columns, which are cheap enough to hide nothing.
  const auto holds_directions = [](const Column& column) { return column.holds_directions(); };
  const std::vector<Column>& all = network.columns();
  may_hide_ = all.size() > 1 + 2 * static_cast<std::size_t>(
                                       std::count_if(all.begin(), all.end(), holds_directions));
}

std::optional<Basins::Columns> Basins::next() {
  if (next_ == planned_.size()) return std::nullopt;
  return planned_[next_++];
}

// A column of noise makes every block pair dearer. It merges groups that the other columns show,
// and can hide them altogether.
void Basins::report(const Columns& related, bool has_won) {
  plan(related);
  if (has_won || next_ > 1 || !may_hide_) return;
  const Columns all = planned_[0];
  for (const std::size_t c : all) plan({c});
}

void Basins::plan(const Columns& columns) {
  if (!columns.empty() && std::find(planned_.begin(), planned_.end(), columns) == planned_.end())
    planned_.push_back(columns);
}

Basins::Columns related_columns(const FitResult& fit) {
  Basins::Columns columns;
  for (std::size_t c = 0; c < fit.relatedness.size(); ++c) {
    if (fit.relatedness[c].related < fit.relatedness[c].unrelated) columns.push_back(c);
  }
  return columns;
}

}  // namespace igraphsbm
