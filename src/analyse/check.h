// Whether a graph looks like a draw from its own fit. docs/reading.md gives the method.
//
// The draws have a seed of their own, so the result depends on the fit alone.
#pragma once

#include <algorithm>
#include <vector>

#include "analyse/outline.h"
#include "analyse/statistics.h"

namespace igraphsbm {

struct Comparison {
  Statistic statistic;
  double observed;
  // The mean and the standard deviation among the draws.
  double expected;
  double sd;
  // It is 0 where the graph and all the draws agree.
  double z;
};

// The standard deviations by which a statistic may differ from its draws.
inline constexpr double kUsualZ = 3;

struct Check {
  // Unless the graph has more triangles or four-cycles than is usual for the draws.
  bool passes() const { return std::max(z_of(kTransitivity), z_of(kFourCycles)) <= kUsualZ; }
  // For those two, which come first.
  double z_of(Statistic cycles) const { return rows.empty() ? 0 : rows[cycles].z; }

  // Empty if there are no ties, and for correlations, whose ties depend on one another by nature.
  std::vector<Comparison> rows;
  // See Outline.
  bool is_of_strong_ties = false;
};

Check check_fit(const Fit& fit, int threads, const Monitor& monitor = {});

// The first two statistics alone, on any state of the outline's network.
Check check_cycles(const Outline& outline, const Labelling& groups, int threads,
                   const Monitor& monitor);

}  // namespace igraphsbm
