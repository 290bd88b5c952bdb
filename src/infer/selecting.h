// From a user's data to a selection. It throws as the functions of fitting.h do.
#pragma once

#include <optional>
#include <vector>

#include "infer/request.h"
#include "infer/selection.h"

namespace igraphsbm {

struct SelectionRequest : Request {
  // A row for each of these numbers of groups. Empty leaves that to `search.groups`.
  std::optional<std::vector<Group>> group_counts;
  // A selection to go on from, in place of a `start`. No fit of it gets longer.
  const Selection* earlier = nullptr;
};

// Fits a row for each family, model and number of groups, and races those that are level. The rows
// come in that order, and places() ranks them. The models are by default the paper's four, and PP.
Selection select_models(Data data, SelectionRequest request, const Host& host = {});

}  // namespace igraphsbm
