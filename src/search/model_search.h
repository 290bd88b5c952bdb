// One restart of a plain model, and of its overlapping form if that is wanted.
#pragma once

#include <optional>
#include <vector>

#include "search/context.h"

namespace igraphsbm {

struct ModelRequest {
  const Network& network;
  Objective objective;
  // Empty to infer the number of groups.
  const std::vector<Group>& group_counts;
  const SearchOptions& options;
};

// A plain fit, or one for each group count. Given an effort for `overlap`, as many overlapping
// ones follow.
std::vector<Fit> search_model(const ModelRequest& request, std::optional<Effort> overlap,
                              SearchContext& context);

}  // namespace igraphsbm
