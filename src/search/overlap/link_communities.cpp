#include "search/overlap/link_communities.h"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "search/overlap/tuning.h"
#include "util/buckets.h"

namespace igraphsbm::overlap {
namespace {

using namespace tuning::deep_starts;

// An edge between nodes a and b joins community c with weight (k_ac + alpha) (k_bc + alpha) f_c.
// Each is drawn from its end of higher degree, whose counts are spread out in an array, so that it
// takes time in the communities of the other end only. Weights are left to the exact search.
class LinkSampler {
 public:
  LinkSampler(Job& job, Labels communities, bool by_side)
      : job_(job),
        sides_(by_side && job.problem.network().directed() ? 2 : 1),
        communities_(std::move(communities)),
        alpha_(std::clamp(kAlphaTimesCount / label_count(communities_), kLeastAlpha, kMostAlpha)),
        nodes_(static_cast<std::size_t>(job.problem.vertex_count()) * sides_),
        sizes_(label_count(communities_)),
        factors_(sizes_.size()),
        own_(sizes_.size()),
        entries_(job.problem.half_edge_count()) {
    for (HalfEdge h = 0; h < job.problem.half_edge_count(); ++h) ++nodes_[node_of(h)].degree;
    std::uint32_t first = 0;
    for (Node& node : nodes_) node.first = std::exchange(first, first + node.degree);
    list_links();
    for (const Link& link : links_) {
      add(nodes_[link.owner], link.community);
      add(nodes_[link.other], link.community);
      resize(link.community, 1);
    }
  }

  void sweep(bool greedy) {
    for (std::size_t first = 0, last = 0; first < links_.size(); first = last) {
      while (last < links_.size() && links_[last].owner == links_[first].owner) ++last;
      visit(first, last, greedy);
    }
  }

  // From now on an edge may also join no community, but the background, whose edges follow the
  // degrees alone. Otherwise every stray edge would give one of its ends another community.
  void open_background() { background_ = kBackgroundSeed * static_cast<double>(links_.size()); }

  // By half-edge. An edge of the background has each end in the main community of its node.
  Labels communities() const {
    Labels ends(2 * communities_.size());
    for (std::size_t h = 0; h < ends.size(); ++h) ends[h] = communities_[h / 2];
    for (const Link& link : links_) {
      for (const HalfEdge h : {2 * link.edge, 2 * link.edge + 1}) {
        ends[h] = link.community == kNoGroup ? main_community(nodes_[node_of(h)], ends[h])
                                             : link.community;
      }
    }
    return ends;
  }

 private:
  struct Entry {
    Group community;
    std::int32_t count;
  };

  // Its entries are entries_[first] onwards.
  struct Node {
    std::uint32_t first = 0;
    std::uint32_t used = 0;
    std::uint32_t degree = 0;
  };

  struct Link {
    std::int32_t owner;
    std::int32_t other;
    std::int32_t edge;
    // kNoGroup in the background.
    Group community;
  };

  std::int32_t node_of(HalfEdge h) const {
    return job_.problem.vertex(h) * sides_ + (sides_ == 2 ? job_.problem.side(h) : 0);
  }

  void list_links() {
    const auto owning_end = [&](std::size_t edge) {
      const auto h = static_cast<HalfEdge>(2 * edge);
      return nodes_[node_of(h)].degree >= nodes_[node_of(h + 1)].degree ? h : h + 1;
    };
    const Buckets owned(communities_.size(), nodes_.size(),
                        [&](std::size_t edge) { return node_of(owning_end(edge)); });
    links_.reserve(communities_.size());
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
      for (const std::int32_t edge : owned[node]) {
        const HalfEdge h = owning_end(edge);
        if (node_of(h) != node_of(h ^ 1))
          links_.push_back({node_of(h), node_of(h ^ 1), edge, communities_[edge]});
      }
    }
  }

  Group main_community(const Node& node, Group otherwise) const {
    const Span<Entry> entries(&entries_[node.first], node.used);
    const auto fewer = [](const Entry& a, const Entry& b) { return a.count < b.count; };
    return entries.empty() ? otherwise
                           : std::max_element(entries.begin(), entries.end(), fewer)->community;
  }

  Entry* find(const Node& node, Group community) {
    Entry* first = &entries_[node.first];
    return std::find_if(first, first + node.used,
                        [&](const Entry& entry) { return entry.community == community; });
  }

  void add(Node& node, Group community) {
    Entry* entry = find(node, community);
    if (entry == &entries_[node.first] + node.used)
      entries_[node.first + node.used++] = {community, 0};
    ++entry->count;
  }

  void remove(Node& node, Group community) {
    Entry* entry = find(node, community);
    if (--entry->count == 0) *entry = entries_[node.first + --node.used];
  }

  void resize(Group community, std::int32_t change) {
    const auto edges = static_cast<double>(sizes_[community] += change);
    const double ends = 2 * edges / sides_ + alpha_ * job_.problem.vertex_count();
    factors_[community] = (edges + 0.5) / (ends * ends);
  }

  // The owner's counts live in own_ meanwhile, and its entries only say where.
  void visit(std::size_t first, std::size_t last, bool greedy) {
    Node& owner = nodes_[links_[first].owner];
    listed_.clear();
    owner_mass_ = 0;
    for (const Entry& entry : Span<Entry>(&entries_[owner.first], owner.used)) {
      own_[entry.community] = entry.count;
      listed_.push_back(entry.community);
      owner_mass_ += entry.count * factors_[entry.community];
    }
    const double all_ends = 2 * static_cast<double>(links_.size()) / sides_;
    Count steps = 0;
    for (std::size_t i = first; i < last; ++i) {
      Group& community = links_[i].community;
      Node& other = nodes_[links_[i].other];
      steps += tuning::steps::kLinkEntriesPerLink + other.used;
      count(other, community, -1);
      const double stray = background_ * owner.degree * other.degree / (all_ends * all_ends);
      community = greedy ? likeliest(other, community, stray) : draw(other, community, stray);
      count(other, community, 1);
    }
    owner.used = 0;
    for (const Group community : listed_) {
      const std::int32_t count = std::exchange(own_[community], 0);
      if (count > 0) entries_[owner.first + owner.used++] = {community, count};
    }
    job_.charge(steps / tuning::steps::kLinkEntriesPerStep);
  }

  // Counts a link of the owner in or out.
  void count(Node& other, Group community, std::int32_t change) {
    if (community == kNoGroup) {
      background_ += change;
      return;
    }
    if (change > 0 && own_[community] == 0) listed_.push_back(community);
    own_[community] += change;
    change > 0 ? add(other, community) : remove(other, community);
    resize(community, change);
  }

  double weight(const Entry& entry) const {
    return entry.count * (own_[entry.community] + alpha_) * factors_[entry.community];
  }

  Group likeliest(const Node& other, Group current, double stray) const {
    const double staying = current == kNoGroup ? 0 : alpha_ * own_[current] * factors_[current];
    Group best = stray > staying ? kNoGroup : current;
    double most = std::max(stray, staying);
    for (const Entry& entry : Span<Entry>(&entries_[other.first], other.used)) {
      if (weight(entry) <= most) continue;
      most = weight(entry);
      best = entry.community;
    }
    return best;
  }

  // The term in alpha squared, by which an edge joins a community of neither end, is left out.
  Group draw(const Node& other, Group current, double stray) {
    const Span<Entry> entries(&entries_[other.first], other.used);
    double mass = stray + alpha_ * owner_mass_;
    for (const Entry& entry : entries) mass += weight(entry);
    mass *= job_.random.uniform();
    if ((mass -= stray) < 0) return kNoGroup;
    for (const Entry& entry : entries) {
      if ((mass -= weight(entry)) < 0) return entry.community;
    }
    for (const Group community : listed_) {
      if ((mass -= alpha_ * own_[community] * factors_[community]) < 0) return community;
    }
    return current;
  }

  Job& job_;
  int sides_;
  Labels communities_;
  double alpha_;
  std::vector<Node> nodes_;
  std::vector<std::int32_t> sizes_;
  std::vector<double> factors_;
  std::vector<std::int32_t> own_;
  std::vector<Entry> entries_;
  std::vector<Link> links_;
  Labels listed_;
  // The sum of k f over the owner's communities, as it was when the visit began.
  double owner_mass_ = 0;
  // Its edges, with those that seed it. 0 until it is open.
  double background_ = 0;
};

// A group for each community and type. The isolated vertices of a type share one.
Labelling as_labelling(const OverlapProblem& problem, const Labels& communities) {
  std::map<std::pair<Group, Group>, Group> groups;
  const auto group_of = [&](Group community, Vertex v) {
    return groups.try_emplace({community, problem.type(v)}, static_cast<Group>(groups.size()))
        .first->second;
  };
  Labelling labelling{Labels(problem.vertex_count()), Labels(problem.half_edge_count()), {}};
  for (Vertex v = 0; v < problem.vertex_count(); ++v) {
    if (problem.half_edges(v).empty()) labelling.membership[v] = group_of(kNoGroup, v);
    for (const HalfEdge h : problem.half_edges(v))
      labelling.edge_labels[h] = group_of(communities[h], v);
  }
  return labelling;
}

}  // namespace

Labelling link_communities(Job& job, Labels communities, bool by_side) {
  LinkSampler sampler(job, std::move(communities), by_side);
  for (int sweep = kSweeps; sweep > 0 && !job.stopped(); --sweep) {
    if (sweep == kBackgroundSweeps) sampler.open_background();
    sampler.sweep(sweep <= kGreedySweeps);
  }
  return as_labelling(job.problem, sampler.communities());
}

}  // namespace igraphsbm::overlap
