// Runs the restarts of one call on threads, and keeps the best fit of each kind.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "search/context.h"
#include "search/search.h"

namespace igraphsbm {

// One restart of a plain model and of its other forms. It returns its fits in the same order every
// time.
using Restart = std::function<std::vector<Fit>(Objective, SearchContext&)>;

// A stream of random numbers for each restart of each plain model.
std::uint64_t restart_stream(Model model, std::uint64_t restart);

// For each of `plain_models`, the fits that `restart` returns, each the first of the shortest over
// all restarts.
std::vector<std::vector<Fit>> run_restarts(const Network& network,
                                           const std::vector<Model>& plain_models,
                                           const SearchOptions& options, const Monitor& monitor,
                                           const Restart& restart);

}  // namespace igraphsbm
