// The division of a graph that a reader wants, where a fit has tiled it with small groups.
// docs/reading.md gives the rules and their reasons.
//
// The searches have a seed of their own, so the result depends on the fit alone.
#pragma once

#include <optional>

#include "fit/fit.h"
#include "runtime/control.h"

namespace igraphsbm {

struct MainGroups {
  // Under the same model and edge model. It is flat, unless it is the fit itself.
  Fit fit;
  // How they were found, as a phrase for the user.
  const char* reason;
};

struct Allowance {
  int threads = 1;
  // In seconds, for the searches.
  double time_limit = kEndless;
};

// `groups` merges the fit's groups down to so many, and throws std::invalid_argument if it cannot.
MainGroups main_groups(const Fit& fit, std::optional<Group> groups, Allowance allowance = {},
                       const Monitor& monitor = {});

}  // namespace igraphsbm
