#include "search/starts/clusters.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <optional>
#include <utility>

#include "search/moves/visiting_order.h"
#include "search/starts/tuning.h"
#include "search/tuning.h"
#include "util/tally.h"

namespace igraphsbm {
namespace {

// The local moves of the Louvain method, on one graph.
class Clustering {
 public:
  // Two clusters gain by joining if the edges between them exceed the product of their volumes
  // over `scale`.
  Clustering(const Graph& graph, const Labels& types, const std::vector<double>& volumes,
             double scale, Labels labels)
      : graph_(graph),
        types_(types),
        has_types_(label_count(types) > 1),
        scale_(scale),
        labels_(std::move(labels)),
        volumes_(volumes),
        cluster_volumes_(label_count(labels_)),
        cluster_types_(cluster_volumes_.size()) {
    for (Vertex v = 0; v < graph.node_count(); ++v) {
      cluster_volumes_[labels_[v]] += volumes_[v];
      cluster_types_[labels_[v]] = types_[v];
    }
  }

  Labels run(SearchContext& context) && {
    using namespace tuning::clusters;
    const Labels order =
        visiting_order(std::vector<std::uint8_t>(labels_.size(), 1), context.random);
    const std::size_t batch = graph_.arc_count() < tuning::batches::kSharedFromBottomArcs
                                  ? 1
                                  : std::min(1 + order.size() / kFewestBatches, kLargestBatch);
    wishes_.resize(batch);
    links_.resize(context.team.size());
    const std::size_t parts =
        std::min(batch, context.team.parts_for(4 * batch * graph_.arc_count() / order.size()));
    for (int pass = 0; pass < kPasses; ++pass) {
      std::size_t moves = 0;
      for (std::size_t first = 0; first < order.size(); first += batch) {
        const std::size_t count = std::min(batch, order.size() - first);
        if (batch > 1) context.control.checkpoint();
        moves += visit(order, {first, count, parts}, context.team);
        if (pass == 0 && is_idle(moves, first + count)) return finish();
      }
      if (static_cast<double>(moves) < kShareWorthAPass * static_cast<double>(order.size())) break;
    }
    return finish();
  }

 private:
  struct Wish {
    Group cluster;
    // How many more of the node's edges lead there than into its own.
    Count more_edges;
  };

  struct alignas(64) PaddedTally {
    Tally tally;
  };

  // So many places of an order, shared out in `parts`.
  struct Batch {
    std::size_t first;
    std::size_t count;
    std::size_t parts;
  };

  // Returns how many have moved.
  std::size_t visit(const Labels& order, const Batch& batch, Team& team) {
    const auto study = [&](std::size_t part, int member) {
      const std::size_t end = batch.count * (part + 1) / batch.parts;
      Tally& links = links_[member].tally;
      links.reset(cluster_volumes_.size());
      const auto expect = [&, is_large = cluster_volumes_.size() > kCachedItems](Group r) {
        if (!is_large) return;
        links.prefetch(r);
        prefetch_line(&cluster_volumes_[r]);
      };
      for (std::size_t i = batch.count * part / batch.parts; i < end; ++i) {
        graph_.prefetch_after(order, batch.first + i, labels_, expect);
        wishes_[i] = best_cluster(order[batch.first + i], links);
      }
    };
    batch.parts == 1 ? study(0, 0) : team.for_each(batch.parts, study);
    std::size_t moves = 0;
    for (std::size_t i = 0; i < batch.count; ++i)
      moves += grant(order[batch.first + i], wishes_[i]) ? 1 : 0;
    return moves;
  }

  // Whether a sample shows that single nodes will not join enough for a stage to be kept.
  bool is_idle(std::size_t moves, std::size_t visits) const {
    using namespace tuning::clusters;
    return cluster_volumes_.size() == labels_.size() && visits >= kSampleVisits &&
           static_cast<double>(moves) < (1 - kLeastShrink) / 2 * static_cast<double>(visits);
  }

  Labels finish() {
    pool_loose_ends();
    return std::move(labels_);
  }

  double gain(Vertex v, const Wish& wish) const {
    const double growth =
        cluster_volumes_[wish.cluster] - cluster_volumes_[labels_[v]] + volumes_[v];
    return static_cast<double>(wish.more_edges) - volumes_[v] / scale_ * growth;
  }

  Wish best_cluster(Vertex v, Tally& links) const {
    links.reset(cluster_volumes_.size());
    add_by_label(links, graph_.arcs(v), labels_);
    Wish best{labels_[v], 0};
    double best_gain = 0;
    for (const Group r : links.labels()) {
      const Wish wish{r, links[r] - links[labels_[v]]};
      if (static_cast<double>(wish.more_edges) +
              volumes_[v] / scale_ * (cluster_volumes_[labels_[v]] - volumes_[v]) <=
          best_gain)
        continue;
      if (r == labels_[v] || gain(v, wish) <= best_gain ||
          (has_types_ && cluster_types_[r] != types_[v]))
        continue;
      best = wish;
      best_gain = gain(v, wish);
    }
    return best;
  }

  // Others of its batch may have filled the cluster since, or left it.
  bool grant(Vertex v, const Wish& wish) {
    if (wish.cluster == labels_[v] || cluster_volumes_[wish.cluster] == 0 || gain(v, wish) <= 0)
      return false;
    cluster_volumes_[labels_[v]] -= volumes_[v];
    cluster_volumes_[wish.cluster] += volumes_[v];
    labels_[v] = wish.cluster;
    return true;
  }

  // Modularity never joins components, but a block model is glad to put the small ones together.
  void pool_loose_ends() {
    const double small = std::sqrt(scale_);
    Labels pools(label_count(types_), kNoGroup);
    for (Vertex v = 0; v < graph_.node_count(); ++v) {
      if (!graph_.arcs(v).empty() || volumes_[v] > small) continue;
      Group& pool = pools[types_[v]];
      if (pool == kNoGroup) pool = labels_[v];
      labels_[v] = pool;
    }
  }

  const Graph& graph_;
  const Labels& types_;
  bool has_types_;
  double scale_;
  Labels labels_;
  const std::vector<double>& volumes_;
  std::vector<double> cluster_volumes_;
  Labels cluster_types_;
  std::vector<Wish> wishes_;
  std::vector<PaddedTally> links_;
};

std::vector<double> volumes_of(const Graph& graph, Team& team) {
  return team.map(graph.node_count(), graph.arc_count(), [&](std::size_t v) {
    return static_cast<double>(graph.ends(static_cast<Vertex>(v)).total());
  });
}

}  // namespace

InnerEnds::InnerEnds(const Graph& blocks) {
  double squares = 0;
  for (Group r = 0; r < blocks.node_count(); ++r) {
    const auto ends = static_cast<double>(blocks.ends(r).total());
    all_ += ends;
    squares += ends * ends;
    inside_ += 2 * static_cast<double>(blocks.loops(r));
  }
  if (all_ > 0) expected_ = squares / all_;
}

double InnerEnds::natural_resolution() const {
  if (!(expected_ < inside_ && inside_ < all_)) return 0;
  const double within = inside_ / expected_;
  const double between = (all_ - inside_) / (all_ - expected_);
  return (within - between) / std::log(within / between);
}

Labels tidied_clusters(const Graph& graph, const Labels& types, const Labels& labels,
                       SearchContext& context) {
  const PhaseScope phase(context.timer, Phase::kClusterStart);
  const double resolution =
      InnerEnds(graph.quotient(labels, label_count(labels), context.team)).natural_resolution();
  if (resolution == 0) return labels;
  const std::vector<double> volumes = volumes_of(graph, context.team);
  const double volume = std::accumulate(volumes.begin(), volumes.end(), 0.0);
  return Clustering(graph, types, volumes, volume / resolution, labels).run(context);
}

std::vector<Labels> cluster_stages(const Graph& fine, Labels types, SearchContext& context) {
  const PhaseScope phase(context.timer, Phase::kClusterStart);
  std::vector<double> volumes = volumes_of(fine, context.team);
  const double volume = std::accumulate(volumes.begin(), volumes.end(), 0.0);
  std::vector<Labels> stages;
  Labels labels = identity_labels(fine.node_count());
  std::optional<Graph> coarse;
  // From clusters of a handful of nodes to well past the resolution of ordinary modularity, which
  // is 1.
  for (Vertex share = fine.node_count(); share > 1 && !context.should_stop(); share /= 2) {
    const double resolution = share / tuning::clusters::kFirstSize;
    const Graph& graph = coarse ? *coarse : fine;
    const Labels clusters =
        compacted(Clustering(graph, types, volumes, std::max(volume, 1.0) / resolution,
                             identity_labels(graph.node_count()))
                      .run(context));
    const Group count = label_count(clusters);
    if (count > tuning::clusters::kLeastShrink * graph.node_count()) continue;
    Labels cluster_types(count);
    std::vector<double> cluster_volumes(count);
    for (Vertex v = 0; v < graph.node_count(); ++v) {
      cluster_types[clusters[v]] = types[v];
      cluster_volumes[clusters[v]] += volumes[v];
    }
    volumes = std::move(cluster_volumes);
    types = std::move(cluster_types);
    coarse = graph.quotient(clusters, count, context.team);
    labels = compose(std::move(labels), clusters);
    stages.push_back(labels);
  }
  return stages;
}

}  // namespace igraphsbm
