#include "search/moves/node_sets.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "search/moves/tuning.h"

namespace igraphsbm {
namespace {

// Cuts one group after another into sets, which it writes to consecutive places.
class SetMaker {
 public:
  SetMaker(const Partition& partition, Vertex* places)
      : partition_(partition), graph_(partition.problem().graph()), next_(places) {}

  void add_neighbourhoods(Group r, Random& random);
  void add_patches(Group r, Random& random);

  std::vector<Span<Vertex>> sets() && { return std::move(sets_); }

 private:
  struct Member {
    // Its arcs into the patch that began at `seed`.
    Vertex seed = -1;
    std::uint32_t arcs = 0;
    bool is_taken = false;
  };

  bool is_at_edge(Vertex v) const;
  void grow_patch(Vertex seed, std::ptrdiff_t size);

  const Partition& partition_;
  const Graph& graph_;
  Vertex* next_;
  std::vector<Span<Vertex>> sets_;
  std::vector<std::uint64_t> keys_;
  std::vector<Vertex> seeds_;
  // By position in the group.
  std::vector<Member> members_;
};

// Each member goes to the first, in a random order of all nodes, among itself and its neighbours.
void SetMaker::add_neighbourhoods(Group r, Random& random) {
  const std::uint64_t multiplier = random.next() | 1U;
  const auto salt = static_cast<std::uint32_t>(random.next());
  const auto rank = [&](Vertex v) {
    return static_cast<std::uint32_t>((static_cast<std::uint32_t>(v) ^ salt) * multiplier >> 32U);
  };
  const Span<Vertex> members = partition_.members(r);
  keys_.clear();
  for (const Vertex v : members) {
    graph_.prefetch_after(members, keys_.size());
    std::uint32_t first = rank(v);
    for (const Arc& arc : graph_.arcs(v)) first = std::min(first, rank(arc.to));
    keys_.push_back(std::uint64_t{first} << 32U | static_cast<std::uint32_t>(v));
  }
  std::sort(keys_.begin(), keys_.end());
  for (std::size_t first = 0, last = 0; first < keys_.size(); first = last) {
    while (last < keys_.size() && keys_[last] >> 32U == keys_[first] >> 32U) ++last;
    if (last - first == 1) continue;
    sets_.emplace_back(next_, last - first);
    for (std::size_t i = first; i < last; ++i) *next_++ = static_cast<Vertex>(keys_[i]);
  }
}

void SetMaker::add_patches(Group r, Random& random) {
  using namespace tuning::patches;
  const Span<Vertex> members = partition_.members(r);
  const double log_range =
      std::log(std::max(1.0, kLargestShare * static_cast<double>(members.size()) / kSmallest));
  members_.assign(members.size(), {});
  seeds_.assign(members.begin(), members.end());
  random.shuffle(seeds_);
  for (const Vertex seed : seeds_) {
    if (members_[partition_.position(seed)].is_taken || !is_at_edge(seed)) continue;
    grow_patch(seed,
               static_cast<std::ptrdiff_t>(kSmallest * std::exp(log_range * random.uniform())));
  }
}

bool SetMaker::is_at_edge(Vertex v) const {
  const Labels& labels = partition_.labels();
  const Span<Arc> arcs = graph_.arcs(v);
  return std::any_of(arcs.begin(), arcs.end(),
                     [&](Arc arc) { return labels[arc.to] != labels[v]; });
}

// Breadth first up to `size`, and from there only by nodes that have many of their arcs in it.
void SetMaker::grow_patch(Vertex seed, std::ptrdiff_t size) {
  const Labels& labels = partition_.labels();
  const Group r = labels[seed];
  Vertex* const first = next_;
  *next_++ = seed;
  members_[partition_.position(seed)].is_taken = true;
  for (const Vertex* v = first; v != next_; ++v) {
    const bool is_full = next_ - first >= size;
    for (const Arc& arc : graph_.arcs(*v)) {
      if (labels[arc.to] != r) continue;
      Member& member = members_[partition_.position(arc.to)];
      if (member.is_taken) continue;
      if (member.seed != seed) member = {seed, 0, false};
      ++member.arcs;
      if (is_full && tuning::patches::kArcsPerTie * member.arcs < graph_.arcs(arc.to).size())
        continue;
      member.is_taken = true;
      *next_++ = arc.to;
    }
  }
  if (next_ - first > 1) {
    sets_.emplace_back(first, static_cast<std::size_t>(next_ - first));
  } else {
    members_[partition_.position(seed)].is_taken = false;
    next_ = first;
  }
}

}  // namespace

NodeSets::NodeSets(const Partition& partition, const Labels& groups, SetKind kind, Seed seed,
                   Team& team)
    : nodes_(partition.labels().size()) {
  std::vector<std::size_t> places{0};
  for (const Group r : groups) places.push_back(places.back() + partition.members(r).size());
  const auto sets_of = [&](std::size_t first, std::size_t last) {
    SetMaker maker(partition, nodes_.data() + places[first]);
    for (std::size_t i = first; i < last; ++i) {
      // A set of two would be the whole group.
      if (partition.members(groups[i]).size() < 3) continue;
      Random random(seed, i);
      if (kind == SetKind::kPatch) {
        maker.add_patches(groups[i], random);
      } else {
        maker.add_neighbourhoods(groups[i], random);
      }
    }
    return std::move(maker).sets();
  };
  sets_ = team.collect(groups.size(), partition.problem().graph().arc_count(), sets_of);
}

}  // namespace igraphsbm
