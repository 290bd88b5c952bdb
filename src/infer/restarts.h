// Independent searches of one network, of which the first of the shortest is kept.
#pragma once

#include <functional>
#include <vector>

#include "infer/executor.h"
#include "search/context.h"

namespace igraphsbm {

// One fit for each of `models`, in their order. A restart of an overlapping model begins with that
// restart of its plain form, so it is never longer, and asking for both costs no more. The plain
// fit gains in turn from what the overlapping search finds.
//
// With `group_counts`, each model has a fit for each of them, from one pass of its search, and
// `options.groups` is not read.
std::vector<FitResult> fit_models(const Network& network, const std::vector<Model>& models,
                                  const SearchOptions& options, const Host& host = {},
                                  const std::vector<Group>& group_counts = {});

// The same for any other search under `model`, with any number of groups. It stays in this process.
FitResult best_of_restarts(const Network& network, Model model, const SearchOptions& options,
                           const Monitor& monitor,
                           const std::function<Labelling(SearchContext&)>& search);

}  // namespace igraphsbm
