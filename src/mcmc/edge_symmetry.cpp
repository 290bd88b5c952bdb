#include "mcmc/edge_symmetry.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>
#include <utility>

#include "runtime/random.h"

namespace igraphsbm {
namespace {

Hash mix(Hash hash, std::int64_t value) { return scramble(hash + scramble(value + 1)); }

// Counts the permutations that keep the colour of every node and of every ordered pair, as the
// product of the orbit sizes down a chain of stabilisers.
class Automorphisms {
 public:
  Automorphisms(std::vector<std::vector<Hash>> colours, Control& control)
      : colours_(std::move(colours)), control_(control) {}

  double log_count() {
    double sum = 0;
    for (std::size_t node = 0; node < colours_.size(); ++node) {
      Count orbit = 1;
      for (std::size_t image = node + 1; image < colours_.size(); ++image) {
        orbit += extends(image) ? 1 : 0;
      }
      sum += igraphsbm::log_count(orbit);
      images_.push_back(node);
    }
    return sum;
  }

 private:
  // Whether some automorphism goes on from images_ with `image`.
  bool extends(std::size_t image) {
    const std::size_t node = images_.size();
    if (colours_[node][node] != colours_[image][image]) return false;
    for (std::size_t i = 0; i < node; ++i) {
      if (images_[i] == image || colours_[node][i] != colours_[image][images_[i]]) return false;
    }
    control_.checkpoint();
    images_.push_back(image);
    bool found = images_.size() == colours_.size();
    for (std::size_t next = 0; !found && next < colours_.size(); ++next) found = extends(next);
    images_.pop_back();
    return found;
  }

  std::vector<std::vector<Hash>> colours_;
  Control& control_;
  std::vector<std::size_t> images_;
};

// The groups that hold the same kinds of half-edges as some other, and no isolated vertex.
Labels lookalikes(const Network& network, const EndKinds& kinds, const Labelling& labelling,
                  Group groups) {
  std::vector<Hash> contents(groups);
  std::vector<bool> connected(network.vertex_count());
  for (HalfEdge h = 0; h < static_cast<HalfEdge>(network.half_edge_count()); ++h) {
    contents[labelling.edge_labels[h]] += mix(0, kinds[h]);
    connected[network.vertex_of(h)] = true;
  }
  for (Vertex v = 0; v < network.vertex_count(); ++v) {
    if (!connected[v]) contents[labelling.membership[v]] += mix(1, v);
  }
  HashCounts holders;
  for (const Hash content : contents) holders.add(content, 1);
  Labels found;
  for (Group r = 0; r < groups; ++r) {
    if (holders[contents[r]] > 1) found.push_back(r);
  }
  return found;
}

std::int64_t levels_apart(const Parents& parents, Group r, Group s) {
  std::int64_t levels = 0;
  for (const Labels& parent : parents) {
    r = parent[r];
    s = parent[s];
    levels += r == s ? 0 : 1;
  }
  return levels;
}

}  // namespace

EndKinds::EndKinds(const Network& network)
    : kinds_(network.half_edge_count()), swappable_(network.edges().size()) {
  // Of each edge, the end at its source or at its lower vertex.
  std::vector<HalfEdge> ends;
  ends.reserve(swappable_.size());
  for (const Edge& edge : network.edges()) {
    const bool reversed = !network.directed() && edge.from > edge.to;
    ends.push_back(static_cast<HalfEdge>(2 * ends.size()) + (reversed ? 1 : 0));
  }
  const auto key = [&](HalfEdge h) {
    return std::tuple(network.vertex_of(h), network.vertex_of(h ^ 1), network.weight_of(h),
                      network.signature(h / 2));
  };
  std::stable_sort(ends.begin(), ends.end(),
                   [&](HalfEdge a, HalfEdge b) { return key(a) < key(b); });
  HalfEdge first = 0;
  for (const HalfEdge h : ends) {
    if (h == ends[0] || key(h) != key(first)) first = h;
    const bool turns = !network.directed() && network.vertex_of(h) == network.vertex_of(h ^ 1);
    kinds_[h] = first;
    kinds_[h ^ 1] = turns ? first : first ^ 1;
    if (turns || h != first) any_swappable_ = swappable_[h / 2] = swappable_[first / 2] = true;
  }
}

IdleSwaps::IdleSwaps(const EndKinds& kinds, Labels labels)
    : kinds_(kinds), labels_(std::move(labels)) {
  for (HalfEdge h = 0; h < static_cast<HalfEdge>(labels_.size()); h += 2) {
    if (kinds.is_swappable(h)) count(h, 1);
  }
}

// Counts the edge of `h` in or out, and returns the log of the factor that it brings to S.
double IdleSwaps::count(HalfEdge h, Count change) {
  const Hash near = mix(mix(0, kinds_[h]), labels_[h]);
  const Hash far = mix(mix(0, kinds_[h ^ 1]), labels_[h ^ 1]);
  const Count alike = alike_.add(scramble(near + far), change);
  return log_count(change > 0 ? alike : alike + 1) + (near == far ? kLog2 : 0);
}

double log_idle_renamings(const Network& network, const EndKinds& kinds, const Labelling& labelling,
                          Control& control) {
  if (labelling.edge_labels.empty()) return 0;
  const Labels& labels = labelling.edge_labels;
  const Group groups = group_count(network, labelling);
  const Labels nodes = lookalikes(network, kinds, labelling, groups);
  if (nodes.empty()) return 0;

  const Buckets half_edges(labels, groups);
  std::vector<std::vector<Hash>> colours;
  for (const Group r : nodes) {
    control.checkpoint();
    std::vector<Hash> ties(groups);
    for (Group s = 0; s < groups; ++s) ties[s] = mix(1, levels_apart(labelling.parents, r, s));
    for (const auto h : half_edges[r]) ties[labels[h ^ 1]] += mix(0, kinds[h]);
    std::vector<Hash>& row = colours.emplace_back();
    for (const Group s : nodes) row.push_back(std::exchange(ties[s], 0));
    // The other groups keep their names, so the ties to them are part of the node's own colour.
    // So are its ties to the nodes, in no order, which cuts the search short.
    Hash own = std::accumulate(row.begin(), row.end(), Hash{0});
    for (Group s = 0; s < groups; ++s) own += mix(ties[s], s);
    row[colours.size() - 1] += scramble(own);
  }
  return Automorphisms(std::move(colours), control).log_count();
}

}  // namespace igraphsbm
