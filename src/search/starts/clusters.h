// A quick sequence of ever coarser dense clusters, as a start for the search.
#pragma once

#include <vector>

#include "graph/graph.h"
#include "search/context.h"

namespace igraphsbm {

// How many edges' ends lie inside the groups of a block graph, beside how many would by chance.
class InnerEnds {
 public:
  explicit InnerEnds(const Graph& blocks);

  double modularity() const { return all_ == 0 ? 0 : (inside_ - expected_) / all_; }
  // At which modularity's moves are those of a planted partition's likelihood (Newman 2016). 0
  // unless the groups are dense.
  double natural_resolution() const;

 private:
  double all_ = 0;
  double inside_ = 0;
  double expected_ = 0;
};

// Compact partitions, each nested in the next, found by raising modularity at a resolution that
// halves from one to the next. Nodes of different `types` stay apart.
std::vector<Labels> cluster_stages(const Graph& fine, Labels types, SearchContext& context);

// The stages move whole clusters, and so keep the strays of the first. This moves single nodes. The
// clusters keep their numbers, and some may be left empty.
Labels tidied_clusters(const Graph& graph, const Labels& types, const Labels& labels,
                       SearchContext& context);

}  // namespace igraphsbm
