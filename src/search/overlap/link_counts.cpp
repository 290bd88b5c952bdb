#include "search/overlap/link_counts.h"

#include <algorithm>
#include <utility>

#include "search/overlap/tuning.h"
#include "util/buckets.h"
#include "util/labels.h"

namespace igraphsbm::overlap {

LinkCounts::LinkCounts(const OverlapProblem& problem, Labels communities, bool by_side)
    : problem_(problem),
      sides_(by_side && problem.network().directed() ? 2 : 1),
      first_communities_(std::move(communities)),
      alpha_(std::clamp(tuning::deep_starts::kAlphaTimesCount / label_count(first_communities_),
                        tuning::deep_starts::kLeastAlpha, tuning::deep_starts::kMostAlpha)),
      nodes_(static_cast<std::size_t>(problem.vertex_count()) * sides_),
      entries_(problem.half_edge_count()),
      sizes_(label_count(first_communities_)),
      factors_(sizes_.size()) {
  for (HalfEdge h = 0; h < problem.half_edge_count(); ++h) ++nodes_[node_of(h)].degree;
  std::uint32_t first = 0;
  for (Node& node : nodes_) node.first = std::exchange(first, first + node.degree);
  list_links();
  std::vector<Change> arrivals;
  arrivals.reserve(links_.size());
  for (std::uint32_t number = 0; number < links_.size(); ++number)
    arrivals.push_back({number, first_communities_[links_[number].edge]});
  apply(arrivals);
  background_ = 0;
}

// All begin in the background.
void LinkCounts::list_links() {
  const auto owning_end = [&](std::size_t edge) {
    const auto h = static_cast<HalfEdge>(2 * edge);
    return nodes_[node_of(h)].degree >= nodes_[node_of(h + 1)].degree ? h : h + 1;
  };
  const Buckets owned(first_communities_.size(), nodes_.size(),
                      [&](std::size_t edge) { return node_of(owning_end(edge)); });
  links_.reserve(first_communities_.size());
  first_links_.push_back(0);
  for (std::size_t node = 0; node < nodes_.size(); ++node) {
    for (const std::int32_t edge : owned[node]) {
      const HalfEdge h = owning_end(edge);
      if (node_of(h) != node_of(h ^ 1))
        links_.push_back({node_of(h), node_of(h ^ 1), edge, kNoGroup});
    }
    first_links_.push_back(static_cast<std::uint32_t>(links_.size()));
  }
}

double LinkCounts::background_per_link() const {
  const double all_ends = 2 * static_cast<double>(std::max<std::size_t>(1, links_.size())) / sides_;
  return 1 / (all_ends * all_ends);
}

void LinkCounts::open_background() {
  background_ = tuning::deep_starts::kBackgroundSeed * static_cast<double>(links_.size()) *
                background_per_link();
}

void LinkCounts::apply(Span<Change> changes) {
  for (std::size_t first = 0, last = 0; first < changes.size(); first = last) {
    const std::int32_t owner = links_[changes[first].link].owner;
    while (last < changes.size() && changes[last].link < first_links_[owner + 1]) ++last;
    const Span<Change> own(&changes[first], last - first);
    recount_owner(owner, own);
    for (const Change& change : own) {
      Link& link = links_[change.link];
      count(link, -1);
      link.community = change.community;
      count(link, 1);
    }
  }
}

// In one pass over its entries, as a hub has many, and many changes.
void LinkCounts::recount_owner(std::size_t node, Span<Change> changes) {
  arriving_.reset(sizes_.size());
  leaving_.reset(sizes_.size());
  for (const Entry& entry : entries(node)) arriving_.add(entry.community, entry.count);
  for (const Change& change : changes) {
    if (change.community != kNoGroup) arriving_.add(change.community, 1);
    if (const Group old = links_[change.link].community; old != kNoGroup) leaving_.add(old, 1);
  }
  Node& owner = nodes_[node];
  owner.used = 0;
  for (const Group community : arriving_.labels()) {
    const auto count = static_cast<std::int32_t>(arriving_[community] - leaving_[community]);
    if (count > 0) entries_[owner.first + owner.used++] = {community, count};
  }
}

// Counts a link in or out, everywhere but at its owner.
void LinkCounts::count(const Link& link, std::int32_t change) {
  if (link.community == kNoGroup) {
    background_ += change * background_per_link();
    return;
  }
  factors_[link.community] = factor_at(sizes_[link.community] += change);
  Node& other = nodes_[link.other];
  Entry* const first = &entries_[other.first];
  Entry* const entry = std::find_if(first, first + other.used, [&](const Entry& listed) {
    return listed.community == link.community;
  });
  if (entry == first + other.used) first[other.used++] = {link.community, 0};
  if ((entry->count += change) == 0) *entry = first[--other.used];
}

Labels LinkCounts::communities() const {
  Labels ends(2 * first_communities_.size());
  for (std::size_t h = 0; h < ends.size(); ++h) ends[h] = first_communities_[h / 2];
  Labels main(nodes_.size());
  for (std::size_t node = 0; node < nodes_.size(); ++node) main[node] = main_community(node);
  for (const Link& link : links_) {
    for (const HalfEdge h : {2 * link.edge, 2 * link.edge + 1}) {
      const Group community = link.community == kNoGroup ? main[node_of(h)] : link.community;
      if (community != kNoGroup) ends[h] = community;
    }
  }
  return ends;
}

// kNoGroup if all its links are in the background.
Group LinkCounts::main_community(std::size_t node) const {
  const Span<Entry> own = entries(node);
  const auto fewer = [](const Entry& a, const Entry& b) { return a.count < b.count; };
  return own.empty() ? kNoGroup : std::max_element(own.begin(), own.end(), fewer)->community;
}

}  // namespace igraphsbm::overlap
