#include "analyse/dendrogram.h"

#include <algorithm>
#include <utility>

#include "analyse/bottleneck.h"
#include "model/summary.h"
#include "util/unions.h"

namespace igraphsbm {
namespace {

// That of a group which is dominant nowhere.
constexpr std::int32_t kNoCluster = -1;

class MergeTree {
 public:
  MergeTree(const Labels& membership, Group groups)
      : vertices_(static_cast<Vertex>(membership.size())), unions_(groups) {
    const Buckets members(membership, groups);
    // Pairing off the front of a queue, and pushing the result on its back, gives a balanced tree.
    for (Group r = 0; r < groups; ++r) {
      std::vector<std::int32_t> queue(members[r].begin(), members[r].end());
      for (std::size_t i = 0; i + 1 < queue.size(); i += 2)
        queue.push_back(joined(queue[i], queue[i + 1], 0));
      clusters_.push_back(queue.empty() ? kNoCluster : queue.back());
    }
  }

  void join_groups(Group r, Group s, std::int32_t level) {
    r = unions_.current(r);
    s = unions_.current(s);
    clusters_[s] = joined(clusters_[s], clusters_[r], level);
    unions_.merge(r, s);
  }

  std::vector<DendrogramJoin> merges() && { return std::move(merges_); }

 private:
  std::int32_t joined(std::int32_t left, std::int32_t right, std::int32_t level) {
    if (left == kNoCluster || right == kNoCluster) return std::max(left, right);
    merges_.push_back({left, right, level});
    return vertices_ + static_cast<std::int32_t>(merges_.size()) - 1;
  }

  Vertex vertices_;
  Unions unions_;
  std::vector<std::int32_t> clusters_;
  std::vector<DendrogramJoin> merges_;
};

}  // namespace

std::vector<DendrogramJoin> binary_merges(const Fit& fit, const Monitor& monitor) {
  const Labelling& labelling = fit.result.labelling;
  const Group groups = group_count(fit.network(), labelling);
  MergeTree tree(labelling.membership, groups);
  if (groups < 2) return std::move(tree).merges();

  Control control(monitor);
  const Outline outline(fit);
  Bottleneck bottleneck(EndTable(outline, outline.groups()));
  const auto root = static_cast<std::int32_t>(labelling.parents.size()) + 1;
  std::size_t done = 0;
  for (std::int32_t level = 1; level <= root; ++level) {
    const Labels parents =
        level < root ? ancestors_at(fit.network(), labelling, level) : Labels(groups, 0);
    if (level == 1) {
      const Labels types = group_types(fit.network(), labelling, outline.types());
      bottleneck.merge_within(intersection(parents, types), control);
    }
    bottleneck.merge_within(parents, control);
    for (; done < bottleneck.merges().size(); ++done)
      tree.join_groups(bottleneck.merges()[done].first, bottleneck.merges()[done].second, level);
  }
  return std::move(tree).merges();
}

}  // namespace igraphsbm
