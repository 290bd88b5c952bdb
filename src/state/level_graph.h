// The block graph of one level after another, and what each costs.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "graph/graph.h"
#include "model/edges/codes.h"
#include "model/labelling.h"

namespace igraphsbm {

// A level that is not being changed, and so needs no table. Its labels may have gaps.
class LevelGraph {
 public:
  // `blocks` has a node for each group, and must outlive this and stay in place.
  LevelGraph(const Graph& blocks, std::vector<Count> sizes, EdgeCode code)
      : first_(&blocks), sizes_(std::move(sizes)), code_(code) {}

  const Graph& graph() const { return above_ ? *above_ : *first_; }
  const std::vector<Count>& sizes() const { return sizes_; }
  EdgeCode code() const { return code_; }

  // Becomes level l + 1 of `parents`, if it was level l. Above them all is the root.
  void climb(const Parents& parents, std::size_t l, Team& team);

  // Of its edge counts and, if an encoding is given, of its partition of the level below.
  double length(std::optional<Encoding> encoding, Team& team) const;

 private:
  const Graph* first_;
  std::optional<Graph> above_;
  std::vector<Count> sizes_;
  EdgeCode code_;
};

}  // namespace igraphsbm
