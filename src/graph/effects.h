// Ranks that allow for the sizes of the vertices. Each edge has a latent number: the effects of its
// two ends, plus a score that is standard normal if there are no groups. Its value says in which
// slice of the latent numbers that lies.
#pragma once

#include <vector>

#include "graph/edge.h"
#include "graph/standardise.h"

namespace igraphsbm {

// No effect is larger, in standard deviations of the scores.
inline constexpr double kLargestEffect = 16;

// What each vertex adds to the latent numbers of its edges.
struct VertexEffects {
  // By vertex and then by side. Empty if there are none.
  std::vector<double> sizes;
  int sides = 1;
  // What it costs to send them.
  double length = 0;

  double on(Vertex from, Vertex to) const {
    if (sizes.empty()) return 0;
    const auto stride = static_cast<std::size_t>(sides);
    return sizes[stride * from] + sizes[stride * to + stride - 1];
  }
};

// The distribution of the latent numbers of all the edges, as a table.
class LatentScale {
 public:
  LatentScale() = default;
  // There must be an edge.
  LatentScale(const VertexEffects& effects, const std::vector<Edge>& edges);

  double share_below(double latent) const;
  // For 0 < share < 1.
  double quantile(double share) const;

 private:
  double first_ = 0;
  std::vector<double> shares_;
};

// The slices have the shares of the distinct values. K leaves out the length of the effects.
Standardised standardise_ranks(const Labels& ids, Group distinct_count,
                               const std::vector<Edge>& edges, const VertexEffects& effects,
                               const LatentScale& scale);

}  // namespace igraphsbm
