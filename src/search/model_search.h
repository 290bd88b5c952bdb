// One restart of a plain model, and of its overlapping form if that is wanted.
#pragma once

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

// A plain fit, or one for each group count. If `overlaps`, as many overlapping ones follow.
std::vector<FitResult> search_model(const ModelRequest& request, bool overlaps,
                                    SearchContext& context);

}  // namespace igraphsbm
