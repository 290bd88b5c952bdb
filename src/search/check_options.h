// The checks on a search's arguments.
#pragma once

#include "search/search.h"

namespace igraphsbm {

// All throw std::invalid_argument or std::length_error, with a message that names the argument.

// Restarts, threads and the time limit.
void check_resources(const SearchOptions& options);
void check_start(const Network& network, const Labelling& start, const Labels& types);
// `types` and `start`.
void check_labels(const Network& network, const SearchOptions& options);
// Whether some partition of the network has its number of groups within `groups`.
void check_groups(const Network& network, const Labels& types, GroupRange groups);

}  // namespace igraphsbm
