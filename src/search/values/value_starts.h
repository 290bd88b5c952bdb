// Partitions that the values or the layers suggest, whatever the edges alone show.
#pragma once

#include <vector>

#include "graph/graph.h"
#include "search/context.h"

namespace igraphsbm {

class ValueStarts {
 public:
  // `graph` is that of `network`. It reads `columns`, which must vary.
  ValueStarts(const Network& network, const Graph& graph, std::vector<const Column*> columns,
              SearchContext& context);

  // Groups of any pattern, from the spectra of what the block pairs of `known` leave unexplained.
  // `known` may be empty. There are none if no spectrum shows anything.
  std::vector<Labels> roles(const Labels& known);

  // The edges on either side of each signal for which the last call of roles() saw more dense
  // communities than a spectrum can count.
  std::vector<Graph> take_crowded_sides() { return std::move(crowded_sides_); }

 private:
  const Network& network_;
  const Graph& graph_;
  std::vector<const Column*> columns_;
  SearchContext& context_;
  std::vector<Graph> crowded_sides_;
};

}  // namespace igraphsbm
