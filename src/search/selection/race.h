// The race between the rows of a selection. docs/selection.md describes it.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "search/search.h"
#include "search/selection/standings.h"

namespace igraphsbm {

// Gives what take_turn() would for each of the turns, within the seconds that are left.
using TurnTaker = std::function<std::vector<TurnResult>(const std::vector<Turn>&, double)>;

// These throw as fit_models() does. They return the rows in their order, and no fit gets longer.

// Searches on in the rows that are level. Without `elsewhere` the turns run on options.threads.
std::vector<Row> race_rows(const Networks& networks, std::vector<Row> rows,
                           const SearchOptions& options, const Monitor& monitor = {},
                           const TurnTaker& elsewhere = {});

// The same for the rows of an earlier call.
std::vector<Row> resume_race(const Networks& networks, std::vector<Row> rows,
                             const SearchOptions& options, const Monitor& monitor = {},
                             const TurnTaker& elsewhere = {});

// Fits each model, at each of `group_counts` if there are any, and races the fits.
std::vector<Row> select_rows(const Network& network, const std::vector<Model>& models,
                             const std::optional<std::vector<Group>>& group_counts,
                             const SearchOptions& options, const Monitor& monitor = {});

}  // namespace igraphsbm
