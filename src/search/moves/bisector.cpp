#include "search/moves/bisector.h"

#include <cmath>
#include <limits>

#include "search/moves/tuning.h"
#include "search/moves/value_cut.h"
#include "search/tuning.h"

namespace igraphsbm {

Bisector::Halves Bisector::bisect(const Partition& partition, Group group, int tries,
                                  Random& random) {
  counts_.resize(1 + partition.layers().size());
  counts_[0].load(partition, group);
  for (std::size_t l = 1; l < counts_.size(); ++l)
    counts_[l].load(partition.layers()[l - 1], group);
  if (partition.problem().thin_layers() && !thin_layers_) thin_layers_.emplace();
  if (thin_layers_) thin_layers_->load(partition, group);
  values_.reset();
  if (partition.problem().values() != nullptr) values_.emplace(partition, group);

  const Span<Vertex> members = partition.members(group);
  double best_cost = std::numeric_limits<double>::infinity();
  HalfOf best;
  for (int attempt = 0; attempt < tries; ++attempt) {
    start(partition, group, random);
    const double cost = descend();
    if (cost >= best_cost) continue;
    best_cost = cost;
    best = half_of_;
  }
  Halves halves;
  for (std::size_t i = 0; i < members.size(); ++i) halves[best[i]].push_back(members[i]);
  return halves;
}

// Fills half 1, with some of the members but not all.
void Bisector::start(const Partition& partition, Group group, Random& random) {
  using namespace tuning::bisection;
  const std::size_t members = partition.members(group).size();
  order_ = identity_labels(static_cast<Group>(members));
  random.shuffle(order_);
  half_of_.assign(members, 0);
  const std::size_t taken = cut_by_feature(partition, group, random);
  if (taken > 0 && taken < members) return;
  half_of_.assign(members, 0);
  const std::size_t size = members / 2;
  if (random.chance(kClusterChance)) {
    const double share = std::pow(kSmallestShare, random.uniform());
    grow_cluster(static_cast<std::size_t>(std::ceil(share * static_cast<double>(size))));
  } else {
    for (std::size_t i = 0; i < size; ++i) half_of_[order_[i]] = 1;
  }
}

// Returns the size of half 1, which is 0 if it is the turn of another kind of cut.
std::size_t Bisector::cut_by_feature(const Partition& partition, Group group, Random& random) {
  using namespace tuning::bisection;
  if (values_ && random.chance(kValueChance))
    return cut_by_values(partition, group, half_of_, random);
  const double kind = random.uniform();
  if (kind < kColumnChance) return counts_[0].cut_by_column(half_of_, random);
  return kind < kColumnChance + kDegreeChance ? counts_[0].cut_by_degree(half_of_, random) : 0;
}

// Breadth first along the edges inside the group, and from a new seed when those run out.
void Bisector::grow_cluster(std::size_t size) {
  std::vector<std::int32_t> cluster;
  const auto add = [&](std::int32_t i) {
    if (half_of_[i] != 0 || cluster.size() == size) return;
    half_of_[i] = 1;
    cluster.push_back(i);
  };
  auto seed = order_.begin();
  for (std::size_t next = 0; cluster.size() < size; ++next) {
    while (next == cluster.size()) add(*seed++);
    for (const HalfCounts::Inner& link : counts_[0].inner(cluster[next])) add(link.member);
  }
}

// Flips members while that helps, and returns the cost reached.
double Bisector::descend() {
  for_each_part([&](auto& part) { part.count(half_of_); });
  for (int pass = 0;
       pass < (values_ ? tuning::bisection::kValuePasses : tuning::bisection::kPasses); ++pass) {
    double gain = 0;
    for (const std::int32_t i : order_) {
      if (counts_[0].size(half_of_[i]) == 1) continue;
      double delta = 0;
      for_each_part([&](auto& part) { delta += part.price_flip(i); });
      if (delta > -tuning::kAbsoluteTolerance) continue;
      for_each_part([&](auto& part) { part.flip(i); });
      half_of_[i] ^= 1U;
      gain -= delta;
    }
    if (gain < tuning::bisection::kGainWorthAPass) break;
  }
  double cost = 0;
  for_each_part([&](const auto& part) { cost += part.cost(); });
  return cost;
}

}  // namespace igraphsbm
