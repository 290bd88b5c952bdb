// Partitions that the values or the layers suggest, whatever the edges alone show.
#pragma once

#include <functional>
#include <vector>

#include "graph/graph.h"
#include "search/context.h"
#include "search/starts/spectrum.h"
#include "search/values/kinds.h"

namespace igraphsbm {

// Whether a search may give up on values in which its starts find nothing.
bool can_trust_starts(const Graph& graph, const SearchContext& context);

// Of the strongest outlier of a spectrum.
enum class Strength {
  kFaint,
  // It shows within the first steps.
  kRising,
  // It lies well above the threshold.
  kClear,
};

// What the spectra look at. Each sight costs about twice the one before.
enum class Sight {
  kLevels,
  kLevelsAndSpreads,
  // Both, and in a directed graph by direction too.
  kEverything,
};

class ValueStarts {
 public:
  // `graph` is that of `network`. It reads `columns`, which must vary.
  ValueStarts(const Network& network, const Graph& graph, std::vector<const Column*> columns,
              SearchContext& context);

  struct Roles {
    Labels alone;
    // The known groups, cut by those where they are mixed.
    Labels within;
  };
  // Groups of any pattern, from the spectra of what the block pairs of `known` leave unexplained.
  // They are empty if no spectrum has the `least` strength.
  Roles roles(const Labels& known, Strength least, Sight sight = Sight::kEverything);

  // Calls visit() on graphs of the edges whose values stand out, in which to look for communities
  // that are too many or too small for a spectrum. Call roles() first, with nothing known.
  void for_each_highlight(bool insists, const std::function<void(const Graph&)>& visit);

  // The values, cut into a few kinds.
  EdgeKinds arc_kinds() const;

 private:
  const Network& network_;
  const Graph& graph_;
  std::vector<const Column*> columns_;
  SearchContext& context_;
  std::vector<std::int32_t> edges_of_arcs_;
  // For each signal that had more outliers than a spectrum can count, the edges on their side.
  std::vector<Graph> crowded_;
};

}  // namespace igraphsbm
