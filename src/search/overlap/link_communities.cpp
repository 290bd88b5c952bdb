#include "search/overlap/link_communities.h"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "search/overlap/link_counts.h"
#include "search/overlap/tuning.h"

namespace igraphsbm::overlap {
namespace {

using Link = LinkCounts::Link;
using LinkEntry = LinkCounts::Entry;

// What some nodes want for their links. Aligned so that two threads' share no cache line.
struct alignas(64) Draws {
  std::vector<LinkCounts::Change> changes;
  Count entries_read = 0;
};

// Draws the links of one node after another, while the counts stand still. The owner's counts are
// spread out in an array, so that a link takes time in the communities of its other end only.
class alignas(64) LinkDrawer {
 public:
  explicit LinkDrawer(const LinkCounts& counts) : counts_(counts), own_(counts.community_count()) {}

  // Without `random`, each takes its likeliest community.
  void visit(std::size_t node, Random* random, Draws& draws) {
    const std::uint32_t last = counts_.first_link(node + 1);
    if (counts_.first_link(node) == last) return;
    spread(node);
    for (std::uint32_t number = counts_.first_link(node); number < last; ++number) {
      const Link& link = counts_.link(number);
      if (link.community != kNoGroup) --own_[link.community];
      weigh(link);
      const Group community = random == nullptr ? likeliest(link) : draw(link, *random);
      if (community != link.community) draws.changes.push_back({number, community});
      if (community != kNoGroup && own_[community]++ == 0) listed_.push_back(community);
      draws.entries_read +=
          tuning::steps::kLinkEntriesPerLink + static_cast<Count>(options_.size());
    }
    for (const Group community : listed_) own_[community] = 0;
  }

 private:
  struct Option {
    Group community;
    double weight;
  };

  void spread(std::size_t node) {
    listed_.clear();
    owner_mass_ = 0;
    for (const LinkEntry& entry : counts_.entries(node)) {
      own_[entry.community] = entry.count;
      listed_.push_back(entry.community);
      owner_mass_ += entry.count * counts_.factor(entry.community);
    }
  }

  double factor(Group community, const Link& link) const {
    return community == link.community ? counts_.factor_without_one(community)
                                       : counts_.factor(community);
  }

  // The communities of the other end, as they would be without the link.
  void weigh(const Link& link) {
    options_.clear();
    for (const auto [community, count] : counts_.entries(link.other)) {
      const int others = count - (community == link.community ? 1 : 0);
      options_.push_back(
          {community, others * (own_[community] + counts_.alpha()) * factor(community, link)});
    }
  }

  double weight_by_owner(Group community, const Link& link) const {
    return counts_.alpha() * own_[community] * factor(community, link);
  }

  Group likeliest(const Link& link) const {
    Option best{link.community,
                link.community == kNoGroup ? 0 : weight_by_owner(link.community, link)};
    if (counts_.stray_weight(link) > best.weight) best = {kNoGroup, counts_.stray_weight(link)};
    for (const Option& option : options_) {
      if (option.weight > best.weight) best = option;
    }
    return best.community;
  }

  // The term in alpha squared, by which an edge joins a community of neither end, is left out.
  Group draw(const Link& link, Random& random) const {
    double mass = counts_.stray_weight(link) + counts_.alpha() * owner_mass_;
    for (const Option& option : options_) mass += option.weight;
    mass *= random.uniform();
    if ((mass -= counts_.stray_weight(link)) < 0) return kNoGroup;
    for (const Option& option : options_) {
      if ((mass -= option.weight) < 0) return option.community;
    }
    for (const Group community : listed_) {
      if ((mass -= weight_by_owner(community, link)) < 0) return community;
    }
    return link.community;
  }

  const LinkCounts& counts_;
  std::vector<std::int32_t> own_;
  // Every community in own_ that is not 0.
  Labels listed_;
  // The sum of k f over the owner's communities, as it was when the visit began.
  double owner_mass_ = 0;
  std::vector<Option> options_;
};

// In a large graph the team draws for a batch of nodes, and one thread then changes the counts.
class LinkSampler {
 public:
  LinkSampler(Job& job, LinkCounts& counts)
      : job_(job),
        counts_(counts),
        drawers_(job.is_large() ? job.context.team.size() : 1, LinkDrawer(counts)) {}

  void sweep(bool greedy) {
    const std::size_t nodes = counts_.node_count();
    const std::size_t batch = job_.batch_size(nodes);
    for (std::size_t first = 0; first < nodes && !job_.stopped(); first += batch) {
      draw(first, std::min(nodes, first + batch), greedy);
      for (Draws& draws : draws_) {
        counts_.apply(draws.changes);
        draws.changes.clear();
        job_.charge(std::exchange(draws.entries_read, 0) / tuning::steps::kLinkEntriesPerStep);
      }
    }
  }

 private:
  void draw(std::size_t first, std::size_t last, bool greedy) {
    constexpr std::size_t kNodesPerPart = 32;
    const Seed seed = job_.random.next();
    draws_.resize((last - first + kNodesPerPart - 1) / kNodesPerPart);
    const auto draw_part = [&](std::size_t part, int member) {
      Random random(seed, part);
      const std::size_t begin = first + part * kNodesPerPart;
      for (std::size_t node = begin; node < std::min(last, begin + kNodesPerPart); ++node)
        drawers_[member].visit(node, greedy ? nullptr : &random, draws_[part]);
    };
    draws_.size() == 1 ? draw_part(0, 0) : job_.context.team.for_each(draws_.size(), draw_part);
  }

  Job& job_;
  LinkCounts& counts_;
  std::vector<LinkDrawer> drawers_;
  // One for each part of the batch.
  std::vector<Draws> draws_;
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
  using namespace tuning::deep_starts;
  LinkCounts counts(job.problem, std::move(communities), by_side);
  LinkSampler sampler(job, counts);
  for (int sweep = kSweeps; sweep > 0 && !job.stopped(); --sweep) {
    if (sweep == kBackgroundSweeps) counts.open_background();
    sampler.sweep(sweep <= kGreedySweeps);
  }
  return as_labelling(job.problem, counts.communities());
}

}  // namespace igraphsbm::overlap
