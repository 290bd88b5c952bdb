// The race between the rows of a selection. docs/selection.md describes it.
#pragma once

#include <vector>

#include "infer/executor.h"
#include "infer/race/standings.h"

namespace igraphsbm {

// The restarts that each row should have, if one fit of it would get `in_one_fit`.
int wanted_restarts(const SearchOptions& options, int in_one_fit);

// Searches on in the rows that are level, and returns all in their order. No fit gets longer.
// `is_resumed` says that some rows are from an earlier call.
std::vector<Row> race_rows(const Networks& networks, std::vector<Row> rows,
                           const SearchOptions& options, const Host& host = {},
                           bool is_resumed = false);

}  // namespace igraphsbm
