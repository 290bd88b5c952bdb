#include "search/starts/clusters.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <utility>

#include "search/moves/visiting_order.h"
#include "search/tuning.h"
#include "util/tally.h"

namespace igraphsbm {
namespace {

// The local moves of the Louvain method, on one graph, from singletons.
class Clustering {
 public:
  // Two clusters gain by joining if the edges between them exceed the product of their volumes
  // over `scale`.
  Clustering(const Graph& graph, const Labels& types, double scale)
      : graph_(graph), types_(types), scale_(scale), labels_(identity_labels(graph.node_count())) {
    for (const Vertex v : labels_) volumes_.push_back(static_cast<double>(graph.ends(v).total()));
    cluster_volumes_ = volumes_;
  }

  Labels run(SearchContext& context) && {
    constexpr std::size_t kCheckEvery = 1 << 14;
    const Labels order =
        visiting_order(std::vector<std::uint8_t>(labels_.size(), 1), context.random);
    for (int pass = 0; pass < tuning::clusters::kPasses; ++pass) {
      for (std::size_t i = 0; i < order.size(); ++i) {
        if (i % kCheckEvery == 0) context.control.checkpoint();
        graph_.prefetch_after(order, i);
        move_to_best(order[i]);
      }
    }
    pool_loose_ends();
    return compacted(std::move(labels_));
  }

 private:
  void move_to_best(Vertex v) {
    links_.reset(labels_.size());
    for (const Arc& arc : graph_.arcs(v)) links_.add(labels_[arc.to], arc.weight);
    Group best = labels_[v];
    cluster_volumes_[best] -= volumes_[v];
    const double price = volumes_[v] / scale_;
    const auto gain = [&](Group r) {
      return static_cast<double>(links_[r]) - price * cluster_volumes_[r];
    };
    double best_gain = gain(best);
    for (const Group r : links_.labels()) {
      if (gain(r) <= best_gain || types_[r] != types_[v]) continue;
      best = r;
      best_gain = gain(r);
    }
    labels_[v] = best;
    cluster_volumes_[best] += volumes_[v];
  }

  // Modularity never joins components, but a block model is glad to put the small ones together.
  void pool_loose_ends() {
    const double small = std::sqrt(scale_);
    Labels pools(label_count(types_), kNoGroup);
    for (Vertex v = 0; v < graph_.node_count(); ++v) {
      if (!graph_.arcs(v).empty() || volumes_[v] > small) continue;
      Group& pool = pools[types_[v]];
      if (pool == kNoGroup) pool = v;
      labels_[v] = pool;
    }
  }

  const Graph& graph_;
  const Labels& types_;
  double scale_;
  Labels labels_;
  std::vector<double> volumes_;
  std::vector<double> cluster_volumes_;
  Tally links_;
};

}  // namespace

std::vector<Labels> cluster_stages(const Graph& fine, Labels types, SearchContext& context) {
  const PhaseScope phase(context.timer, Phase::kClusterStart);
  double volume = 0;
  for (Vertex v = 0; v < fine.node_count(); ++v) {
    volume += static_cast<double>(fine.ends(v).total());
  }
  std::vector<Labels> stages;
  Labels labels = identity_labels(fine.node_count());
  std::optional<Graph> coarse;
  // From clusters of a handful of nodes to well past the resolution of ordinary modularity, which
  // is 1.
  for (Vertex share = fine.node_count(); share > 1 && !context.should_stop(); share /= 2) {
    const double resolution = share / tuning::clusters::kFirstSize;
    const Graph& graph = coarse ? *coarse : fine;
    const Labels clusters =
        Clustering(graph, types, std::max(volume, 1.0) / resolution).run(context);
    const Group count = label_count(clusters);
    if (count == graph.node_count()) continue;
    Labels cluster_types(count);
    for (Vertex v = 0; v < graph.node_count(); ++v) cluster_types[clusters[v]] = types[v];
    types = std::move(cluster_types);
    coarse = graph.quotient(clusters, count, context.team);
    labels = compose(std::move(labels), clusters);
    stages.push_back(labels);
  }
  return stages;
}

}  // namespace igraphsbm
