// Runs the restarts of one call on threads, and keeps the best fit of each kind.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "search/context.h"
#include "search/search.h"

namespace igraphsbm {

// One restart of the models that share a degree correction. It returns its fits, with `model` and
// `labelling` set, in the same order every time.
using Restart = std::function<std::vector<Fit>(bool degree_corrected, SearchContext&)>;

// For each of `corrections`, the fits that `restart` returns, each the first of the shortest over
// all restarts, and completed with its terms.
std::vector<std::vector<Fit>> run_restarts(const Network& network,
                                           const std::vector<bool>& corrections,
                                           const SearchOptions& options, const Monitor& monitor,
                                           const Restart& restart);

}  // namespace igraphsbm
