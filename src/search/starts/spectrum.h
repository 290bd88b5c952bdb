// What the non-backtracking spectrum knows of a graph's groups (Krzakala et al. 2013).
//
// Walks that never step straight back multiply by about c a step, and noise spreads along them by
// sqrt(c). An eigenvalue beyond that is structure, and one appears as soon as belief propagation
// can find any. So the count of these outliers also says whether anything is left to find.
#pragma once

#include <algorithm>
#include <vector>

#include "graph/graph.h"
#include "search/context.h"

namespace igraphsbm {

// What a walk makes of directions.
enum class View {
  kUndirected,
  // Forwards and backwards in turn, for groups that send alike or receive alike.
  kAlternating,
  // A step forwards turns a phase by a sixth or a third of a circle, for groups in a cycle.
  kSixthTurn,
  kThirdTurn,
};

struct Outlier {
  // Its modulus over that of the noise.
  double strength;
  bool is_positive;
  // A value for each node, or two with directions. Their scale follows the share that is signal.
  std::vector<std::vector<float>> coordinates;
};

struct Spectrum {
  // c.
  double branching = 0;
  // About the strongest first.
  std::vector<Outlier> outliers;
  // Whether there may be more than were looked for.
  bool is_saturated = false;

  bool has_positive() const {
    return std::any_of(outliers.begin(), outliers.end(),
                       [](const Outlier& x) { return x.is_positive; });
  }
};

// Leaves out what the groups in `known` explain, which may be empty. Multiplicities are not read.
// Unless it `insists`, it gives up early if no outlier is strong.
Spectrum find_spectrum(const Graph& graph, const Labels& known, View view, bool insists,
                       SearchContext& context);

// The same where each step is multiplied by its arc's weight. The weights must have mean 0, and
// the same sum of squares as of fourth powers.
Spectrum find_weighted_spectrum(const Graph& graph, const std::vector<float>& weights, View view,
                                bool insists, SearchContext& context);

}  // namespace igraphsbm
