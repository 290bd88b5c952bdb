// From a user's data to a whole fit.
//
// All of these throw std::invalid_argument with a message that names the argument,
// std::length_error past a limit, std::bad_alloc, or Interrupted.
#pragma once

#include <vector>

#include "infer/request.h"

namespace igraphsbm {

// Fits each of the request's models, and keeps the shortest.
Fit fit(Data data, const Request& request, const Host& host = {});

// These three take groups from elsewhere, and read no bounds on their number. The labels decide
// between a model and its overlapping form. The fit keeps the types if its groups respect them.

// With no search. The groups keep their numbers.
Fit score(Data data, Request request, Labelling labelling, const Host& host = {});
// Keeps the bottom labels as they are, and searches for the hierarchy above them.
Fit fit_hierarchy(Data data, Request request, Labelling bottom, const Host& host = {});
// Searches for half-edge labels within sets of vertices, and for the hierarchy if it is nested.
Fit fit_cover(Data data, Request request, const std::vector<std::vector<Vertex>>& cover,
              const Host& host = {});

}  // namespace igraphsbm
