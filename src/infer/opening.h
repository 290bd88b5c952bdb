// The rows with which the race of a selection begins.
#pragma once

#include <vector>

#include "infer/selecting.h"

namespace igraphsbm {

// By coding, model and number of groups: the rows of `request.earlier` that are wanted and, if it
// `may_add`, a first fit for each of the others. Each coding has its own `models`.
std::vector<Row> opening_rows(const SelectionRequest& request,
                              const std::vector<SharedCoding>& codings,
                              std::vector<std::vector<Model>> models, const SearchOptions& options,
                              bool may_add, const Host& host);

}  // namespace igraphsbm
